#!/usr/bin/env node
import { run } from './command.ts'
import { Problem } from './problem.ts'

try {
  console.log(await run(process.argv.slice(2)))
} catch (error) {
  console.error(error instanceof Problem ? error.message : error)
  process.exitCode = 1
}
