import type { Retry } from '../http/attempt.ts'
import type { Draft } from './options.ts'
import type { WriteOptions } from './write-options.ts'

type Member<Field> = NonNullable<Field extends readonly (infer Item)[] ? Item : Field>

/** Which relations to fetch where they are missing or partial, to any depth. */
export type Include<Entity> = {
  readonly [
    Key in keyof Entity as unknown extends Entity[Key]
      ? Key
      : Member<Entity[Key]> extends string | number | boolean | Date
        ? never
        : Key
  ]?: boolean | Include<unknown extends Entity[Key] ? Record<string, unknown> : Member<Entity[Key]>>
} & { readonly [path: `${string}.${string}`]: boolean | object | undefined }

/** What any request takes. */
export interface RequestOptions {
  /** Aborts this call. A read that others share goes on for them. */
  signal?: AbortSignal | undefined
  /** Headers for this call, on top of the client's. */
  headers?: Readonly<Record<string, string>> | undefined
  /** URL and query params. */
  params?: object | undefined
  /** With `false`, the cache is neither changed nor consulted. */
  store?: boolean | undefined
  /** Overrides the resource's `retry`. */
  retry?: Retry | undefined
  /** Reads with one key share a request, in place of reads with equal arguments. */
  requestKey?: string | undefined
  /** Comes back in the cache's events for this request. */
  tag?: unknown
}

/** What a handler takes last, and what `api.with` takes. */
export interface HandlerOptions<Entity> extends RequestOptions, WriteOptions<Entity> {
  /** Relations to fetch before the call resolves. */
  include?: Include<Entity> | undefined
  /**
   * Whether a write shows before the server answers (`true` for a plain-object body). A function gives the
   * entity as it should look, or `null` if it goes. It must be pure: it runs again as the data under it changes.
   * An extra route shows nothing by default; `true` applies its body as fields.
   */
  optimistic?: boolean | ((entity: Entity) => Draft<Entity> | null) | undefined
}
