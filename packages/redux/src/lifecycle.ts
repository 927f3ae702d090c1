import type { Id, RequestEvent, RestError, RestErrorCode, WriteOutcome } from '@restweave/core'

/** A `RestError` as plain JSON, without its headers and its cause. */
export interface SerializedError {
  readonly name: string
  readonly code: RestErrorCode
  readonly message: string
  readonly status?: number
  readonly body?: unknown
  readonly fields?: RestError['fields']
  readonly outcome?: WriteOutcome
}

export type Step = RequestEvent['type']

/** One step in the life of a request, with a type such as `posts/get/succeeded`. */
export type RequestAction<S extends Step = Step, Data = unknown> = {
  readonly type: `${string}/${S}`
  readonly meta: {
    /** The same for every step of one request. It is 0 for a command that was refused before it became one. */
    readonly requestId: number
    /** Where the request is in `state.restRequests`. */
    readonly key: string
    readonly resource: string
    readonly handler: string
    readonly kind: 'read' | 'write'
    /** The entity's id. For a create, its temporary id. */
    readonly id?: Id
    readonly params?: unknown
    readonly tag?: unknown
  }
} & (S extends 'succeeded'
  ? { readonly payload: { readonly ids?: readonly Id[]; readonly data?: Data } }
  : S extends 'pending'
    ? unknown
    : { readonly error: SerializedError })

/** What JSON makes of a value, or nothing if it cannot hold it. */
function toJson(value: unknown): unknown {
  try {
    return JSON.parse(
      JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : item)),
    )
  } catch {
    return undefined
  }
}

export const withoutUndefined = <T extends object>(fields: { [Key in keyof T]: T[Key] | undefined }): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T

export const serializeError = ({
  name,
  code,
  message,
  status,
  body,
  fields,
  outcome,
}: RestError): SerializedError =>
  withoutUndefined<SerializedError>({ name, code, message, status, body: toJson(body), fields, outcome })

export function toAction(event: RequestEvent, key: string): RequestAction {
  const { type, requestId, resource, handler, kind, id, params, tag, ids, data, error } = event
  return withoutUndefined({
    type: `${resource}/${handler}/${type}`,
    payload: type === 'succeeded' ? withoutUndefined({ ids, data }) : undefined,
    error: error && serializeError(error),
    meta: withoutUndefined({
      requestId,
      key,
      resource,
      handler,
      kind,
      id,
      params: toJson(params),
      tag: toJson(tag),
    }),
  }) as RequestAction
}
