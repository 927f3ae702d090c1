import type { ArrayStyle, Content } from './model.ts'
import type { Node } from './node.ts'
import type { Schemas } from './schemas.ts'

/** Where there is a choice of media types, the first of these that is offered is taken. */
const FORMATS: readonly [RegExp, Content['format']][] = [
  [/^application\/json$/, 'json'],
  [/^application\/merge-patch\+json$/, 'json'],
  [/^[^*]+[/+]json$/, 'json'],
  [/^(\*|application)\/\*(\+json)?$/, 'json'],
  [/^application\/x-www-form-urlencoded$/, 'form'],
  [/^multipart\/form-data$/, 'multipart'],
  [/^text\/|[/+](xml|yaml|x-yaml|x-ndjson|jwt)$/, 'text'],
  [/^/, 'binary'],
]

/** Chooses among media types. `offered` is the choice as the document spells it. */
export function chooseMedia(
  types: readonly string[],
): { offered: string; format: Content['format'] } | undefined {
  for (const [pattern, format] of FORMATS) {
    const offered = types.find((type) => pattern.test(type.replace(/\s*;.*/s, '').toLowerCase()))
    if (offered !== undefined) return { offered, format }
  }
}

export function toContent(
  types: readonly string[],
  schemaOf: (type: string) => Node,
  schemas: Schemas,
): Content | undefined {
  const media = chooseMedia(types)
  if (!media) return
  const schema = schemas.read(schemaOf(media.offered))
  const format = schema.kind === 'binary' ? 'binary' : media.format
  const isVague = media.offered.includes('*') || /^application\/json\s*;\s*charset/i.test(media.offered)
  const fallback =
    format === 'json' ? 'application/json' : format === 'text' ? 'text/plain' : 'application/octet-stream'
  return { mediaType: isVague ? fallback : media.offered, format, schema }
}

/** Reads the `content` of an OpenAPI 3 body or response. */
export function readContent(owner: Node, schemas: Schemas): Content | undefined {
  const offers = owner.get('content')
  const types = offers.entries().map(([type]) => type)
  const content = toContent(types, (type) => offers.get(type).get('schema'), schemas)
  if (!content) return
  const media = offers.get(chooseMedia(types)?.offered ?? '')
  const [first = ''] = Object.keys(media.get('examples').value ?? {})
  const example = media.get('examples').get(first).tryToFollow()?.get('value').value
  return { ...content, example: example ?? media.get('example').value }
}

const DELIMITERS = new Map<string, ArrayStyle>([
  ['form', ','],
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['csv', ','],
  ['ssv', ' '],
  ['tsv', '\t'],
  ['pipes', '|'],
])

/** The style of a parameter, or of one field of a form, supposing that it is an array. */
export function arrayStyleOf(node: Node): ArrayStyle | undefined {
  if (node.text('type') === 'array') return DELIMITERS.get(node.text('collectionFormat') ?? 'csv')
  const style = node.text('style') ?? 'form'
  if (style === 'deepObject') return 'indexed'
  const explodes = node.get('explode').value ?? style === 'form'
  return explodes ? undefined : DELIMITERS.get(style)
}
