export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@pinia/nuxt', 'restweave/nuxt'],
  telemetry: false,
  devtools: { enabled: false },
  app: { head: { title: 'Notes', link: [{ rel: 'icon', href: 'data:,' }] } },
  runtimeConfig: { apiUrl: 'http://127.0.0.1:4000' },
  routeRules: { '/': { redirect: '/news' }, '/news': { prerender: true } },
})
