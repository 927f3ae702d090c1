import { defineConfig } from '@playwright/test'
import base from '../playwright.config.ts'

export default defineConfig({ ...base, testMatch: 'test/*.spec.ts', timeout: 120_000, workers: 1 })
