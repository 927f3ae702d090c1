/** A fault in what the command was given. It is shown as its message alone, with no stack. */
export class Problem extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
