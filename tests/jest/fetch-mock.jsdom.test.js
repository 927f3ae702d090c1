/** @jest-environment jsdom */
require('./fetch-mock.cases.js')
