import { DynaloomError } from '@dynaloom/expressions'
import { hide } from '@dynaloom/expressions/internal/errors'
import { formatPath, type Segment } from '@dynaloom/expressions/internal/paths'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { Field } from './define/fields.js'
import type { Model } from './define/model.js'
import { type Read, UNKNOWN } from './define/rules.js'
import { issuePath, type Verdict } from './values/schema.js'

export type Issues = { path: string; message: string }[]

/** The value in a schema's verdict on what is `at` a path. What is wrong with it goes into `issues`. */
export function collect(issues: Issues, at: string | readonly Segment[], verdict: Verdict): unknown {
  if (!verdict.issues) return verdict.value
  for (const issue of verdict.issues)
    issues.push({ path: formatPath([at, issuePath(issue)].flat()), message: issue.message })
}

/** What is to be written for a value that the user gave. */
export const accepted = ({ name, mapper }: Field, input: unknown, issues: Issues, old?: unknown): unknown =>
  collect(issues, name, mapper.accept(input, old))

export const notAnAttribute = ({ name }: Model, path: string): Issues[number] => ({
  path,
  message: `is not an attribute of ${name}.`,
})

/** Throws if there are issues: with input, or with the stored item that has this `key`. */
export function failOn(model: Model, issues: Issues, key?: Item): void {
  if (issues.length > 0) refuseItem(model, issues, key)
}

export function refuseItem({ name }: Model, issues: Issues, key?: Item): never {
  const list = issues.map(({ path, message }) => (path ? `"${path}": ${message}` : message)).join('; ')
  const details = issues[0].path ? { issues, path: issues[0].path } : { issues }
  throw key
    ? new DynaloomError('INVALID_STORED_ITEM', `The stored ${name} at ${keyText(key)} is invalid. ${list}`, {
        ...details,
        key,
      })
    : new DynaloomError('INVALID_ITEM', `The ${name} is invalid. ${list}`, details)
}

const pathsOf = (issues: Issues): string =>
  [...new Set(issues.map(({ path }) => (path ? `"${path}"` : 'a rule')))].join(', ')

/** Throws for a stored item that fails its schema. A schema's messages can quote the values, so they stay out of logs. */
export function failStored({ name, byName }: Model, issues: Issues, key: Item, stored?: Item): never {
  const lacks = ({ path }: Issues[number]): boolean =>
    !!stored && byName.has(path) && !Object.hasOwn(stored, `${byName.get(path)?.stored}`)
  const fix = issues.some(lacks)
    ? `It lacks ${pathsOf(issues.filter(lacks))}: give that a default or storedAs, or migrate.`
    : 'See error.issues.'
  const message = `The stored ${name} at ${keyText(key)} is invalid in ${pathsOf(issues)}. ${fix}`
  throw hide(new DynaloomError('INVALID_STORED_ITEM', message, { path: issues[0].path, key }), { issues })
}

/** Throws for an item that a write made from a stored one. Zod 4's messages quote no value, but those of others do. */
export function failOnMade(model: Model, issues: Issues): void {
  const quotes = ({ path }: Issues[number]): boolean =>
    !!model.fields.find(({ name }) => path.startsWith(name))?.mapper.quotesValues
  if (issues.some(quotes)) {
    const message = `The ${model.name} would be invalid in ${pathsOf(issues)}. See error.issues.`
    throw hide(new DynaloomError('INVALID_ITEM', message, { path: issues[0].path }), { issues })
  }
  failOn(model, issues)
}

/** What `make` returns, or undefined if it throws. */
export function orUndefined<T>(make: () => T): T | undefined {
  try {
    return make()
  } catch {
    return undefined
  }
}

export const codeOf = (error: unknown): unknown => Object(error).code

/** The error from decoding an attribute. A failure to decrypt is given the item's key. */
export function withItemKey({ name }: Model, error: unknown, key: Item): unknown {
  if (codeOf(error) !== 'DECRYPTION_FAILED') return error
  const { code, message, path = '' } = error as DynaloomError
  return new DynaloomError(code, `In the stored ${name} at ${keyText(key)}, ${message}`, { path, key })
}

export const keyText = (key: Item): string => Object.values(key).join(' / ')

/** Throws unless the entity's rule over the whole item holds. Returns `UNKNOWN` when that cannot be told. */
export function checkRule(model: Model, read: Read): unknown {
  const answer = model.rule?.run(read)
  if (answer === undefined || answer === true || answer === UNKNOWN) return answer
  const issues: Issues = []
  if (Array.isArray(answer) && answer[0]?.message) collect(issues, [], { issues: answer })
  failOn(model, issues)
  if (answer instanceof Promise) answer.catch(() => {})
  const message = typeof answer === 'string' ? answer : 'validate must return true or undefined for a valid item.'
  return failOn(model, [{ path: '', message }])
}
