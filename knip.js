export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      entry: ['scripts/consumer/app/main.tsx'],
      ignoreDependencies: [
        // The root's build ships core's dependency.
        'idb',
        // The consumer app gets these from tarballs.
        '@restweave/.+',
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
    'packages/*': {
      entry: [
        'src/index.ts',
        'src/{rxjs,persist,state}/index.ts',
        'standalone.ts',
        '{test,browser}/**/*.{test,test-d,spec}.{ts,tsx}',
      ],
    },
  },
}
