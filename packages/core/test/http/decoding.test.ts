import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { clients, failure, gate, reply, setUp } from './harness.ts'

const post = { id: 7, title: 'Café €5' }
const json = JSON.stringify(post)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const typed = (body, type, status = 200) => reply(body, status, { 'content-type': type })
const windows1252 = Buffer.from(json.replace('€', '\x80'), 'latin1')

describe.each(clients)('decoding through %s', (_, create) => {
  test.each([
    ['a UTF-8 mark', reply(`\ufeff${json}`)],
    ['a UTF-8 mark under another charset', typed(`\ufeff${json}`, 'application/json; charset=latin1')],
    ['a UTF-16LE mark', reply(utf16(`\ufeff${json}`))],
    ['a UTF-16BE mark', reply(utf16(`\ufeff${json}`).swap16())],
    ['unmarked UTF-16LE', reply(utf16(json))],
    ['unmarked UTF-16BE', reply(utf16(json).swap16())],
    ['a declared charset', typed(windows1252, 'application/json; Charset="Windows-1252"')],
    ...['ISO-8859-1', 'us-ascii', 'utf8mb4', 'utf-16', 'Shift_JIS'].map((charset) => [
      `UTF-8 under the label ${charset}`,
      typed(json, `application/json; charset=${charset}`),
    ]),
    ['text/html', typed(json, 'text/html')],
    ['application/octet-stream', typed(json, 'application/octet-stream')],
    ['a +json type', typed(json, 'application/vnd.api+json')],
    ['no media type', (response) => response.end(json)],
    ['gzip', reply(gzipSync(json), 200, { 'content-encoding': 'gzip' })],
    [
      'one byte a chunk',
      (response) => (Buffer.from(json).forEach((b) => response.write(Buffer.of(b))), response.end()),
    ],
  ])('JSON with %s reads as clean JSON does', async (_, handler) => {
    const { api } = await setUp(create, handler)
    expect(await api.get(7)).toEqual(post)
  })

  test.each([
    ['an HTML page', typed('\n<!doctype html><title>Sign in</title>', 'text/html'), 'HTML'],
    ['cut-off JSON', reply('{"id":7,'), 'position 8'],
    ['NaN', reply('{"id":NaN}'), "Unexpected token 'N'"],
    ['plain text', typed('hello', 'text/plain'), '"text/plain". For text, set responseType'],
    ['an undeclared code page', reply(windows1252), 'charset'],
    ['an unknown charset', typed(windows1252, 'application/json; charset=martian'), 'martian'],
  ])('%s with status 200 is a parse error that says so', async (_, handler, cause) => {
    const { api, posts, seen } = await setUp(create, handler)
    const error = await failure(api.get(7))
    expect(error).toMatchObject({ code: 'parse', status: 200, body: expect.any(String) })
    expect(error.message).toContain(cause)
    expect([seen.length, posts.getState()]).toEqual([1, {}])
    expect((await failure(api.create({}))).outcome).toBe('unknown')
  })

  test.each([
    ['application/problem+json', '{"title":"No"}', { title: 'No' }],
    ['text/plain', 'No', 'No'],
    ['text/html', '<h1>No</h1>', '<h1>No</h1>'],
    ['application/json', '{"cut', '{"cut'],
    ['application/json', '', undefined],
    ['text/plain', Buffer.of(0x4e, 0x6f, 0xff), 'No\ufffd'],
  ])('an error in %s keeps its status and body', async (type, sent, body) => {
    const { api } = await setUp(create, typed(sent, type, 422))
    const error = await failure(api.get(7))
    expect(error).toMatchObject({ code: 'http', status: 422, headers: { 'content-type': type } })
    expect(error.body).toEqual(body)
  })

  test('a seven-bit charset is not taken for UTF-8', async () => {
    const { endpoint } = await setUp(create, typed('\x1b$BF|K\\\x1b(B', 'text/plain; charset=ISO-2022-JP'))
    expect(await endpoint({ responseType: 'text' }).call()).toBe('日本')
  })

  test('parse admits a parser that keeps large ids exact', async () => {
    const answer = reply('{"id":9007199254740993}')
    const parse = (text) => JSON.parse(text.replace(/\d{16,}/g, '"$&"'))
    const exact = await setUp(create, answer, { parse })
    expect(await exact.api.get('9007199254740993')).toEqual({ id: '9007199254740993' })
    const lossy = await setUp(create, answer)
    expect((await failure(lossy.api.get('9007199254740993'))).code).toBe('invalid')
  })

  test('an endpoint reads text as text, even if it looks like JSON', async () => {
    const { endpoint } = await setUp(create, typed('\ufeff12', 'text/plain'))
    expect(await endpoint({ responseType: 'text' }).call()).toBe('12')
  })

  test('an endpoint reads bytes as an ArrayBuffer or a Blob', async () => {
    const bytes = Uint8Array.of(0xff, 0xfe, 0, 1)
    const { endpoint } = await setUp(create, typed(bytes, 'image/png'))
    expect(new Uint8Array(await endpoint({ responseType: 'arrayBuffer' }).call())).toEqual(bytes)
    const blob = await endpoint({ name: 'image', responseType: 'blob' }).call()
    expect([blob.type, new Uint8Array(await blob.arrayBuffer())]).toEqual(['image/png', bytes])
  })

  test("a binary endpoint's error is still read as JSON", async () => {
    const { endpoint } = await setUp(create, reply({ why: 'gone' }, 404))
    expect((await failure(endpoint({ responseType: 'blob' }).call())).body).toEqual({ why: 'gone' })
  })
})

describe.each(clients)('limits through %s', (_, create) => {
  const nested = (levels) => `{"id":7,"deep":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`

  test('an answer that never ends is cut off at the size limit, and not retried', async () => {
    const closed = gate()
    const endless = (response) => response.on('close', closed.open).write(' '.repeat(2000))
    const { api, seen } = await setUp(create, endless, { maxResponseSize: 1000 })
    const error = await failure(api.get(7))
    expect(error.code).toBe('limit')
    expect(error.message).toMatch(/1000 bytes.*maxResponseSize/)
    await closed.opened
    expect(seen).toHaveLength(1)
  })

  test('an oversized answer is not asked for again, whatever its status', async () => {
    const { api, seen } = await setUp(create, reply('x'.repeat(2000), 503), { maxResponseSize: 1000 })
    expect((await failure(api.list())).code).toBe('limit')
    expect(seen).toHaveLength(1)
  })

  test('the size limit is exact, and counts bytes after decompression', async () => {
    const text = json.padEnd(5000)
    const handler = reply(gzipSync(text), 200, { 'content-encoding': 'gzip' })
    const size = Buffer.byteLength(text)
    expect(await (await setUp(create, handler, { maxResponseSize: size })).api.get(7)).toEqual(post)
    const { api } = await setUp(create, handler, { maxResponseSize: size - 1 })
    expect((await failure(api.get(7))).code).toBe('limit')
  })

  test('1,000 levels of nesting pass, and 1,001 only with a higher maxDepth', async () => {
    expect((await (await setUp(create, reply(nested(1000)))).api.get(7)).id).toBe(7)
    const error = await failure((await setUp(create, reply(nested(1001)))).api.get(7))
    expect(error.code).toBe('limit')
    expect(error.message).toMatch(/1000 levels.*maxDepth/)
    expect((await (await setUp(create, reply(nested(1001)), { maxDepth: 1001 })).api.get(7)).id).toBe(7)
  })

  test('brackets in a string are not nesting', async () => {
    const tricky = { id: 7, a: '\\', b: '"[[[[', c: '{{{{' }
    expect(await (await setUp(create, reply(tricky), { maxDepth: 1 })).api.get(7)).toEqual(tricky)
  })
})
