import type { Config } from './config.ts'
import { hasKey } from './infer/entities.ts'
import { patternOf } from './infer/paths.ts'
import type { Plan } from './infer/plan.ts'
import { labelOf } from './read/model.ts'
import type { Node } from './read/node.ts'

/** Fails for an entry that had no effect, as happens after a slip of the pen or a change to the document. */
export function checkConfig({ place }: Config, plan: Plan, includes: (path: string) => boolean): void {
  if (!place) return
  const { operations, schemas } = plan.api
  const keys = new Map(plan.resources.map(({ entity }) => [patternOf(entity.collection.path), entity.key]))
  const mustBeResource = (path: unknown, node: Node): void => {
    if (typeof path !== 'string' || keys.has(patternOf(path)) || !includes(path)) return
    const why = plan.refusals.get(patternOf(path)) ?? 'Name one by the path of its collection, such as /users'
    node.fail(`${path} is no resource. ${why}`)
  }

  for (const [path, node] of place.get('resources').entries()) {
    if (node.value !== false || !plan.refusals.has(patternOf(path))) mustBeResource(path, node)
    if (node.value === false) continue
    for (const [, relation] of node.get('relations').entries())
      mustBeResource(relation.text('resource') ?? relation.value, relation)
  }
  for (const [name, node] of place.get('schemas').entries()) {
    const schema =
      schemas.find((one) => one.name === name) ?? node.fail(`no operation uses a schema named "${name}"`)
    mustBeResource(node.value, node)
    const key = keys.get(patternOf(String(node.value)))
    if (key && !hasKey(schema, key)) node.fail(`${name} lacks the key of ${String(node.value)}`)
  }
  for (const [label, node] of place.get('operations').entries()) {
    const operation = operations.find((one) => labelOf(one) === label)
    if (!operation)
      return node.fail(`the document has no operation "${label}". Name one as in "GET /users/{id}"`)
    mustBeResource(node.get('into').value, node.get('into'))
    const as = node.text('as')
    const isEndpoint = plan.endpoints.some((one) => one.operation === operation)
    if (isEndpoint && as !== undefined && as !== 'endpoint')
      node.get('as').fail(`its path is not that of a resource's ${as}`)
  }
}
