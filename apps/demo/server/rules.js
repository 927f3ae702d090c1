const MAX_TEXT = 80

const text = (least) => (value, field) =>
  typeof value === 'string' && value.trim().length >= least && value.length <= MAX_TEXT
    ? undefined
    : `The ${field} must have ${least} to ${MAX_TEXT} characters`

const flights = (value) =>
  Number.isInteger(value) && value > 0 && value < 100_000
    ? undefined
    : 'Flights must be a whole number from 1 to 99,999'

/** Refuses bad writes, since json-server itself stores whatever it is sent. */
export function rules(db) {
  const airport = (id) =>
    db.getState().airports.some((row) => row.id === id) ? undefined : `No airport has the code ${id}`

  function newRoute({ originId, destinationId }) {
    if (originId === destinationId) return 'A route needs two different airports'
    if (db.getState().routes.some((row) => row.originId === originId && row.destinationId === destinationId))
      return `There is already a route from ${originId} to ${destinationId}`
  }

  const writes = {
    'PATCH airports/:id': { fields: { name: text(1), city: text(0) } },
    'POST routes': { fields: { originId: airport, destinationId: airport, flights }, whole: newRoute },
    'PATCH routes/:id': { fields: { flights } },
    'DELETE routes/:id': { fields: {} },
  }

  return ({ method, path, body }, response, next) => {
    if (method === 'GET' || method === 'HEAD') return next()
    const write = writes[`${method} ${path.slice(1).replace(/\/[^/]+$/, '/:id')}`]
    if (!write) return response.status(405).json({ message: `${method} is not allowed here` })
    const { fields, whole } = write
    const problem =
      Object.keys(whole ? { ...fields, ...body } : body)
        .map((name) =>
          Object.hasOwn(fields, name) ? fields[name](body[name], name) : `${name} is read-only`,
        )
        .find(Boolean) ?? whole?.(body)
    if (problem) response.status(422).json({ message: problem })
    else next()
  }
}
