import { reconnect, relatedTo } from '../store/edges.ts'
import { takeApart } from '../store/flatten.ts'
import { join, joinRow } from '../store/join.ts'
import { Projection } from '../views/projection.ts'
import { toBody, toRow } from './body.ts'
import { withIncluded } from './include.ts'
import { linksOf, signatureOf } from './links.ts'

/** The code that relations need. They carry it, so that it stays out of the bundle of an app that has none. */
const support = {
  linksOf,
  signatureOf,
  takeApart,
  relatedTo,
  reconnect,
  join,
  joinRow,
  Projection,
  withIncluded,
  toRow,
  toBody,
}

export type RelationSupport = typeof support

/** A relation between two resources, from {@link hasOne} or {@link hasMany}. */
export interface Relation {
  readonly many: boolean
  /** Returns the other resource. Its type is hidden so that two resources can refer to each other. */
  readonly target: () => void
  readonly foreignKey?: string | undefined
  /** For the cache's own use. */
  readonly support: unknown
}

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
  support,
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
  support,
})
