import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Starts a program. On Windows npm, npx and pnpm are batch files, which only a shell can run. */
export const start = (command, args, options) =>
  process.platform === 'win32'
    ? spawn([command, ...args].map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' '), {
        ...options,
        shell: true,
      })
    : spawn(command, args, options)

/** Runs a program to its end and returns what it printed. A failure throws, with the whole output. */
export const run = async (command, args, options) => {
  const child = start(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options })
  let stdout = ''
  let stderr = ''
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text))
  const [code, signal] = await once(child, 'close')
  if (code === 0) return stdout
  const ending = signal ? `was stopped by ${signal}` : `exited with ${code}`
  throw new Error(`${command} ${args.join(' ')} ${ending}\n${stdout}${stderr}`)
}

/** Whether pnpm started this script. The user agent would not do: npm inherits it from a parent pnpm. */
export const startedByPnpm = /pnpm[^\\/]*$/.test(process.env.npm_execpath ?? '')
