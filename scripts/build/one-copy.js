import { join } from 'node:path'
import { core } from '../workspace.js'

/**
 * Some tools take `import` and `require` to different files whatever `exports` says: Jest with ES modules on,
 * and Node before 20.19. This makes the second copy of core refuse to load. Every entry imports error.ts.
 */
export const oneCopy = (name, how) => ({
  name: 'one-copy',
  transform(code, file) {
    if (join(file) !== join(core.sources, 'error.ts')) return
    const message = `${name} was loaded by both import and require, which would give two default caches. Load it one way, or add the export condition 'module' to your bundler`
    return `${code}
if ((globalThis[Symbol.for('${name} loaded by')] ??= '${how}') !== '${how}') throw new Error(${JSON.stringify(message)})`
  },
})
