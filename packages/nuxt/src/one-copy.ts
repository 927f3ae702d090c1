const PACKAGES = ['core', 'fetch-client', 'axios-client', 'presets', 'pinia', 'devtools', 'nuxt']

/** A Vite plugin that keeps an app to one copy of core. A resource from one copy cannot use another's cache. */
export const oneCopy = {
  name: 'restweave:one-copy',
  enforce: 'pre',
  // In development, Vite would bundle what the app imports, and serve what the runtime imports as it is.
  config: () => ({
    optimizeDeps: { exclude: ['restweave', ...PACKAGES.map((name) => `@restweave/${name}`)] },
  }),
  // Nuxt leaves the server's `shared/` folder for Nitro to bundle, so Restweave must be left to it too.
  resolveId(
    this: { environment: { mode: string } },
    id: string,
    _importer: unknown,
    { ssr }: { ssr?: boolean },
  ) {
    if (ssr && this.environment.mode === 'build' && /^@?restweave(\/|$)/.test(id))
      return { id, external: true }
  },
}
