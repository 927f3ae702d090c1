/**
 * The conditions of React Native's preset.
 *
 * @jest-environment node
 * @jest-environment-options {"customExportConditions": ["require", "react-native"]}
 */
const { RestError } = require('restweave')
const { observe } = require('restweave/rxjs')

test("the entries load, and share one core, under React Native's conditions", () => {
  expect(require.resolve('restweave')).toMatch(/react-native/)
  expect(() => observe(null)).toThrow(RestError)
})
