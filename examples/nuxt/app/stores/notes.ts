import { createFetchStore } from 'restweave/pinia'
import { notes } from '#shared/api'

export const useNotes = defineStore(
  'notes',
  createFetchStore({
    endpoints: (builder) => ({
      list: builder.view(() => notes.list()),
      star: builder.create({
        requestFn: ({ id, title }: { id: number; title: string }, { cache }) =>
          notes
            .in(cache)
            .getApiHandlers()
            .patch(id, { title: `${title} ★` }),
      }),
    }),
  }),
)
