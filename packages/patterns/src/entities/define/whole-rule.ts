import type { Item } from '@dynaloom/expressions/internal/values'
import { refuseDefinition } from '../../tables/layout.js'
import { issuePath, type SchemaIssue } from '../values/schema.js'
import type { Fields } from './fields.js'
import type { GivenRule } from './given.js'
import type { Attributes } from './object-schema.js'
import { type Rule, ruleOf } from './rules.js'

const WITHHELD = 'breaks a rule of the schema. A value is secret, so no more is said.'

/** Runs an object schema's rules on a view that has only the attributes that are there, and reads each when it is asked for. */
function issuesOf(
  fields: Fields,
  check: NonNullable<Attributes['check']>,
  keeps: boolean,
  item: Item,
): readonly SchemaIssue[] {
  let readsSecret = false
  const get = (_: unknown, name: string | symbol): unknown => {
    if (typeof name !== 'string') return
    if (keeps && !fields.has(name) && !(name in Object.prototype))
      refuseDefinition('is read by a refinement. Declare it.', name)
    readsSecret ||= !!fields.get(name)?.mapper.codec?.secret
    return item[name]
  }
  const has = (_: unknown, name: string | symbol): boolean => get(_, name) !== undefined
  const view = new Proxy<Item>(
    {},
    {
      get,
      has,
      ownKeys: () => [...fields.keys()].filter((name) => has(undefined, name)),
      getOwnPropertyDescriptor: (_, name) =>
        has(_, name) ? { value: get(_, name), enumerable: true, configurable: true } : undefined,
    },
  )
  return check(view).map((issue) => {
    const path = issuePath(issue).slice(0, 1)
    const field = fields.get(`${path}`)
    return readsSecret && (!field || field.mapper.codec?.secret) ? { path, message: WITHHELD } : issue
  })
}

/** The rule over the whole item: those of an object schema, which give a list of issues, and then `validate`. */
export function wholeRule(
  fields: Fields,
  validate: GivenRule | undefined,
  check: Attributes['check'],
  keeps: boolean,
): Rule | undefined {
  const own = validate === undefined ? undefined : ruleOf(fields, 'validate', validate, 'check')
  if (!check) return own
  const ofSchema = ruleOf(fields, 'the schema', (item: Item) => issuesOf(fields, check, keeps, item), 'check')
  return {
    from: undefined,
    run(read) {
      const issues = ofSchema.run(read)
      return Array.isArray(issues) && issues.length === 0 ? own?.run(read) : issues
    },
  }
}
