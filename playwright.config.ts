import { defineConfig } from '@playwright/test'
import { launchOptions, NO_CHROMIUM } from './scripts/chromium.js'

if (!launchOptions.executablePath) throw new Error(NO_CHROMIUM)

export default defineConfig({
  testMatch: ['packages/**/browser/*.spec.ts', 'apps/**/browser/*.spec.ts'],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions },
})
