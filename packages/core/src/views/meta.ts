import type { Vertex } from '../store/graph.ts'
import { metaOf, type MetaState } from '../store/meta.ts'
import type { ItemQuery } from '../store/query.ts'
import { Watch } from './watch.ts'

/** The record of a meta view, which only ever reads the cache. */
export class MetaWatch extends Watch<MetaState> {
  protected build(sources: Vertex[]): MetaState {
    const { entry } = this.query as ItemQuery
    sources.push(entry)
    return metaOf(entry)
  }
}
