// The package that a git URL installs: every package in one build.
import { commands } from './scripts/build/commands.js'
import { library, standalone } from './scripts/build/configs.js'

export default [...library(import.meta.dirname), commands(import.meta.dirname), ...standalone]
