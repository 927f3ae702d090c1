export default defineEventHandler((event) =>
  proxyRequest(event, useRuntimeConfig(event).apiUrl + event.path.replace(/^\/api/, '')),
)
