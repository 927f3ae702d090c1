import type { NetworkResponse, TransportRequest } from '@restweave/core'

type Head = Pick<NetworkResponse, 'status' | 'headers'>

/** Counts the body as it arrives, so that one past the limit is never held whole. */
async function readStream(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  head: Head,
  { checkSize }: TransportRequest,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    checkSize(Number(head.headers['content-length']) || 0, head)
    for (let chunk; (chunk = (await reader.read()).value);) {
      checkSize((size += chunk.length), head)
      chunks.push(chunk)
    }
  } catch (thrown) {
    reader.cancel().catch(() => {})
    throw thrown
  }
  const bytes = new Uint8Array(size)
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length))
  return bytes
}

/** A test's stand-in for a response has `json`, `text` or neither. Like the real one, `json` throws on no body. */
async function readMock(response: Partial<Response>, { responseType }: TransportRequest): Promise<string> {
  try {
    if (response.json && responseType !== 'text') return JSON.stringify(await response.json()) ?? ''
  } catch {
    // The text, if there is any, says why.
  }
  return (await response.text?.()) ?? ''
}

export async function readBody(
  response: Partial<Response>,
  head: Head,
  request: TransportRequest,
): Promise<unknown> {
  const reader = response.body?.getReader?.()
  if (reader) return request.decode(await readStream(reader, head, request), head)
  // React Native has no streams, and cannot make a blob from bytes.
  if (response.blob && response.ok && request.responseType === 'blob') {
    const blob = await response.blob()
    request.checkSize(blob.size, head)
    return blob
  }
  const bytes = await response.arrayBuffer?.()
  return request.decode(bytes ? new Uint8Array(bytes) : await readMock(response, request), head)
}
