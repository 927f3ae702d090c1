/** False in the production build, which drops what it guards: remedies, checks of options and warnings. */
export const DEV: boolean = true
