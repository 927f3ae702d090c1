// Middleware, since the server imports it as it starts, and its routes only when they are asked for.
import { readAll } from '#shared/read'

export default defineEventHandler((event) => {
  if (event.path === '/checks/handler') return readAll(getCookie(event, 'user'))
})
