import type { Pinia, StoreGeneric } from 'pinia'
import { effectScope, onScopeDispose, ReactiveEffect, toRaw, type EffectScope } from 'vue'
import { surroundings } from './plugin.ts'
import { requestRunner } from './request-runner.ts'
import { blank, toStored, type Runner, type Slot, type State } from './runner.ts'
import type { Endpoints, FetchStoreThis } from './types.ts'
import { viewRunner } from './view-runner.ts'

const sessions = new WeakMap<object, Session>()

export function sessionOf(store: StoreGeneric): Session {
  const raw = toRaw(store)
  if (!sessions.has(raw)) sessions.set(raw, new Session(store))
  return sessions.get(raw)!
}

/** Only a fetch store has one, and only once an action was called. */
export const sessionIfAny = (store: object): Pick<Session, 'shownViews' | 'clear'> | undefined =>
  sessions.get(toRaw(store))

/** An effect that calls an action must not come to depend on the state that the action writes. */
function untracked<T>(run: () => T): T {
  const effect = new ReactiveEffect(run)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

/** What is under way in one store. It begins with the first action. */
class Session {
  private readonly runners = new Map<string, { endpoint: Endpoints[string]; runner: Runner }>()
  private readonly pinia: Pinia
  private readonly self: FetchStoreThis
  private isForced = false
  private isDisposed = false

  constructor(private readonly store: StoreGeneric) {
    const { $reset, $dispose, _p: pinia } = store as StoreGeneric & { _p: Pinia & { _e: EffectScope } }
    this.pinia = pinia
    const end = (): void => {
      this.isDisposed = true
      this.stop()
    }
    // `disposePinia` stops the root scope, and calls no store's `$dispose`.
    const scope = pinia._e.active ? pinia._e.run(() => effectScope()) : undefined
    scope?.run(() => onScopeDispose(end))
    this.isDisposed = !scope
    store.$dispose = () => {
      scope?.stop()
      $dispose.call(store)
    }
    store.$reset = () => {
      this.stop()
      $reset.call(store)
    }
    // A call made after an `await` can be told from the app's own only by the object that it is made on.
    this.self = new Proxy(store, {
      get: (_, field) => {
        const member: unknown = Reflect.get(store, field)
        return typeof member === 'function' && String(field).endsWith('Action') && field !== '$onAction'
          ? (...args: unknown[]) => this.force(() => member.apply(store, args))
          : member
      },
      set: (_, field, value) => Reflect.set(store, field, value),
    }) as unknown as FetchStoreThis
  }

  run(name: string, endpoint: Endpoints[string], arg: unknown): Promise<State> {
    const { isForced } = this
    this.isForced = false
    if (this.isDisposed) return Promise.resolve(blank())
    let known = this.runners.get(name)
    // Hot module replacement gives a store new endpoints.
    if (known?.endpoint !== endpoint) {
      known?.runner.stop()
      const slot = this.slot(name)
      const runner = 'view' in endpoint ? viewRunner(endpoint, slot) : requestRunner(endpoint, slot)
      this.runners.set(name, (known = { endpoint, runner }))
    }
    const { runner } = known
    return runner.run(arg, isForced)
  }

  clear(name: string): void {
    this.runners.get(name)?.runner.stop()
    this.slot(name).set(blank())
  }

  /** The endpoints that show a view, each with its argument. */
  shownViews(): [name: string, arg: unknown][] {
    return [...this.runners].flatMap(([name, { runner }]): [string, unknown][] => {
      const shown = runner.shown?.()
      return shown ? [[name, shown.arg]] : []
    })
  }

  private force(call: () => unknown): unknown {
    this.isForced = true
    try {
      return call()
    } finally {
      this.isForced = false
    }
  }

  private stop(): void {
    for (const [name, { runner }] of this.runners) {
      runner.stop()
      // Pinia keeps a disposed store's state for the next store with its id.
      const slot = this.slot(name)
      if (this.isDisposed && slot.get().isLoading) slot.set({ ...slot.get(), isLoading: false })
    }
  }

  private slot(name: string): Slot {
    const { store, self } = this
    const get = (): State => untracked(() => toRaw(store[name] as State))
    return {
      name: `${store.$id}.${name}`,
      self,
      surroundings: () => surroundings(this.pinia),
      get,
      set(state) {
        const shown = get()
        if ((Object.keys(state) as (keyof State)[]).some((field) => !Object.is(shown[field], state[field])))
          store[name] = toStored(state)
      },
    }
  }
}
