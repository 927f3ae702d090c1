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

/** What turns a build into a production build. */
export const production = () => ({ define: { DEV: 'false' }, plugins: [withoutDev] })
