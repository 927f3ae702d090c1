// The package that a git URL installs: every package in one build.
import { library, standalone } from './scripts/build/configs.js'

export default [...library(import.meta.dirname), ...standalone]
