type Leaf =
  Date | RegExp | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ((...args: never) => unknown)

type KeysOf<Value> = Value extends Leaf
  ? never
  : Value extends readonly unknown[]
    ? number
    : Value extends object
      ? keyof Value & (string | number)
      : never

type Child<Value, Key> = Value extends readonly (infer Item)[]
  ? Item
  : Key extends keyof Value
    ? Value[Key]
    : Key extends `${infer Index extends number}`
      ? Value[Index & keyof Value]
      : Key extends number
        ? Value[`${Key}` & keyof Value]
        : never

/** The depth is bounded, so that a recursive type compiles. */
type Keys<Value, Depth extends unknown[] = []> = Depth['length'] extends 7
  ? never
  : KeysOf<Value> extends infer Key
    ? Key extends string | number
      ? readonly [Key] | readonly [Key, ...Keys<Child<Value, Key>, [...Depth, 0]>]
      : never
    : never

type Dotted<Steps> = Steps extends readonly [infer Key extends string | number, ...infer Rest]
  ? Rest extends []
    ? `${Key}`
    : `${Key}.${Dotted<Rest>}`
  : never

/** A place in `Value`, up to seven keys deep: `'pager.index'`, `['pager', 'index']`, or `[]` for the whole. */
export type Path<Value> = readonly [] | Keys<Value> | Dotted<Keys<Value>> | (KeysOf<Value> & number)

export type Split<Where> = Where extends readonly unknown[]
  ? Where
  : Where extends `${infer Key}.${infer Rest}`
    ? [Key, ...Split<Rest>]
    : [Where]

type Follow<Value, Steps> = Steps extends readonly [infer Key, ...infer Rest]
  ? Follow<Child<NonNullable<Value>, Key>, Rest>
  : Value

/** The type of what is at a path. */
export type ValueAt<Value, Where> = Follow<Value, Split<Where>>

/** `Where`, if what is there is a `Kind`. */
export type PathTo<Value, Where, Kind> = Where &
  (NonNullable<ValueAt<Value, Where>> extends Kind ? unknown : never)

export type ItemAt<Value, Where> = Child<NonNullable<ValueAt<Value, Where>>, number>
