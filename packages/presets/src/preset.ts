import type { ResourceOptions } from '@restweave/core'

type Options = Required<ResourceOptions<object>>

/** The named options of a resource. They fit any entity, so spreading them leaves its type to be inferred. */
export type Preset<Names extends keyof Options> = { [Name in Names]: NonNullable<Options[Name]> }
