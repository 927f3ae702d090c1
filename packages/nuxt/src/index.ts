import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { oneCopy } from './one-copy.ts'

/** The part of Nuxt that the module uses, so that this package builds without it. */
interface Nuxt {
  readonly options: {
    readonly buildDir: string
    readonly _layers: readonly { readonly config: { readonly srcDir: string } }[]
    readonly plugins: unknown[]
    readonly build: { readonly templates: unknown[] }
    readonly vite: { plugins?: unknown[] }
    readonly nitro: { plugins?: string[]; externals?: { inline?: unknown[] } }
  }
}

/** With forward slashes, which Nuxt expects on Windows too. */
const slashed = (path: string): string => path.replaceAll('\\', '/')

const runtime = (name: string): string =>
  slashed(fileURLToPath(new URL(`runtime/${name}.js`, import.meta.url)))

/** The app's own file, or else that of the nearest layer which has one. */
const findOptions = ({ options }: Nuxt): string | undefined =>
  options._layers
    .flatMap(({ config }) => ['ts', 'js'].map((type) => join(config.srcDir, `restweave.options.${type}`)))
    .find((file) => existsSync(file))

/** Only generated files can import `#app`, so these two hand it on to the runtime. */
const plugins: Record<string, (nuxt: Nuxt) => string> = {
  'restweave.payload.mjs': () => `
import { definePayloadPlugin, definePayloadReducer, definePayloadReviver } from '#app'
import { reduceError, reviveError } from ${JSON.stringify(runtime('app'))}

export default definePayloadPlugin(() => {
  definePayloadReducer('RestweaveError', reduceError)
  definePayloadReviver('RestweaveError', reviveError)
})`,
  'restweave.plugin.mjs'(nuxt) {
    const options = findOptions(nuxt)
    return `
import { defineNuxtPlugin } from '#app'
import { reloadOnClash, setUp } from ${JSON.stringify(runtime('app'))}
${options ? `import options from ${JSON.stringify(slashed(options))}` : 'const options = () => ({})'}

if (import.meta.client && import.meta.hot) reloadOnClash(import.meta.hot)

export default defineNuxtPlugin({ name: 'restweave', setup: (nuxtApp) => setUp(nuxtApp, options) })`
  },
}

/**
 * Gives each request, and the browser, a cache of its own, and hands the server's data over in the payload.
 *
 * @example export default defineNuxtConfig({ modules: ['@restweave/nuxt'] })
 */
export default function restweave(_options: unknown, nuxt: unknown): void {
  const { options } = nuxt as Nuxt
  for (const [filename, contents] of Object.entries(plugins)) {
    options.build.templates.push({ filename, getContents: () => contents(nuxt as Nuxt) })
    // Last of the modules' plugins, and so after Pinia's.
    options.plugins.push({ src: slashed(join(options.buildDir, filename)) })
  }
  options.vite.plugins = [...(options.vite.plugins ?? []), oneCopy]
  // Nuxt has Nitro bundle the module's own package. The others go with it, so that all share one core.
  const externals = (options.nitro.externals ??= {})
  // Names, since Nitro ranks a regular expression below its own rule for `node_modules`.
  externals.inline = [...(externals.inline ?? []), 'restweave', '@restweave/']
  // First, since resources ask as they are declared whether the server tells its requests apart.
  options.nitro.plugins = [runtime('nitro'), ...(options.nitro.plugins ?? [])]
}
