import { createResource, isRestError, shape, type QueryParams } from '@restweave/core'
import { fetchHttpClient as client } from '@restweave/fetch-client'
import {
  couchDb,
  djangoRest,
  fastApi,
  hal,
  jsonApi,
  laravel,
  odata,
  postgrest,
  rails,
} from '@restweave/presets'
import { expectTypeOf, test } from 'vitest'

interface Book {
  ID: number
  _id: string
  title: string
}
const place = { name: 'books', url: '/books', client }
const schema = shape<Book>()

test('a spread leaves the entity to the schema, a type argument or transformData', () => {
  const all = [
    createResource({ ...couchDb(), ...place, schema }),
    createResource({ ...djangoRest(), ...place, schema }),
    createResource({ ...fastApi(), ...place, schema }),
    createResource({ ...hal(), ...place, schema }),
    createResource({ ...jsonApi(), ...place, schema }),
    createResource({ ...laravel(), ...place, schema }),
    createResource({ ...odata(), ...place, schema }),
    createResource({ ...postgrest(), ...place, schema }),
    createResource({ ...rails(), ...place, schema }),
    createResource<Book>({ ...odata(), ...place }),
    createResource({ ...jsonApi(), ...place, transformData: (wire) => wire as Book }),
  ]
  expectTypeOf(all[0]!.getResource(1)).toEqualTypeOf<Book | undefined>()
  expectTypeOf(createResource({ ...odata(), ...place }).getResource(1)).toEqualTypeOf<
    Record<string, unknown> | undefined
  >()
})

test('a spread leaves the params to be inferred', () => {
  createResource({
    ...odata(),
    ...place,
    schema,
    matches: (book, params) => (
      expectTypeOf(params).toEqualTypeOf<QueryParams>(),
      book.title === params.title
    ),
  })
  const typed = createResource({ ...odata(), ...place, schema, matches: (_, __: { title?: string }) => true })
  typed.list({ title: 'a' })
  // @ts-expect-error The title is text.
  typed.list({ title: 1 })
})

test("an option can be replaced, or built on the preset's own", () => {
  const preset = jsonApi()
  createResource({
    ...preset,
    ...place,
    schema,
    headers: { ...preset.headers, 'x-tenant': 'a' },
    serialize: (body, context) => preset.serialize({ ...body, title: body.title?.trim() }, context),
  })
  createResource({ ...odata(), ...place, batch: undefined })
})

test("an entity that lacks the preset's key must name its own", () => {
  const line = shape<{ orderNo: string; pos: number }>()
  // @ts-expect-error A line has no ID.
  createResource({ ...odata(), ...place, schema: line })
  createResource({ ...odata(), ...place, schema: line, primaryKey: ['orderNo', 'pos'] })
  // @ts-expect-error A line has no such field.
  createResource({ ...odata(), ...place, schema: line, primaryKey: ['orderNo', 'item'] })
})

test('a param in parentheses is a param of the URL', () => {
  const nested = createResource({ ...odata(), ...place, url: '/Authors(:authorId)/books', schema })
  nested.at({ authorId: 1 })
})

test('isRestError narrows to the given body', () => {
  const error: unknown = undefined
  if (!isRestError<{ reason: string }>(error, 409)) return
  expectTypeOf(error.body).toEqualTypeOf<{ reason: string } | undefined>()
  expectTypeOf(error.fields?.title).toEqualTypeOf<readonly string[] | undefined>()
})
