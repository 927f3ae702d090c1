import { RestError } from '../error.ts'
import { isSentAsFields } from '../keys.ts'
import { isObject, isPlain, mapFields, withClassOf } from '../values.ts'

/**
 * A copy of all that `keyOf` knows by its content, so that a request and its key cannot drift apart when the app
 * changes its own objects. It holds no reactive proxy. Unless the value `isSent`, instances of classes stay as they are.
 */
export function copyParams<T>(params: T, isSent = true): T {
  function copy(value: unknown, depth: number): unknown {
    if (!isObject(value)) return value
    if (depth > 500)
      throw new RestError('limit', 'The params hold a cycle, or are nested over 500 levels deep')
    const inner = (item: unknown): unknown => copy(item, depth + 1)
    if (Array.isArray(value)) return value.map(inner)
    if (isPlain(value)) return mapFields(value, inner)
    const instance: object = value
    if (instance instanceof Date) return new Date(+instance)
    if (instance instanceof Set) return new Set([...instance].map(inner))
    if (instance instanceof Map) return new Map([...instance].map(inner) as [unknown, unknown][])
    if (instance instanceof URLSearchParams) return new URLSearchParams(String(instance))
    if (instance instanceof URL) return new URL(instance.href)
    if (!isSent) return instance
    // A ref of Vue's.
    if ('__v_isRef' in instance) return inner((instance as { value?: unknown }).value)
    if (isSentAsFields(instance)) return withClassOf(instance, mapFields(instance, inner))
    // A date library's value, which some let the app change in place.
    const { clone } = instance as { clone?: unknown }
    return 'toJSON' in instance && typeof clone === 'function' ? clone.call(instance) : instance
  }
  return copy(params, 0) as T
}
