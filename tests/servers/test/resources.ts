import { createResource, hasMany, hasOne } from '@restweave/core'
import type { Wiring } from './library.ts'

interface Layout {
  /** The field of a book that holds its author's id. */
  authorId?: string
  /** The field that holds a tag's key. */
  code?: string
  urlOf?: (name: string) => string
}

/** The library's resources: a preset, a name, a URL and the relations. */
export const resourcesWith =
  (preset: object, { authorId = 'author_id', code = 'code', urlOf = (name) => `/${name}` }: Layout = {}) =>
  (wiring: Wiring) => {
    const declare = (name: string, options: object) =>
      createResource<any>({ ...preset, ...wiring, name, url: urlOf(name), ...options })
    const authors = declare('authors', {
      relations: { books: hasMany(() => books, { foreignKey: authorId }) },
    })
    const books = declare('books', { relations: { author: hasOne(() => authors, { foreignKey: authorId }) } })
    return { authors, books, tags: declare('tags', { primaryKey: code }) }
  }
