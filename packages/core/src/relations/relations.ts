import type { Relation } from '../config/options.ts'
import type { Fields } from '../values.ts'
import type { ProjectionSupport } from '../views/scan.ts'
import type { BodySupport } from '../writes/call.ts'
import { toBody, toRow } from './body.ts'
import { reconnect, relatedTo } from './edges.ts'
import { takeApart } from './flatten.ts'
import { withIncluded } from './include.ts'
import { join, joinRow } from './join.ts'
import { linksOf } from './links.ts'
import { projection } from './projection.ts'

/** The code that relations need. They carry it, so that it stays out of the bundle of an app that has none. */
export const relationSupport = {
  linksOf,
  takeApart,
  relatedTo,
  reconnect,
  join,
  joinRow,
  projection,
  withIncluded,
  toRow,
  toBody,
} satisfies ProjectionSupport & BodySupport & Fields

/**
 * A field that holds one entity of another resource: nested, as its id, or not at all.
 * `foreignKey` is the field on this entity that holds the id, if that is another field.
 *
 * @example author: hasOne(() => users, { foreignKey: 'authorId' })
 */
export const hasOne = (target: () => void, options?: { foreignKey?: string }): Relation => ({
  many: false,
  target,
  foreignKey: options?.foreignKey,
  support: relationSupport,
})

/**
 * A field that holds an array of another resource's entities, nested or as ids. With `foreignKey`, the field on
 * the other entity that points here, it is a filtered list, resolved only in views that `include` it.
 *
 * @example comments: hasMany(() => comments, { foreignKey: 'postId' })
 */
export const hasMany = (target: () => void, options?: { foreignKey?: string }): Relation => ({
  many: true,
  target,
  foreignKey: options?.foreignKey,
  support: relationSupport,
})
