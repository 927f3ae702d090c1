import { RestError, type ParsedError } from '@restweave/core'
import { isFields } from './values.ts'

/** Something that the server or its dialect cannot do. Pass the remedy as `DEV && 'Do this'`. */
export const cannot = (cause: string, remedy: string | false): RestError =>
  new RestError('invalid', remedy ? `${cause}. ${remedy}` : cause)

/** One message of a refusal, and the field that it is about, if any. */
export type Complaint = readonly [field: unknown, message: unknown]

/** Groups messages by field. Those about no field make up the error's own message. */
export function toParsedError(complaints: readonly Complaint[]): ParsedError {
  const general: string[] = []
  const fields = new Map<string, string[]>()
  for (const [field, message] of complaints) {
    if (typeof message !== 'string') continue
    if (!field || typeof field !== 'string') general.push(message)
    else fields.set(field, [...(fields.get(field) ?? []), message])
  }
  return { message: general.join(' '), fields: fields.size ? Object.fromEntries(fields) : undefined }
}

/**
 * The messages in a tree such as `{ address: { city: ['is blank'] } }`, under paths such as `address.city`.
 * Those under the key `general` are about the object that has the key.
 */
export function complaintsIn(tree: unknown, general?: string, path: readonly string[] = []): Complaint[] {
  if (!isFields(tree) && !Array.isArray(tree)) return [[path.join('.'), tree]]
  return Object.entries(tree).flatMap(([key, branch]) => {
    const isOwn = key === general || (Array.isArray(tree) && typeof branch === 'string')
    return complaintsIn(branch, general, isOwn ? path : [...path, key])
  })
}
