import { library, standalone } from '../../scripts/build/configs.js'

export default [...library(import.meta.dirname), ...standalone]
