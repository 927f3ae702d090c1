import { transform } from 'esbuild'
import { isInCore, loadShortNames } from './names/core.js'

const DEV_IMPORT = /^import \{ DEV \} from '[./]+\/dev\.ts'$/m

/** Makes `DEV` a constant in each module, so that what it guards is gone before any bundler looks. */
const withoutDev = {
  name: 'without-dev',
  transform: { filter: { code: DEV_IMPORT }, handler: (code) => code.replace(DEV_IMPORT, '') },
  load: {
    filter: { id: /[\\/]src[\\/]dev\.ts$/ },
    handler() {
      this.error("Write `import { DEV } from '../dev.ts'` on a line of its own, or production would keep it.")
    },
  },
}

let shortNames

/** Only core is shortened: the other packages know it by its public names alone. */
const withShortNames = {
  name: 'with-short-names',
  async transform(source, file) {
    if (!file.endsWith('.ts') || !isInCore(file)) return
    const names = await (shortNames ??= loadShortNames())
    const { code } = await transform(source, {
      loader: 'ts',
      sourcefile: file,
      mangleProps: new RegExp(`^(${Object.keys(names).join('|').replaceAll('$', '\\$')})$`),
      mangleCache: names,
    })
    return { code, moduleType: 'js' }
  },
}

/** What turns a build into a production build. */
export const production = { define: { DEV: 'false' }, plugins: [withoutDev, withShortNames] }
