import type { Segment } from '@dynaloom/expressions/internal/paths'

/** Any Standard Schema: one of Zod, Valibot, ArkType or Joi, for example. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Schema<Input = any, Output = Input> {
  readonly '~standard': {
    // biome-ignore lint/suspicious/noExplicitAny: it must fit every library's schema
    readonly validate: (value: unknown) => any
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

export interface SchemaIssue {
  message: string
  path?: readonly unknown[] | undefined
}

/** What a Standard Schema answers. */
export interface Verdict {
  value?: unknown
  issues?: readonly SchemaIssue[] | undefined
}

/** The vendor of a schema that says nothing about its values at run time. */
export const UNCHECKED = 'dynaloom'

export const vendorOf = (schema: Schema): unknown => (schema['~standard'] as { vendor?: unknown }).vendor

/** A schema as a function. `whenAsync` answers for one that gives a promise, as Zod does when a rule throws. */
export function validatorOf(schema: Schema, whenAsync: () => Verdict): (value: unknown) => Verdict {
  const standard = schema['~standard']
  return (value) => {
    const verdict = standard.validate(value)
    if (!verdict.then) return verdict
    verdict.catch(() => {})
    return whenAsync()
  }
}

/** A member that its object lets be missing. Its default, if it has one, is a value or a function. */
export function orMissing(member: Schema, fallback?: unknown): Schema {
  const standard = member['~standard']
  const validate = (value: unknown): Verdict => {
    const given = value !== undefined ? value : typeof fallback === 'function' ? fallback() : fallback
    return given === undefined ? { value } : standard.validate(given)
  }
  return Object.create(member, { '~standard': { value: { vendor: vendorOf(member), validate } } })
}

/** Where inside a value a schema found fault. */
export const issuePath = ({ path = [] }: SchemaIssue): Segment[] =>
  Array.from(path, (segment) => Object(segment).key ?? segment)
