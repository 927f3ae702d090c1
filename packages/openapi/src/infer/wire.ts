import type { ArrayStyle, Operation } from '../read/model.ts'
import { queryOf } from './paths.ts'
import { fieldsOf, kindsOf } from './shapes.ts'

/** How requests differ from what core sends by default. The generated `adapt` takes this. */
export interface Wire {
  readonly method?: string | undefined
  readonly path?: readonly string[] | undefined
  readonly query?: readonly string[] | undefined
  readonly body?: string | false | undefined
  readonly accept?: string | undefined
  readonly media?: Readonly<Record<string, string>> | undefined
  readonly arrays?: Readonly<Record<string, ArrayStyle>> | undefined
}

/** The media type of an operation's body, unless the client works it out by itself. */
function mediaOf({ body }: Operation): string | undefined {
  const isImplied = /^application\/(json|json-patch\+json|octet-stream)$/.test(body?.mediaType ?? '')
  return isImplied ? undefined : body?.mediaType
}

function arrayStylesOf(operation: Operation): [string, ArrayStyle][] {
  const { body } = operation
  const inBody = body && body.format !== 'json' ? [...fieldsOf(body.schema)] : []
  const fields = [
    ...queryOf(operation),
    ...inBody.map(([name, { schema }]) => ({ name, schema, arrayStyle: body?.arrayStyles.get(name) })),
  ]
  return fields.flatMap(({ name, schema, arrayStyle }) =>
    arrayStyle && kindsOf(schema).includes('array') ? [[name, arrayStyle] as [string, ArrayStyle]] : [],
  )
}

const toRecord = <T>(entries: [string, T][]): Record<string, T> | undefined =>
  entries.length ? Object.fromEntries(entries) : undefined

/** A client asks for `application/json`, which a server that has only a type of its own may refuse. */
function acceptOf(operations: readonly Operation[]): string | undefined {
  const types = operations
    .flatMap(({ successes }) => successes)
    .flatMap(({ content }) => (content?.format === 'json' ? content.mediaType : []))
  return types.some((type) => type !== 'application/json') ? [...new Set(types)].join(', ') : undefined
}

/** The encodings that these operations need of the one client that they share. */
export const encodingOf = (operations: readonly Operation[]): Wire => ({
  accept: acceptOf(operations),
  media: toRecord(
    operations.flatMap((one) =>
      [mediaOf(one) ?? []].flat().map((type): [string, string] => [one.method, type]),
    ),
  ),
  arrays: toRecord(operations.flatMap(arrayStylesOf)),
})

/** Whether a client that encodes for `others` can encode for this operation too. */
export function canShareClient(operation: Operation, others: readonly Operation[]): boolean {
  const styleIn = (one: Operation, name: string): ArrayStyle | undefined =>
    new Map(arrayStylesOf(one)).get(name)
  const arraysOf = (one: Operation): string[] =>
    queryOf(one)
      .filter(({ schema }) => kindsOf(schema).includes('array'))
      .map(({ name }) => name)
  return others.every(
    (other) =>
      (other.method !== operation.method ||
        !other.body ||
        !operation.body ||
        mediaOf(other) === mediaOf(operation)) &&
      arraysOf(operation).every(
        (name) => !arraysOf(other).includes(name) || styleIn(other, name) === styleIn(operation, name),
      ),
  )
}
