import { createFetchClient } from '@restweave/fetch-client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ignore, setUpApp } from './app.ts'

test('a create whose connection is refused waits, and is sent once the server is there', async () => {
  const { server, open, pass } = await setUpApp()
  const refused = new TypeError('fetch failed', { cause: { code: 'ECONNREFUSED' } })
  const fetch = vi.fn(server.fetch).mockRejectedValueOnce(refused)
  const { api, statuses } = await open({
    resource: { client: createFetchClient({ baseUrl: server.baseUrl, fetch }) },
  })
  const created = api.create({ title: 'Three' })
  await server.idle()
  expect([statuses(), fetch.mock.calls.length]).toEqual([['waiting'], 1])
  await pass(1000)
  expect(await created).toMatchObject({ id: 100 })
})

test("React Native's form survives a reload, with its file as a URI", async () => {
  const { online, open } = await setUpApp()
  class NativeForm {
    parts = []
    append(fieldName, value) {
      this.parts.push(typeof value === 'string' ? { fieldName, string: value } : { fieldName, ...value })
    }
    getParts = () => this.parts
  }
  vi.stubGlobal('FormData', NativeForm)
  onTestFinished(() => void vi.unstubAllGlobals())
  const form = new NativeForm()
  form.append('caption', 'Sunset')
  form.append('photo', { uri: 'file:///photo.jpg', name: 'photo.jpg', type: 'image/jpeg' })
  online.set(false)
  const first = await open()
  ignore(first.api.put(1, form))
  await first.flush()
  first.close()
  const [{ body }] = (await open()).outbox.getState().writes
  expect((body as NativeForm).parts).toEqual(form.parts)
})
