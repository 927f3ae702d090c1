const shared = {
  gzip: true,
  // Without this, esbuild follows the tsconfig's paths to core's source and counts core twice.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
}

export default [
  {
    ...shared,
    name: 'A typical React app',
    import: {
      'packages/core/dist/index.js': '{ createResource, hasOne, hasMany, byPage }',
      'packages/fetch-client/dist/index.js': '{ createFetchClient }',
      'packages/react/dist/index.js': '{ useResource, useMutation }',
    },
    ignore: ['react'],
    // Holds the size where it is. The aim is 14.8 kB: see docs/performance.md.
    limit: '40.3 kB',
  },
  {
    ...shared,
    name: '@restweave/core/state',
    path: 'packages/core/dist/state/index.js',
    import: '{ createState }',
    limit: '2.5 kB',
  },
]
