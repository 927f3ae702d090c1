// The package that a git URL installs: all six packages in one build, so that they share one copy of core.
import { library, standalone } from './scripts/build/configs.js'

export default [library(import.meta.dirname, 'packages'), standalone]
