import { commands } from '../../scripts/build/commands.js'

export default commands(import.meta.dirname)
