import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import {
  BaseResolver,
  getTypes,
  normalizeTypes,
  parsePointer,
  parseYaml,
  resolveDocument,
  Source,
  YamlParseError,
  type Document,
  type SpecVersion,
} from '@redocly/openapi-core'
import { messageOf, Problem } from '../problem.ts'
import { isRecord, nameOfFile, Node } from './node.ts'

const FETCH_TIMEOUT = 60_000

/** JSON and YAML start with an ASCII character, so its zero byte gives UTF-16 away even with no mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0]?.split('\n').length
    throw new Problem(`${nameOfFile(file)}:${line}: the text is not valid ${encoding}. Save it as UTF-8`)
  }
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT) })
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  return new Uint8Array(await response.arrayBuffer())
}

function parse(source: Source): unknown {
  const { body, absoluteRef } = source
  try {
    // Far quicker on a large document than the YAML parser, which reads JSON too.
    return JSON.parse(body)
  } catch (asJson) {
    try {
      return parseYaml(body)
    } catch (asYaml) {
      const { line, col, message } = new YamlParseError(asYaml as Error, source)
      const [, cause, offset] = /^(.*) in JSON at position (\d+)/.exec(messageOf(asJson)) ?? []
      const before = body.slice(0, Number(offset)).split('\n')
      const fault =
        cause && /^\s*\{/.test(body)
          ? `:${before.length}:${(before.at(-1)?.length ?? 0) + 1}: ${cause}`
          : `${line ? `:${line}:${col}` : ''}: ${message.replace(/ \(\d+:\d+\)$/, '')}`
      throw new Problem(nameOfFile(absoluteRef) + fault)
    }
  }
}

/** Every file comes in through here, so nothing is fetched that `mayFetch` has not allowed. */
class Files extends BaseResolver {
  readonly #mayFetch: (url: string) => boolean

  constructor(mayFetch: (url: string) => boolean) {
    super()
    this.#mayFetch = mayFetch
  }

  override async loadExternalRef(file: string): Promise<Source> {
    const isRemote = /^https?:/i.test(file)
    if (isRemote && !this.#mayFetch(file))
      throw new Problem(`${file} is remote. Pass --allow-remote to fetch it`)
    const reading = isRemote
      ? download(file)
      : readFile(file.startsWith('file:') ? fileURLToPath(file) : file)
    const bytes = await reading.catch((error: NodeJS.ErrnoException) => {
      const cause = error.code === 'ENOENT' ? 'there is no such file' : messageOf(error.cause ?? error)
      throw new Problem(`${nameOfFile(file)} cannot be read: ${cause}`)
    })
    return new Source(file, decode(bytes, file))
  }

  override parseDocument(source: Source): Document {
    return { source, parsed: parse(source) }
  }

  async open(file: string): Promise<Document> {
    return (await this.resolveDocument(null, file, true)) as Document
  }
}

function versionOf(root: Node): SpecVersion {
  if (!isRecord(root.value)) return root.expected('an OpenAPI document')
  const version = root.text('openapi') ?? root.text('swagger')
  if (version === undefined) return root.fail('this is no OpenAPI document: it has no "openapi" or "swagger"')
  if (/^2(\.0)?$/.test(version)) return 'oas2'
  if (/^3(\.0|$)/.test(version)) return 'oas3_0'
  if (/^3\.1\b/.test(version)) return 'oas3_1'
  const field = root.get('openapi').exists ? 'openapi' : 'swagger'
  return root.get(field).fail(`version ${version} is not supported, only 2.0, 3.0 and 3.1`)
}

/** Reads one JSON or YAML file, and follows nothing. */
export async function loadFile(file: string): Promise<Node> {
  const { parsed, source } = await new Files(() => false).open(file)
  return new Node(parsed, source)
}

/** Reads a document and the files that it refers to. A bad reference fails later, and only if it is needed. */
export async function loadDocument(spec: string, allowRemote: boolean): Promise<Node> {
  const files = new Files((url) => allowRemote || url === spec)
  const rootDocument = await files.open(spec)
  const { parsed, source } = rootDocument
  const root = new Node(parsed, source)
  const rootType = normalizeTypes(getTypes(versionOf(root))).Root!
  const refs = await resolveDocument({ rootDocument, externalRefResolver: files, rootType }).catch(
    (error: unknown) =>
      (findLoop(root, root) ?? root).fail(`references go round in a circle: ${messageOf(error)}`),
  )
  return new Node(parsed, source, refs)
}

/** The parser does not say where references lead only to each other. This finds one such within a file. */
function findLoop(node: Node, root: Node, above = new Set<unknown>()): Node | undefined {
  if (!isRecord(node.value) && !Array.isArray(node.value)) return
  if (above.has(node.value)) return node
  const seen = new Set<string>()
  for (let ref = node.text('$ref'); ref?.startsWith('#/');) {
    if (seen.has(ref)) return node
    seen.add(ref)
    ref = parsePointer(ref.slice(2))
      .reduce((at, key) => at.get(key), root)
      .text('$ref')
  }
  for (const key of Object.keys(node.value)) {
    const found = findLoop(node.get(key), root, new Set([...above, node.value]))
    if (found) return found
  }
}
