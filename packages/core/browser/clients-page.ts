import { createAxiosClient } from '@restweave/axios-client'
import { createCache, createResource } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'

const clients = { fetch: createFetchClient, axios: createAxiosClient }

/** Declares `posts` on one of the clients, in a cache of its own. */
const postsOn = (name: keyof typeof clients, clientOptions = {}, options = {}) =>
  createResource<any>({
    name: 'posts',
    url: '/posts',
    client: clients[name]({ baseUrl: '/api', ...clientOptions }),
    cache: createCache(),
    ...options,
  }).getApiHandlers()

export type PostsOn = typeof postsOn

Object.assign(window, { postsOn })
