import { library } from '../../scripts/build/configs.js'

export default library(import.meta.dirname)
