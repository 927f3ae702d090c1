import { RestError } from '@restweave/core'
import type { StoreGeneric } from 'pinia'
import { toRaw } from 'vue'
import { blank, toStored, type State } from './runner.ts'
import { sessionOf } from './session.ts'
import type { CreateFetchStoreOptions, EndpointBuilder, Endpoints, FetchStoreDefinition } from './types.ts'

const builder: EndpointBuilder = { create: (definition) => definition, view: (view) => ({ view }) }

const refuse = (problem: string): RestError => new RestError('invalid', `createFetchStore: ${problem}`)

function check(name: string, endpoint: unknown): void {
  const {
    view,
    requestFn,
    concurrency = 'latest',
    staleTime = 0,
  } = (endpoint ?? {}) as Record<string, unknown>
  if (typeof (view ?? requestFn) !== 'function')
    throw refuse(`"${name}" must come from builder.create({ requestFn }) or builder.view(function)`)
  if (concurrency !== 'latest' && concurrency !== 'ignore')
    throw refuse(`the concurrency of "${name}" must be 'latest' or 'ignore', not ${String(concurrency)}`)
  if (typeof staleTime !== 'number' || !(staleTime >= 0))
    throw refuse(`the staleTime of "${name}" must be a number of at least 0, not ${String(staleTime)}`)
}

/**
 * The options of a Pinia store that has, for an endpoint `list`, the state `list`, the getter `listComputed`, and
 * the actions `listAction` and `clearListAction`.
 *
 * @example
 * defineStore('posts', createFetchStore({ endpoints: (builder) => ({ list: builder.view(() => posts.list()) }) }))
 */
export function createFetchStore<All extends Endpoints>(
  options: CreateFetchStoreOptions<All>,
): FetchStoreDefinition<All> {
  if (typeof options?.endpoints !== 'function') throw refuse('`endpoints` must be a function of the builder')
  const endpoints = options.endpoints(builder)
  const names = Object.keys(endpoints)
  const getters: Record<string, unknown> = {}
  const actions: Record<string, unknown> = {}
  const taken = new Set(names)
  const add = (members: Record<string, unknown>, name: string, member: unknown): void => {
    if (taken.has(name)) throw refuse(`two endpoints both give the store a "${name}". Rename one`)
    taken.add(name)
    members[name] = member
  }

  for (const [name, endpoint] of Object.entries(endpoints)) {
    check(name, endpoint)
    add(getters, `${name}Computed`, (state: Record<string, State>) => state[name])
    add(actions, `${name}Action`, function (this: StoreGeneric, arg: unknown) {
      return sessionOf(this).run(name, endpoint, arg)
    })
    add(actions, `clear${name.charAt(0).toUpperCase()}${name.slice(1)}Action`, function (this: StoreGeneric) {
      sessionOf(this).clear(name)
    })
  }

  return {
    state: () => Object.fromEntries(names.map((name) => [name, toStored(blank())])),
    getters,
    actions,
    /** State from a server is plain JSON, and none of its requests is under way here. */
    hydrate(state: Record<string, State>) {
      for (const name of names)
        state[name] = toStored({ ...blank(), ...toRaw(state[name]), isLoading: false })
    },
  } as unknown as FetchStoreDefinition<All>
}
