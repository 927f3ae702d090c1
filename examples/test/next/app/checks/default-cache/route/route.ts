import { readAll } from '../read'

export const GET = async () => new Response(await readAll())
