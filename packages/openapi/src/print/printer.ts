import type { Entity } from '../infer/entities.ts'
import type { Plan } from '../infer/plan.ts'
import type { Wire } from '../infer/wire.ts'
import type { Operation } from '../read/model.ts'
import { isRecord } from '../read/node.ts'
import { inline, literal } from './text.ts'
import { Types, union } from './types.ts'

/** What the parts of one module share as they are printed. */
export class Printer {
  readonly plan: Plan
  readonly types: Types
  /** The type that the cache gives each entity. */
  readonly entityTypes = new Map<Entity, string>()
  /** The imports and helpers that have been used. */
  readonly used = new Set<string>()

  constructor(plan: Plan) {
    this.plan = plan
    this.types = new Types(plan.api.schemas, (helper) => this.use(helper))
  }

  use(name: string): string {
    this.used.add(name)
    return name
  }

  client(wire: Wire): string {
    const print = (value: unknown): string =>
      isRecord(value)
        ? inline(
            Object.fromEntries(
              Object.entries(value).map(([name, one]) => [name, one === undefined ? one : print(one)]),
            ),
          )
        : literal(value)
    return Object.values(wire).some((value) => value !== undefined)
      ? `${this.use('adapt')}(${print(wire)})`
      : 'client'
  }

  /** The lines of a doc comment on what these operations need beside their arguments, and on how they fail. */
  tags(operations: readonly Operation[], name: string): string[] {
    const needed = operations
      .flatMap(({ params }) => params)
      .filter((one) => one.required && /header|cookie/.test(one.in))
    const needs = [...new Set(needed.map((one) => `the ${one.in} \`${one.name.replaceAll('@', '')}\``))]
    const failures = operations
      .flatMap((one) => one.failures)
      .filter(({ content }) => content?.format === 'json')
    const bodies = failures.flatMap(({ status, content }) =>
      content ? this.types.hoist(content.schema, `${name} ${status} Error`, { isShared: true }) : [],
    )
    const named = bodies
      .filter((type) => /^\p{Lu}\p{ID_Continue}*$/u.test(type))
      .map((type) => `{@link ${type}}`)
    return [
      ...(needs.length ? [`@remarks Needs ${needs.join(' and ')}.`] : []),
      ...(named.length ? [`@throws A \`RestError\`, whose body may be ${union(named)}.`] : []),
    ]
  }
}
