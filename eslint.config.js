import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { importBoundaries } from './scripts/eslint/import-boundaries.js'
import { justifiedDisable } from './scripts/eslint/justified-disable.js'

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.turbo',
    '**/coverage',
    '**/test-results',
    '**/.next',
    '**/.nuxt',
    '**/.output',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: {
      local: { rules: { 'import-boundaries': importBoundaries, 'justified-disable': justifiedDisable } },
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'local/justified-disable': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    // Not everywhere: Vue's composables and Pinia's stores are named `use…` too, and follow other rules.
    files: ['**/{react,next}/**/*.{js,ts}', '**/*.{jsx,tsx}'],
    ignores: ['scripts/consumer/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    rules: { 'local/import-boundaries': 'error' },
  },
  {
    files: ['**/{test,browser}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['tests/jest/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // A type test often names a value only to look at its type.
    files: ['**/*.test-d.{ts,tsx}'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-unused-vars': 'off' },
  },
)
