const shared = {
  gzip: true,
  // Without this, esbuild follows the tsconfig's paths to core's source and counts core twice.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {}, conditions: ['production'] }),
}

export default [
  {
    ...shared,
    name: 'A typical React app',
    import: {
      'packages/core/dist/production/index.js': '{ createResource, hasOne, hasMany, byPage }',
      'packages/fetch-client/dist/production/index.js': '{ createFetchClient }',
      'packages/react/dist/production/index.js': '{ useResource, useMutation }',
    },
    ignore: ['react'],
    // Holds the size where it is. The target is 40.3 kB: see docs/performance.md.
    limit: '59 kB',
  },
  {
    ...shared,
    name: '@restweave/core/state',
    path: 'packages/core/dist/production/state/index.js',
    import: '{ createState }',
    limit: '2.5 kB',
  },
  {
    ...shared,
    name: '@restweave/devtools in production',
    path: 'packages/devtools/dist/production/index.js',
    import: '{ mountDevtools }',
    gzip: false,
    brotli: false,
    limit: '300 B',
  },
]
