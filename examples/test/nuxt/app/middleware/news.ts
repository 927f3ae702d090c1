import { useCache } from 'restweave/pinia'
import { news } from '#shared/api'

export default defineNuxtRouteMiddleware(async () => {
  await news.list().in(useCache()).load()
})
