import { hasMany, hasOne } from '@restweave/core'
import { setUp } from '../support/index.ts'

export const ann = { id: 1, name: 'Ann' }
export const bob = { id: 2, name: 'Bob' }

/** Books with every kind of relation. The server holds `rows` as its books. */
export async function library(...rows) {
  const world = await setUp({ books: rows, users: [ann, bob], notes: [{ id: 1, bookId: 1 }] })
  const { resource } = world
  const users = resource('users', {
    relations: { favourite: hasOne(() => books), boss: hasOne(() => users) },
  })
  const notes = resource('notes', { relations: { book: hasOne(() => books, { foreignKey: 'bookId' }) } })
  const books = resource('books', {
    relations: {
      author: hasOne(() => users),
      readers: hasMany(() => users),
      editor: hasOne(() => users, { foreignKey: 'editorId' }),
      'cover.artist': hasOne(() => users),
      notes: hasMany(() => notes, { foreignKey: 'bookId' }),
    },
  })
  return { ...world, users, notes, books, api: books.getApiHandlers() }
}
