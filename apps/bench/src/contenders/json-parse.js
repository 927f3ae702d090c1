// No cache: the cost of parsing the response, as a yardstick for loading it.
export const parse = (text) => JSON.parse(text)
