import type { Cache } from '../config/cache.ts'
import type { View } from '../views/view.ts'
import type { ItemAt, Path, PathTo, Split, ValueAt } from './path-types.ts'

/** A plain action. A state's own have types such as `ui/todos.add`, and their arguments as `payload`. */
export type StateAction = {
  readonly type: string
  readonly payload?: unknown
  readonly meta?: { readonly path?: readonly string[]; readonly tag?: unknown } | undefined
}

/** A view of local state. Its listeners get the previous value too. */
export interface StateView<Value> extends View<Value> {
  subscribe(listener: (value: Value, previous: Value) => void): () => void
}

/** Like `NoInfer`, which as a rest parameter would oblige every step to name all the arguments. */
type Given<Args extends unknown[]> = [Args][Args extends unknown ? 0 : never]

/** The steps around one request. Each gets the state that the flow belongs to first. */
export interface Flow<Self, Args extends unknown[], Result> {
  request(self: Self, ...args: Args): Result | PromiseLike<Result>
  before?(self: Self, ...args: Given<Args>): void
  success?(self: Self, result: NoInfer<Result>, ...args: Given<Args>): unknown
  failure?(self: Self, error: unknown, ...args: Given<Args>): unknown
  finally?(self: Self, ...args: Given<Args>): unknown
}

type None = Record<never, never>

type Reducers<Value> = Record<string, (state: Value, ...args: never[]) => Value>
type Selectors<Value> = Record<string, (state: Value) => unknown>

type ActionsOf<R> = {
  [Name in keyof R as string extends Name ? never : Name]: R[Name] extends (
    state: never,
    ...args: infer Args
  ) => unknown
    ? (...args: Args) => void
    : never
}

type ViewsOf<S> = {
  [Name in keyof S as string extends Name ? never : Name]: S[Name] extends (state: never) => infer Result
    ? StateView<Result>
    : never
}

type AnyChild = { getState(): unknown; readonly actions: object } | ((state: never, action: never) => unknown)

type ValueOf<Child> = Child extends { getState(): infer Value }
  ? Value
  : Child extends (...args: never) => infer Value
    ? Value
    : never

type Whole<Initial, Children> = keyof Children extends never
  ? Initial
  : {
      [Key in keyof Initial | keyof Children]: Key extends keyof Children
        ? ValueOf<Children[Key]>
        : Initial[Key & keyof Initial]
    }

type ChildrenOf<State> = State extends { readonly '~tree'?: [infer Children, unknown] } ? Children : None
type EachOf<State> = State extends { readonly '~tree'?: [unknown, infer Each] } ? Each : unknown

/** The child that was declared at a path, or else a slice with nothing of its own. */
type Declared<Children, Each, Steps, Value> = Steps extends readonly [infer Key, ...infer Rest]
  ? (Key extends keyof Children ? Children[Key] : Each) extends infer Child
    ? Rest extends readonly []
      ? Child extends { readonly actions: object }
        ? Child
        : LocalState<Value>
      : Declared<ChildrenOf<Child>, EachOf<Child>, Rest, Value>
    : never
  : LocalState<Value>

/** What a state, or one slice of it, does. */
interface Behaviour<Value, R, S, Self> {
  /** Pure functions from the state and any arguments to the next state. Each becomes a method of `actions`. */
  reducers?: R & Reducers<Value>
  /** Pure functions of the state. Each becomes a memoized view in `selectors`. */
  selectors?: S & Selectors<Value>
  /**
   * What to do after an action, by its name (`add`), a child's (`todos.add`), a Redux action's whole type,
   * or `*` for all of this state's. An effect may be async.
   */
  effects?: Record<string, (self: NoInfer<Self>, action: StateAction) => unknown>
}

/** What {@link createState} takes. */
export interface StateOptions<Initial, R, S, Children, Each> extends Behaviour<
  NoInfer<Whole<Initial, Children>>,
  R,
  S,
  LocalState<Whole<Initial, Children>, ActionsOf<R>, ViewsOf<S>, None, Children, Each>
> {
  /** Unique in a cache. It starts the type of each action. */
  name: string
  initial: Initial
  /** States, or plain Redux reducers, that each manage one property. */
  children?: Children
  /** A state that applies to each item of this one, which is an array or a record. */
  each?: Each
  /** The cache to live in (the default one). */
  cache?: Cache | undefined
}

/** State of the app's own, or one slice of it. Each operation takes last a tag, which its action carries. */
export interface LocalState<
  Value,
  Actions = None,
  Views = None,
  Flows = None,
  Children = None,
  Each = unknown,
> extends StateView<Value> {
  /** The name of the whole state. */
  readonly name: string
  /** The cache that it lives in, if the app has one. Effects and flows pass it to `resource.in`. */
  readonly cache: Cache | undefined
  /** The reducers, as methods. */
  readonly actions: Actions
  /** The selectors, as memoized views. */
  readonly selectors: Views
  /** The flows. Each resolves to what its request brings, or rejects with its failure. */
  readonly flows: Flows
  /** Only for the type checker. */
  readonly '~tree'?: [Children, Each]

  /** The slice at a path: a child, an item of a collection, or any property. */
  at<const Where extends Path<Value>>(
    path: Where,
  ): Declared<Children, Each, Split<Where>, ValueAt<Value, Where>>
  set<const Where extends Path<Value>>(path: Where, value: ValueAt<Value, Where>, tag?: unknown): void
  /** Sets a path to what `change` makes of its value. */
  update<const Where extends Path<Value>>(
    path: Where,
    change: (value: ValueAt<Value, Where>) => NoInfer<ValueAt<Value, Where>>,
    tag?: unknown,
  ): void
  /** Sets some fields of the object at a path. */
  merge<const Where extends Path<Value>>(
    path: PathTo<Value, Where, object>,
    fields: Partial<ValueAt<Value, Where>>,
    tag?: unknown,
  ): void
  /** Takes a key out of its object, or an item out of its array. */
  delete(path: Exclude<Path<Value>, readonly []>, tag?: unknown): void
  toggle<const Where extends Path<Value>>(path: PathTo<Value, Where, boolean>, tag?: unknown): void
  /** Puts an item in the array at a path, before `index`. */
  insert<const Where extends Path<Value>>(
    path: PathTo<Value, Where, readonly unknown[]>,
    index: number,
    item: ItemAt<Value, Where>,
    tag?: unknown,
  ): void
  /** Takes an item out of the array at a path. */
  remove<const Where extends Path<Value>>(
    path: PathTo<Value, Where, readonly unknown[]>,
    index: number,
    tag?: unknown,
  ): void
  /** Returns everything, or some paths, to the initial state. A path that the initial state lacks is removed. */
  reset(paths?: readonly Path<Value>[], tag?: unknown): void

  /** Adds reducers, selectors or effects, and returns the same state with their types. */
  extend<R = None, S = None>(
    more: Behaviour<
      Value,
      R,
      S,
      LocalState<Value, Actions & ActionsOf<R>, Views & ViewsOf<S>, Flows, Children, Each>
    >,
  ): LocalState<Value, Actions & ActionsOf<R>, Views & ViewsOf<S>, Flows, Children, Each>
  /** Adds a named flow around a request, and returns the same state with it in `flows`. */
  flow<Name extends string, Args extends unknown[], Result>(
    name: Name,
    steps: Flow<LocalState<Value, Actions, Views, Flows, Children, Each>, Args, Result>,
  ): LocalState<
    Value,
    Actions,
    Views,
    Flows & Record<Name, (...args: Args) => Promise<Result>>,
    Children,
    Each
  >

  /** Runs a plain action on the whole state: a recorded one, or one for a child that is a Redux reducer. */
  dispatch(action: StateAction): void
  /** The whole state as one pure Redux reducer. It runs no effects. */
  reducer(state: Value | undefined, action: StateAction): Value
  /**
   * For bindings: hands each action to `send` rather than running it, until called with `undefined`.
   * The other store passes each new state to the returned function, with the action if its effects should run.
   */
  mount(send: ((action: StateAction) => unknown) | undefined): (state: Value, action?: StateAction) => void
}

export type CreateState = <
  Initial,
  R = None,
  S = None,
  Children extends Record<string, AnyChild> = None,
  Each extends AnyChild | undefined = undefined,
>(
  options: StateOptions<Initial, R, S, Children, Each>,
) => LocalState<Whole<Initial, Children>, ActionsOf<R>, ViewsOf<S>, None, Children, Each>
