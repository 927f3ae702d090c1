import './platform.js'
import './tests.js'
import { runTests } from './check.js'

runTests()
