import { type Action, kindOf, own, type Segment, withMembers } from '@dynaloom/expressions/internal'
import type { PathAction } from '../../tables/changes.js'
import type { Field, Verdict } from '../define/fields.js'
import { addIssues, checked, type Issues } from '../issues.js'
import { isPlainStart } from './partial.js'

const verdictOf = (schema: any, value: unknown): Verdict => schema['~standard'].validate(value)

/** True for a schema that takes anything, and so takes anything inside it too. */
const isOpen = (schema: any): boolean => !verdictOf(schema, isOpen).issues

/** Standard Schema has no way into a schema, but Zod's and Valibot's show their members. */
function memberSchema(schema: any, segment: Segment): any {
  for (let at = schema, depth = 0; at && depth < 8; at = at.wrapped ?? at.def?.innerType, depth++) {
    const members = at.shape ?? at.entries
    const record = at.type === 'record' && (at.valueType ?? at.value)
    const found = typeof segment === 'number' ? (at.element ?? at.item) : members ? own(members, segment) : record
    if (found?.['~standard']) return found
  }
  return isOpen(schema) ? schema : undefined
}

/**
 * Checks the new part in a change to part of an attribute, and returns the action with the schema's output for it.
 * Undefined when only the whole value can tell.
 */
export function checkPartial(field: Field, [path, action]: PathAction, issues: Issues): Action | undefined {
  const [verb, first, second] = action
  if (field.codec) return isPlainStart([path, action]) ? [verb, checked(field, first, issues)] : undefined
  const nested = path.length > 1
  const adds = verb === 'append' || verb === 'prepend' || verb === 'addToSet'
  const sets = verb === 'set' || (verb === 'ifNotExists' && second === undefined)
  // Taking the last member of a set removes the set.
  const removes = nested && (verb === 'remove' ? typeof path.at(-1) === 'string' : verb === 'removeFromSet')
  if (!field.checked || !(nested || adds || sets)) return action
  const schema = path.slice(1).reduce((outer, segment) => outer && memberSchema(outer, segment), field.schema)
  if (!schema) return
  if (!(adds || sets || removes) || typeof first === 'function') return action

  const set = verb === 'addToSet' && /^(L|SET)$/.test(`${kindOf(first)}`)
  const verdict = verdictOf(schema, removes ? undefined : set ? withMembers(undefined, first) : first)
  if ((verdict as any).then) return
  if (verb === 'removeFromSet') return verdict.issues || verdict.value ? undefined : action
  if (!verdict.issues) return verdict.value === undefined ? action : [removes ? 'set' : verb, verdict.value]
  // An issue that an empty list or set has too, such as a least size, is not the fault of the new members.
  const anyway = adds ? verdictOf(schema, set ? new Set() : []).issues?.map((issue) => issue.message) : undefined
  const found = verdict.issues.filter((issue) => !anyway?.includes(issue.message))
  addIssues(issues, path, found)
  return found.length > 0 ? action : undefined
}
