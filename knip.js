export default {
  // Apps with installs of their own, whose frameworks find their files.
  ignore: [
    'tests/{frameworks,hermes,jest,openapi,servers}/**',
    'examples/{next,nuxt}/**',
    'examples/test/{next,nuxt}/**',
  ],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      entry: ['examples/{playwright.config.ts,test/*.spec.ts}', 'scripts/consumer/app/main.tsx'],
      ignoreDependencies: [
        // The root's build ships core's dependency.
        'idb',
        // The consumer app gets these from tarballs.
        '@restweave/.+',
        // An optional peer, for the generator that the root's build ships.
        '@redocly/openapi-core',
        // Started by scripts/check-packages.js.
        '@arethetypeswrong/cli',
        // The samples in the docs import these.
        '@reduxjs/toolkit',
        'axios',
        'react-redux',
        'redux-saga',
        'rxjs',
        'zod',
      ],
    },
    'apps/bench': {
      // A worker, or its browser, loads these by name.
      entry: ['src/{main,worker,release-hooks,restore-page}.js', 'src/{contenders,workloads}/*.js'],
      // Named only in the entries that are bundled for their size, or found by path.
      ignoreDependencies: [
        '@data-client/react',
        '@data-client/rest',
        '@normy/react-query',
        '@tanstack/react-db',
        'vega-datasets',
      ],
    },
    'packages/*': {
      // Tests find the data files by path. Next is the app's own, and the workspace does not install it.
      ignoreDependencies: ['@octokit/fixtures', 'vega-datasets', 'next'],
      entry: [
        'src/{index,bin}.ts',
        'src/{rxjs,persist,state,inspect,internal,server}/index.ts',
        'src/runtime/{app,nitro}.ts',
        'standalone.ts',
        'test/simulation/{run.js,main.ts}',
        '{test,browser}/**/*.{test,test-d,spec}.{ts,tsx}',
      ],
    },
  },
}
