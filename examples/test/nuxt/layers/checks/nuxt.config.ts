export default defineNuxtConfig({ routeRules: { '/checks/cached': { swr: 3600 } } })
