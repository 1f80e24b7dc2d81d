import { DynaloomError } from '@dynaloom/expressions'
import { formatPath, type Item, type Segment } from '@dynaloom/expressions/internal'
import { type Field, roundTripped, type Verdict } from './define/fields.js'
import type { Model } from './define/model.js'
import type { Read } from './define/rules.js'

export type Issues = { path: string; message: string }[]

/** Where inside an attribute a schema found fault. */
export const issuePath = (issue: { path?: readonly any[] }): Segment[] =>
  Array.from(issue.path ?? [], (segment) => segment?.key ?? segment)

export function addIssues(issues: Issues, at: readonly Segment[], found: Verdict['issues']): undefined {
  for (const issue of found ?? [])
    issues.push({ path: formatPath([...at, ...issuePath(issue)]), message: issue.message })
}

/** The schema's output for a value. What is wrong with it goes into `issues`. */
export function checked(field: Field, value: unknown, issues: Issues): any {
  const verdict = field.validate(value)
  return verdict.issues ? addIssues(issues, [field.name], verdict.issues) : roundTripped(field, verdict.value)
}

/** Throws if there are issues: with input, or with the stored item that has this `key`. */
export function failOn({ name }: Model, issues: Issues, key?: Item): void {
  if (issues.length === 0) return
  const list = issues.map(({ path, message }) => (path ? `"${path}": ${message}` : message)).join('; ')
  const details = issues[0].path ? { issues, path: issues[0].path } : { issues }
  throw key
    ? new DynaloomError('INVALID_STORED_ITEM', `The stored ${name} at ${keyText(key)} is invalid. ${list}`, {
        ...details,
        key,
      })
    : new DynaloomError('INVALID_ITEM', `The ${name} is invalid. ${list}`, details)
}

/** The error from decoding an attribute. A failure to decrypt is given the item's key. */
export function withItemKey({ name }: Model, error: any, key: Item): unknown {
  if (error?.code !== 'DECRYPTION_FAILED') return error
  const message = `In the stored ${name} at ${keyText(key)}, ${error.message}`
  return new DynaloomError(error.code, message, { path: error.path, key })
}

export const keyText = (key: Item): string => Object.values(key).join(' / ')

/** Throws unless the entity's rule over the whole item holds. */
export function checkRule(model: Model, read: Read): void {
  const answer = model.rule?.run(read)
  if (answer === undefined || answer === true) return
  answer?.catch?.(() => {})
  const message = typeof answer === 'string' ? answer : 'validate must return true or undefined for a valid item.'
  failOn(model, [{ path: '', message }])
}
