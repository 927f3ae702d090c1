import type { Scope } from '../requests/scope.ts'
import type { List } from '../store/list.ts'
import { extend, type Fields } from '../values.ts'
import type { Reader } from '../views/fetching.ts'
import { listReader } from '../views/readers.ts'
import type { FetchOptions, ListOptions } from '../views/types.ts'
import { itemQuery } from './get.ts'

/** A copy, so that a subscription ends with the options that it began with. */
export function fetchOptions({ config }: Scope, options: FetchOptions<never>): FetchOptions<never> {
  const { staleTime = config.staleTime } = options
  return extend(options, { staleTime })
}

export const readerOfList = (scope: Scope, list: List, options: ListOptions<Fields>): Reader =>
  listReader(list, options, options.whole ? (id) => itemQuery(scope.at(list.params), id) : undefined)
