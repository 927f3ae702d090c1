/** @jest-environment node */
require('./fetch-mock.cases.js')
