import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'

/** Builds the page in memory, and resolves to its files by path. `development` keeps the frameworks' warnings. */
export async function buildPage(mode = 'production') {
  process.env.NODE_ENV = mode
  const { output } = await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    mode,
    logLevel: 'warn',
    plugins: [vue()],
    // Restweave's production build has no devtools.
    resolve: { conditions: ['module', 'browser'] },
    build: {
      write: false,
      sourcemap: true,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        // "use client" means nothing to a page with no server components.
        onLog: (level, log, print) => log.code === 'MODULE_LEVEL_DIRECTIVE' || print(level, log),
      },
    },
  })
  return new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, Buffer.from(code ?? source)]))
}
