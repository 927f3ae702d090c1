import { createRoute, hasMany, hasOne } from '@restweave/core'
import { setUp, watch } from '../support/index.ts'

export const card = (id, fields = {}) => ({
  id,
  title: 'abc'[id - 1] ?? 'new',
  boardId: 1,
  position: id,
  ...fields,
})

export const titles = (state) => state.data?.map((entity) => entity.title).join('')

/** Two boards, and three cards on the first. `bulk` patches many cards, and `quiet` does so with no answer. */
export async function board(options = {}, boardOptions = {}) {
  const world = await setUp({
    boards: [
      { id: 1, name: 'Todo' },
      { id: 2, name: 'Done' },
    ],
    cards: [card(1), card(2), card(3)],
  })
  const { server, resource } = world
  const bulk = (dataType) =>
    createRoute({ method: 'POST', dataType, resource: dataType, handler: (edits) => ({ body: { edits } }) })
  const cards = resource('cards', {
    relations: { board: hasOne(() => boards, { foreignKey: 'boardId' }) },
    routes: { bulk: bulk('list'), quiet: bulk('none'), removeMany: bulk('delete') },
    ...options,
  })
  const boards = resource('boards', {
    relations: { cards: hasMany(() => cards, { foreignKey: 'boardId' }) },
    ...boardOptions,
  })

  const stored = (id) => server.db.cards!.find((row) => row.id === id)!
  const edit = ({ body }) => body.edits.map((fields) => Object.assign(stored(fields.id), fields))
  server.on('POST /cards/list', (request) => ({ body: edit(request) }))
  server.on('POST /cards/none', (request) => (edit(request), { status: 204 }))
  server.on('POST /cards/delete', ({ body }) => {
    server.db.cards = server.db.cards!.filter((row) => !body.edits.includes(row.id))
    return { status: 204 }
  })

  /** Watches a view from the moment that it has loaded, with the server's log wiped. */
  async function open(view) {
    const watched = watch<any>(view)
    await server.idle()
    watched.forget()
    server.forget()
    return watched
  }
  /** Has the server apply matching writes, and then answer with what `reply` makes of the row. */
  const answerWith = (pattern, reply) =>
    server.on(pattern, (request, fallback) => reply(fallback().body, request))
  const bodies = (pattern = /^(POST|PUT|PATCH)/) =>
    server.requests.filter(({ line }) => pattern.test(line)).map(({ body }) => body)
  return { ...world, cards, boards, api: cards.getApiHandlers() as any, stored, open, answerWith, bodies }
}
