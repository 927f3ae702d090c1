module.exports = {
  testMatch: ['**/*.test.js'],
  // msw depends on packages that are only ES modules. Nothing else is transformed.
  transform: {
    '/node_modules/(rettime|until-async|@open-draft/deferred-promise)/.+\\.m?js$': [
      'babel-jest',
      { plugins: ['@babel/plugin-transform-modules-commonjs'] },
    ],
  },
  transformIgnorePatterns: [],
}
