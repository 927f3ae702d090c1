// Forms and files as text, since a storage holds nothing else.

import { isFormData, partsOf } from '../../form.ts'
import type { PackedBlob, PackedBody, StoredWrite } from '../format.ts'
import { withoutUnset } from '../records.ts'

async function packBlob(blob: Blob): Promise<PackedBlob> {
  const bytes = new Uint8Array(await blob.arrayBuffer())
  let text = ''
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192))
  return withoutUnset({ type: blob.type, name: (blob as File).name, base64: btoa(text) })
}

function unpackBlob({ type, name, base64 }: PackedBlob): Blob {
  const parts = [Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]
  return name === undefined ? new Blob(parts, { type }) : new File(parts, name, { type })
}

/** The write with a body that text can hold. */
export async function pack(write: StoredWrite): Promise<StoredWrite> {
  const { body } = write.call
  let packed: PackedBody | undefined
  if (body instanceof URLSearchParams) packed = { urlencoded: String(body) }
  else if (body instanceof Blob) packed = { blob: await packBlob(body) }
  else if (isFormData(body)) {
    packed = { form: [] }
    for (const [name, value] of partsOf(body))
      packed.form.push([name, typeof value === 'string' || 'uri' in value ? value : await packBlob(value)])
  }
  return withoutUnset({
    ...write,
    packed,
    call: withoutUnset({ ...write.call, body: packed ? undefined : body }),
  })
}

export function bodyOf({ call, packed }: StoredWrite): unknown {
  if (!packed) return call.body
  if ('urlencoded' in packed) return new URLSearchParams(packed.urlencoded)
  if ('blob' in packed) return unpackBlob(packed.blob)
  const form = new FormData()
  for (const [name, value] of packed.form)
    form.append(name, typeof value === 'string' || 'uri' in value ? (value as string) : unpackBlob(value))
  return form
}
