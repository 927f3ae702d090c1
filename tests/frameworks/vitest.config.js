import { svelte } from '@sveltejs/vite-plugin-svelte'

export default {
  plugins: [svelte({ configFile: false })],
  // Svelte and Solid have other builds for servers, which never update.
  resolve: { conditions: ['browser'] },
  test: {
    environment: 'happy-dom',
    environmentOptions: { happyDOM: { settings: { fetch: { disableSameOriginPolicy: true } } } },
    server: { deps: { inline: ['solid-js'] } },
  },
}
