import type { Plan } from './infer/plan.ts'
import { patternOf } from './infer/paths.ts'
import type { Operation } from './read/model.ts'

interface Use {
  as: 'handler' | 'route' | 'endpoint' | 'skipped'
  export?: string
  /** The handler's or the route's name. */
  name?: string
  reason?: string
}

export interface Report {
  resources: {
    export: string
    url: string
    primaryKey: string | string[]
    relations: Record<string, string>
    reasons: string[]
  }[]
  operations: ({ method: string; path: string } & Use)[]
}

function usesOf(plan: Plan): Map<Operation, Use> {
  const uses = new Map<Operation, Use>()
  for (const [operation, reason] of plan.skipped) uses.set(operation, { as: 'skipped', reason })
  for (const { entity, handlers, routes } of plan.resources) {
    const owner = plan.nameOf(entity)
    for (const [name, operation] of handlers) uses.set(operation, { as: 'handler', export: owner, name })
    for (const route of routes)
      uses.set(route.operation, { as: 'route', export: owner, name: plan.nameOf(route) })
  }
  for (const endpoint of plan.endpoints) {
    const { operation, into, reasons } = endpoint
    const refusal = operation.method === 'GET' ? plan.refusals.get(patternOf(operation.path)) : undefined
    const stored = into && `Its answer is stored in ${plan.nameOf(into.entity)}`
    const reason = [stored, ...reasons, refusal].filter(Boolean).join('. ')
    uses.set(operation, { as: 'endpoint', export: plan.nameOf(endpoint), ...(reason && { reason }) })
  }
  return uses
}

export function toReport(plan: Plan): Report {
  const uses = usesOf(plan)
  return {
    resources: plan.resources.map(({ entity, url, relations, preset }) => {
      const key = entity.key.map((at) => at.join('.'))
      return {
        export: plan.nameOf(entity),
        url,
        primaryKey: key.length > 1 ? key : String(key),
        relations: Object.fromEntries(relations.map(({ at, target }) => [at.join('.'), plan.nameOf(target)])),
        reasons: [
          ...(preset ? [`It has the preset ${preset}`] : []),
          ...entity.reasons,
          ...relations.map(
            ({ at, target, reason }) => `"${at.join('.')}" is of ${plan.nameOf(target)}, since ${reason}`,
          ),
        ],
      }
    }),
    operations: plan.api.operations.flatMap((operation) => {
      const use = uses.get(operation)
      return use ? { method: operation.method, path: operation.path, ...use } : []
    }),
  }
}

const NAMES_SHOWN = 12

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`

/** A few lines for the terminal. */
export function summarize({ resources, operations }: Report, reportFile: string | undefined): string {
  const counted = (as: Use['as']): number => operations.filter((one) => one.as === as).length
  const names =
    resources
      .slice(0, NAMES_SHOWN)
      .map((one) => one.export)
      .join(', ') + (resources.length > NAMES_SHOWN ? ', …' : '')
  const relations = resources.flatMap((one) => Object.keys(one.relations)).length
  const reasons = [...resources.flatMap((one) => one.reasons), ...operations.map((one) => one.reason ?? '')]
  const doubts = reasons.filter((reason) => reason.includes(': {"')).length
  return [
    `${count(resources.length, 'resource')} with ${count(relations, 'relation')}${names && `: ${names}`}`,
    `${count(operations.length, 'operation')}: ${count(counted('handler'), 'handler')}, ${count(counted('route'), 'route')}, ${count(counted('endpoint'), 'endpoint')}, ${counted('skipped')} skipped`,
    ...(doubts
      ? [
          `${count(doubts, 'cautious choice')}, each with the config that changes it: ${reportFile ? `see ${reportFile}` : 'pass --report <file>'}`,
        ]
      : []),
  ].join('\n')
}
