import { byCursor } from '@restweave/core'
import { describe } from 'vitest'
import { conform } from './conformance.ts'
import { resourcesWith } from './resources.ts'
import { useServer } from './servers.ts'

const options = {
  urls: { create: ({ url }) => `${url}/new`, item: ({ url }) => `${url}/one?key=:id` },
  headers: { 'x-dialect': '2' },
  etag: ({ stamp }) => `"${stamp}"`,
  pagination: byCursor({ param: 'after' }),
  batch: {},
  filterBy: (field, values) => ({ [field]: values }),
  listRequest: ({ after, ...where }) => ({ resource: 'query', body: { where, after } }),
  parseItem: (body) => body.record,
  parseList: ({ rows, found, after }) => ({ items: rows, total: found, next: after }),
  serialize: (record) => ({ record }),
  parseError: ({ problems: [{ on, says }] }) => (on ? { fields: { [on]: says } } : { message: says }),
}

describe('a server with no preset', () => conform(useServer('madeUp'), { resources: resourcesWith(options) }))
