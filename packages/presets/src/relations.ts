import type { ParseContext } from '@restweave/core'

export type Config = ParseContext['config']

/** A declared relation, with the options of the resource that it leads to. */
export interface Related {
  readonly name: string
  readonly many: boolean
  /** The field of a body that holds its ids. A `hasMany` by foreign key has none of its own. */
  readonly field: string
  readonly target: Config
}

export const relationsOf = ({ relations = {} }: Config): Related[] =>
  Object.entries(relations).map(([name, { many, foreignKey, target }]) => ({
    name,
    many,
    field: many ? name : (foreignKey ?? name),
    target: (target() as unknown as { config: Config }).config,
  }))

/** The fields that make up the primary key, unless a function works it out. */
export const keyFieldsOf = ({ primaryKey }: Config): readonly string[] =>
  typeof primaryKey === 'function' ? [] : [primaryKey].flat()
