import { RestError, type Cache, type FetchState, type ItemState } from '@restweave/core'
import type { ReactNode } from 'react'
import type { Source } from '#binding-kit'
import { useReader, useReading } from './use-resource.ts'

/** What the children of {@link Remote} get: the data of each view that fetches, and the state of any other. */
export type RemoteData<Views> = {
  readonly [Name in keyof Views]: Views[Name] extends { load(): Promise<infer Data> }
    ? Data
    : Views[Name] extends { getState(): infer State }
      ? State
      : never
}

/** Props of {@link Remote}. */
export interface RemoteProps<Views> {
  views: Views
  /** Shown until every view has data. */
  loading?: ReactNode
  /** Shown if a view failed with no data, or its entity is deleted. Without it, the error goes to a boundary. */
  error?: ReactNode | ((error: RestError, retry: () => void) => ReactNode)
  /** Shown if a view has no data and is not fetching, as after `cache.clear()`. */
  idle?: ReactNode
  children: (data: RemoteData<Views>) => ReactNode
}

type Member = Source & { refetch?(): Promise<unknown> }
type State = FetchState<unknown> | ItemState<unknown>

const serials = new WeakMap<object, number>()
let count = 0

function identify(member: Member): string | number {
  const { key } = member
  if (key === undefined && !serials.has(member)) serials.set(member, ++count)
  return key ?? serials.get(member)!
}

/** Several views as one, whose state is the array of theirs. */
function combine(members: Member[]): Source<unknown[]> & { members: Member[] } {
  let last: unknown[] | undefined
  const keep = (states: unknown[]): unknown[] =>
    last?.every((state, index) => Object.is(state, states[index])) ? last : (last = states)
  return {
    members,
    get key() {
      return JSON.stringify(members.map(identify))
    },
    getState: () => keep(members.map((member) => member.getState())),
    preview: () => keep(members.map((member) => (member.preview ? member.preview() : member.getState()))),
    in: (cache: Cache) => combine(members.map((member) => member.in(cache) as Member)),
    subscribe(listener) {
      const subscriptions = members.map((member) => member.subscribe(listener))
      return () =>
        subscriptions.forEach((subscription, index) =>
          typeof subscription === 'string' ? members[index]!.unsubscribe!(subscription) : subscription(),
        )
    },
  }
}

/**
 * Loads several views at once, and renders its children when all have data.
 *
 * @example <Remote views={{ posts: posts.list() }} loading="Loading">{({ posts }) => posts.length}</Remote>
 */
export function Remote<Views extends Readonly<Record<string, Source>>>({
  views,
  loading = null,
  error,
  idle = null,
  children,
}: RemoteProps<Views>): ReactNode {
  const names = Object.keys(views)
  const stranger = names.find((name) => !views[name]?.getState)
  if (stranger)
    throw new RestError('invalid', `<Remote>: views.${stranger} must be a view, such as posts.list()`)
  const [reader, { members }] = useReader(combine(Object.values(views)))
  const states = useReading(reader, {}) as State[]

  const parts = members.map((view, index) => ({ view, name: names[index]!, state: states[index]! }))
  const missing = parts.filter(
    ({ view, state }) => view.refetch && state.status !== 'success' && state.data === undefined,
  )
  const failed = missing.filter(({ state }) => state.error || state.status === 'deleted')
  if (failed[0]) {
    const { name, state } = failed[0]
    const failure =
      state.error ?? new RestError('invalid', `<Remote>: the entity of views.${name} was deleted`)
    if (error === undefined) throw failure
    const retry = (): void => failed.forEach(({ view }) => void view.refetch!())
    return typeof error === 'function' ? error(failure, retry) : error
  }
  if (missing.length) return missing.some(({ state }) => state.status === 'loading') ? loading : idle
  const data = parts.map(({ view, name, state }) => [name, view.refetch ? state.data : state])
  return children(Object.fromEntries(data) as RemoteData<Views>)
}
