const tests = ['test/**/*.test.{ts,tsx}', 'test/**/*.test-d.{ts,tsx}', '**/browser/**/*.{ts,tsx}']

export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': { entry: ['scripts/consumer/app/main.tsx'] },
    'packages/*': { entry: ['src/index.ts', 'standalone.ts', ...tests] },
    'packages/core': { entry: ['src/index.ts', 'src/{rxjs,persist,state}/index.ts', ...tests] },
  },
}
