// Every piece of a document's text enters the module through one of these, and so stays text.
import type { Path } from '../infer/shapes.ts'
import type { Docs } from '../read/model.ts'

const IDENTIFIER = /^[a-z_$][\w$]*$/i

export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (one) => `\\u${one.charCodeAt(0).toString(16)}`,
  )

/** A name in an object or in a type. Even quoted, `__proto__` would set an object's prototype. */
export const key = (name: string): string =>
  name === '__proto__' ? `[${literal(name)}]` : IDENTIFIER.test(name) ? name : literal(name)

/** Reads `path` of `subject`. Steps after the first allow for a missing object if `optional` is set. */
export const access = (subject: string, path: Path, optional = false): string =>
  path.reduce((code, step, index) => {
    const dot = optional && index > 0 ? '?.' : ''
    return IDENTIFIER.test(step) ? `${code}${dot || '.'}${step}` : `${code}${dot}[${literal(step)}]`
  }, subject)

/** A doc comment and its line break, or nothing. `tags` are the generator's own, and may hold a document's text. */
export function comment({ description, deprecated }: Docs, tags: readonly string[] = []): string {
  // A tool would obey a tag in the text, such as one that turns a check off.
  const prose = description?.trim().replace(/(?<![\w`])@(?=\w)/g, '\\@')
  const text = [prose, [...tags, ...(deprecated ? ['@deprecated'] : [])].join('\n')]
    .filter(Boolean)
    .join('\n\n')
  if (!text) return ''
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/).map((line) =>
    line
      .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, ' ')
      .replaceAll('*/', '*\\/')
      .trimEnd(),
  )
  return lines.length === 1
    ? `/** ${lines[0]} */\n`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}

type Members = Readonly<Record<string, string | false | undefined>>

const membersOf = (members: Members): string[] =>
  Object.entries(members).flatMap(([name, code]) =>
    code ? [code === name ? name : `${key(name)}: ${code}`] : [],
  )

/** An object on one line if it fits, without the members that have no code. */
export const inline = (members: Members): string => `{ ${membersOf(members).join(', ')} }`

/** An object with a line for each member. `first` are written as they are, before the others. */
export const block = (members: Members, first: readonly string[] = []): string =>
  `{\n${[...first, ...membersOf(members)].join(',\n')}\n}`

/** The type of an object that has these values at these paths. */
export function typeWith(leaves: readonly { path: Path; type: string; optional?: boolean }[]): string {
  const whole = leaves.find(({ path }) => !path.length)
  if (whole) return whole.type
  const members = [...new Set(leaves.map(({ path }) => path[0] ?? ''))].map((name) => {
    const below = leaves.filter(({ path }) => path[0] === name)
    const mark = below.every(({ optional }) => optional) ? '?' : ''
    return `${key(name)}${mark}: ${typeWith(below.map((leaf) => ({ ...leaf, path: leaf.path.slice(1) })))}`
  })
  return `{ ${members.join('; ')} }`
}
