import { setUp } from '../support/index.ts'

/** A `posts` resource whose server answers everything with `reply`. */
export async function answering(reply, options = {}) {
  const world = await setUp()
  world.server.on(/./, reply)
  const posts = world.resource('posts', options)
  return { ...world, posts, api: posts.getApiHandlers() }
}
