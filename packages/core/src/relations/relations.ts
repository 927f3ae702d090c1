import type { QueryParams, Relation } from '../config/options.ts'
import type { SendOptions } from '../config/write-options.ts'
import type { Fields } from '../values.ts'
import type { ProjectionSupport } from '../views/scan.ts'
import type { BodySupport } from '../writes/call.ts'
import { nestedIn, toBody, toWire, withRenamed } from './body.ts'
import { descendantsOf } from './cascade.ts'
import { reconnect, relatedTo } from './edges.ts'
import { toRow } from './edits.ts'
import { takeApart } from './flatten.ts'
import { withIncluded } from './include.ts'
import { join, joinRow } from './join.ts'
import { linksOf } from './links.ts'
import { NestedIntake } from './nested.ts'
import { projection } from './projection.ts'

/** The code that relations need. They carry it, so that it stays out of the bundle of an app that has none. */
export const relationSupport = {
  linksOf,
  takeApart,
  intake: (asNested) => new NestedIntake(asNested),
  relatedTo,
  reconnect,
  join,
  joinRow,
  projection,
  withIncluded,
  toRow,
  toBody,
  toWire,
  nestedIn,
  withRenamed,
  descendantsOf,
} satisfies ProjectionSupport & BodySupport & Fields

/**
 * A field that holds one entity of another resource: nested, as its id, or not at all.
 * `foreignKey` is the field on this entity that holds the id, if that is another field.
 *
 * @example author: hasOne(() => users, { foreignKey: 'authorId' })
 */
export const hasOne = <Target extends () => void>(
  target: Target,
  options?: SendOptions & { foreignKey?: string },
): Relation<Target, false> => ({
  ...options,
  many: false,
  target,
  support: relationSupport,
})

/** Options of {@link hasMany}. */
export interface HasManyOptions extends SendOptions {
  /** The field on the other entity that points here. It holds one id, or an array of them. */
  foreignKey?: string
  /** With `foreignKey`: more params for the list, such as a sort. */
  params?: QueryParams
  /** The field on this entity that holds the ids, if that is another field. */
  idsKey?: string
}

/**
 * A field that holds an array of another resource's entities, nested or as ids. With `foreignKey`, the field on
 * the other entity that points here, it is a filtered list, resolved only in views that `include` it.
 *
 * @example comments: hasMany(() => comments, { foreignKey: 'postId' })
 */
export const hasMany = <Target extends () => void>(
  target: Target,
  options?: HasManyOptions,
): Relation<Target, true> => ({
  ...options,
  many: true,
  target,
  support: relationSupport,
})
