// Where in an answer its entities are, and what the rest of it says.
import type { Schema } from '../read/model.ts'
import { fieldsOf, fieldsWithin, isOnly, isStructure, itemsOf, type Path } from './shapes.ts'
import { flat } from './words.ts'

/** A schema, and the way to it from the top of a body. */
export interface Located {
  readonly at: Path
  readonly schema: Schema
}

const PAYLOAD =
  /^(data|results?|items?|values?|content|records?|rows|entries|objects|list|payload|response|hydramember)$/
const TOTAL =
  /(^|\.)(total(count|items|elements|size|results|records|entries|rows)?|odatacount|hydratotalitems)$/
const ABOUT_THE_ANSWER =
  /^(ok|success|status(code)?|code|message|errors?|warnings|requestid|object|kind|apiversion|url|self|etag|odata\w+|jsonapi)$|^(response)?meta(data)?$|^links?$|pag(e|ing|ination)|cursor|^(next|prev|first|last|has|total)|^(count|limit|offset|skip|size|start|from|to)$/

export const isPayload = (name: string): boolean => PAYLOAD.test(flat(name))

/** The arrays of objects in an answer, any of which could be its rows. */
export function listsIn(answer: Schema): Located[] {
  const places = [
    { path: [], schema: answer },
    ...fieldsWithin(answer, 2)
      .filter(({ path }) => path.length === 1 || path.some(isPayload) || path[0] === '_embedded')
      .map(({ path, field }) => ({ path, schema: field.schema })),
  ]
  return places.flatMap(({ path, schema }) => {
    const items = itemsOf(schema)
    return items && isStructure(items) && !/^(errors|warnings|_?links)$/.test(path.at(-1) ?? '')
      ? [{ at: path, schema: items }]
      : []
  })
}

/** The fields of an answer that unwrapping it at `at` would throw away, other than those about the answer itself. */
export function lostBeside(answer: Schema, [kept]: Path): string[] {
  if (kept === undefined) return []
  return [...fieldsOf(answer)]
    .filter(
      ([name, { schema }]) =>
        name !== kept && !ABOUT_THE_ANSWER.test(flat(name)) && !isOnly(schema, 'boolean'),
    )
    .map(([name]) => name)
}

/** The objects that an answer may be a mere wrapper of. */
export const wrappedIn = (answer: Schema): Located[] =>
  [...fieldsOf(answer)]
    .filter(
      ([name, { schema }]) => isStructure(schema) && !ABOUT_THE_ANSWER.test(flat(name).replace(/^page$/, '')),
    )
    .map(([name, { schema }]) => ({ at: [name], schema }))

/** The first field of an envelope, outside its rows, that has such a name and holds such a value. */
export function findBeside(
  answer: Schema,
  rows: Path,
  name: RegExp,
  fits: (schema: Schema) => boolean,
): Path | undefined {
  if (!rows.length) return
  return fieldsWithin(answer, 3).find(
    ({ path, field }) => name.test(path.map(flat).join('.')) && fits(field.schema),
  )?.path
}

export function totalIn(answer: Schema, rows: Path): Path | undefined {
  const isNumber = (schema: Schema): boolean => isOnly(schema, 'number')
  return findBeside(answer, rows, TOTAL, isNumber) ?? findBeside(answer, rows, /^count$/, isNumber)
}
