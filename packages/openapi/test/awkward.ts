import { document, either, raw, schema } from './documents.ts'

/** Would set a global, if it ever became code. */
export const TEXT = '*/ globalThis.ran = 1; /* \' " ` ${(globalThis.ran = 1)} \\ \u2028\n// @ts-nocheck'

const ref = (name: string) => ({ $ref: `#/components/schemas/${encodeURIComponent(name)}` })

/** Names and texts that are not what a generator hopes for, and schemas that refer to themselves. */
export const awkward = {
  ...document(
    {
      'GET /class': {
        answer: { [TEXT]: ['Record'] },
        summary: TEXT,
        query: { [TEXT]: 'string', default: 'string' },
      },
      'GET /class/{id}': 'Record',
      'POST /class/{id}/constructor/{new}': { description: TEXT, body: { "it's": 'string' } },
      'GET /client/{id}': { answer: { id: 'integer', ['__proto__']: 'Record' } },
      "GET /it's/:here/{a-b}": { operationId: 'delete', answer: raw(ref('1st <T>')) },
      'GET /maybes/{id}': 'RestError',
      'GET /pods/{number}': { answer: { 'metadata?': { number: 'integer' }, maybe_id: 'integer' } },
      'HEAD /pods': {},
      'GET /a': { operationId: TEXT, answer: 'Pet' },
      'GET /b': { operationId: 'create-resource', answer: 'Json' },
      'GET /c': { operationId: 'twin', answer: raw(ref('string')) },
      'GET /d': { operationId: 'Twin', answer: raw(ref('données')) },
      'GET /e': { operationId: '获取', answer: 'Loop' },
    },
    {
      Record: { id: 'integer', [TEXT]: raw({ type: 'string', description: TEXT, enum: [TEXT, 1] }) },
      '1st <T>': raw({
        description: TEXT,
        type: 'array',
        prefixItems: [{ const: -1 }, { type: ['string', 'null'] }],
      }),
      string: { a: 'string' },
      données: { é: 'string' },
      Pet: raw({ ...schema({ kind: 'string' }), oneOf: [ref('Cat'), ref('Dog')] }),
      Cat: raw({ allOf: [ref('Pet'), schema({ lives: 'integer' })] }),
      Dog: raw({ allOf: [ref('Pet'), schema({ bark: 'boolean' })] }),
      Json: either('string', ['Json'], raw({ additionalProperties: ref('Json') })),
      RestError: either({ id: 'integer' }, 'null'),
      Loop: either('Loop', 'string'),
    },
  ),
  info: { title: TEXT, version: 1 },
}
