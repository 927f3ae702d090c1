import { RestError } from '../error.ts'
import { isObject } from '../values.ts'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Validated<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** Any Standard Schema, such as one from zod, valibot or arktype. */
export interface Schema<Output, Input = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => Validated<Output> | Promise<Validated<Output>>
    readonly types?: { readonly output: Output; readonly input?: Input } | undefined
  }
}

/** A schema that supplies an entity's type and checks nothing, so that routes and client arguments are inferred. */
export const shape = <Entity>(): Schema<Entity, Entity> => ({
  '~standard': { version: 1, vendor: 'restweave', validate: (value) => ({ value: value as Entity }) },
})

export const pathOfIssue = ({ path = [] }: Issue): string[] =>
  path.map((step) => String(isObject(step) ? step.key : step))

export const describeIssues = (issues: readonly Issue[]): string =>
  issues.map((issue) => `${pathOfIssue(issue).join('.') || 'the row'}: ${issue.message}`).join('; ')

/** The schema's output for each entity. It is a promise only if the schema is asynchronous. */
export function validate(
  schema: Schema<unknown> | undefined,
  entities: unknown[],
  label: () => string,
): unknown[] | Promise<unknown[]> {
  if (!schema) return entities
  const unwrap = (result: Validated<unknown>, index: number): unknown => {
    if (!result.issues) return result.value
    throw new RestError(
      'invalid',
      `${label()}: the row at index ${index} does not fit the schema. ${describeIssues(result.issues)}`,
      { cause: result.issues },
    )
  }
  const results = entities.map((entity) => schema['~standard'].validate(entity))
  return results.some((result) => result instanceof Promise)
    ? Promise.all(results).then((settled) => settled.map(unwrap))
    : (results as Validated<unknown>[]).map(unwrap)
}
