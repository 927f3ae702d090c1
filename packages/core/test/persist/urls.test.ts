import { expect, test } from 'vitest'
import { ignore, setUpApp } from './app.ts'

test('a write that outlives its page goes to its own URL, and its refusal keeps its fields', async () => {
  const { server, online, open, writes, errors } = await setUpApp()
  server.on(/^PATCH \/lines/, () => ({ status: 422, body: { size: 'is too large' } }))
  const resource = {
    primaryKey: ['code', 'pos'],
    urls: { item: '/lines(code=:code,pos=:pos)' },
    parseError: (fields) => ({ fields }),
  }
  const first = await open({ resource })
  online.set(false)
  ignore(first.api.patch(first.posts.getIdFromResource({ code: "it's", pos: 2 }), { size: 9 }))
  await first.flush()
  first.close()

  await open({ resource })
  online.set(true)
  await server.idle()
  expect(writes()).toEqual(["PATCH /lines(code='it''s',pos=2)"])
  expect(errors.splice(0)).toMatchObject([{ fields: { size: ['is too large'] } }])
})
