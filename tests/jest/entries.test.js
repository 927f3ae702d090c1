const { execFileSync } = require('node:child_process')
const { devDependencies } = require('./package.json')

const entries = Object.keys(devDependencies)
  .filter((name) => name.startsWith('@restweave/'))
  .flatMap((name) =>
    Object.keys(require(`${name}/package.json`).exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => name + subpath.slice(1)),
  )
const rootEntries = entries.map((entry) => entry.replace(/^@restweave(\/core)?/, 'restweave'))

const inNode = (flags, source) =>
  JSON.parse(execFileSync(process.execPath, [...flags, '-e', source], { cwd: __dirname, stdio: 'pipe' }))

test('every entry has the same names in Jest as in Node', () => {
  const all = [...entries, ...rootEntries]
  const expected = inNode(
    [],
    `Promise.all(${JSON.stringify(all)}.map((entry) => import(entry)))
      .then((modules) => console.log(JSON.stringify(modules.map(Object.keys))))`,
  )
  expect(all.map((entry) => Object.keys(require(entry)).sort())).toEqual(expected)
})

describe.each([
  ['@restweave/core', '@restweave/redux'],
  ['restweave', 'restweave/redux'],
])('%s', (core, redux) => {
  test('is the core that its other entries and packages use', () => {
    const { RestError } = require(core)
    expect(() => require(`${core}/rxjs`).observe(null)).toThrow(RestError)
    expect(() => require(redux).connectToRestResources({ posts: {} })).toThrow(RestError)
  })

  const bothWays = `import('${core}').then(({ getDefaultCache }) =>
    console.log(getDefaultCache() === require('${core}').getDefaultCache()))`

  test.each([[[]], [['--conditions=production']]])(
    'has one default cache for import and require, in Node with the flags %j',
    (flags) => expect(inNode(flags, bothWays)).toBe(true),
  )

  test('refuses to load a second time in a Node that cannot require an ES module', () => {
    expect(() => inNode(['--no-experimental-require-module'], bothWays)).toThrow(/both import and require/)
  })
})
