// React Native's own fetch, FormData, URL, Blob and AbortController, over stand-ins for its native side.
import { fromByteArray } from 'base64-js'

const blobs = new Map()
const nativeModules = {
  BlobModule: { getConstants: () => ({}), addNetworkingHandler() {}, createFromParts() {} },
  FileReaderModule: {
    readAsDataURL: async ({ blobId }) => `data:;base64,${fromByteArray(blobs.get(blobId))}`,
  },
}
globalThis.__turboModuleProxy = (name) => nativeModules[name] ?? null
globalThis.nativeModuleProxy = {}

/* eslint-disable @typescript-eslint/no-require-imports -- they read the native modules as they load */
require('react-native/Libraries/Core/setUpNavigator')
require('react-native/Libraries/Core/setUpXHR')
const BlobManager = require('react-native/Libraries/Blob/BlobManager').default
/* eslint-enable @typescript-eslint/no-require-imports */

const toBytes = (text) => Uint8Array.from(unescape(encodeURIComponent(text)), (char) => char.charCodeAt(0))

function toBlob(bytes, type) {
  const blobId = String(blobs.size)
  blobs.set(blobId, bytes)
  return BlobManager.createFromOptions({ blobId, offset: 0, size: bytes.length, type })
}

let server

/**
 * Answers every request from now on with `handler(request)`: `{ status, body, headers, url }`, or nothing to
 * leave it open. Returns the requests so far.
 */
export function serve(handler) {
  server = { handler, seen: [] }
  return server.seen
}

globalThis.XMLHttpRequest = class {
  responseType = ''
  onloadend = null
  #request

  open(method, url) {
    this.#request = { method, url, headers: {} }
  }
  setRequestHeader(name, value) {
    this.#request.headers[name.toLowerCase()] = value
  }
  addEventListener() {}
  removeEventListener() {}
  abort() {
    this.#request.aborted = true
    this.onabort?.()
  }
  send(sent) {
    const request = Object.assign(this.#request, { body: sent })
    server.seen.push(request)
    const answer = server.handler(request)
    if (!answer) return
    const { status = 200, body, headers, url = request.url } = answer
    const bytes = toBytes(JSON.stringify(body) ?? '')
    const response = this.responseType === 'blob' ? toBlob(bytes, 'application/json') : bytes.buffer
    const lines = Object.entries({ 'content-type': 'application/json', ...headers }).map((pair) =>
      pair.join(': '),
    )
    this.getAllResponseHeaders = () => lines.join('\r\n')
    setTimeout(() => {
      Object.assign(this, { readyState: 4, status, response, responseURL: url })
      this.onload?.()
      this.onloadend?.()
    })
  }
}
