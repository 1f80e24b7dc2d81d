import type { Action } from '@dynaloom/expressions/internal/resolvers'
import { kindOf, membersOf, withMembers } from '@dynaloom/expressions/internal/values'
import { keptParts } from '../../values/kept-parts.js'
import { type Outline, outlineOf } from '../../values/outline.js'
import { isSetOfDates, storedAt } from '../../values/place.js'
import { changesSet } from '../actions.js'
import { hasType, isWithin, lengthWithin, sizeWithin, upperBounds } from '../guards.js'
import { type Checked, readsBack, type Target, withinBounds } from './change.js'

interface Parsed {
  members: unknown[]
  /** Each is known to be read as it is written. */
  readable: boolean
}

/** True for a set, or for a list that is not a tuple. */
const isUniform = (outline: Outline, isSet: boolean): boolean =>
  outline.kind === (isSet ? 'set' : 'list') && !outline.members

/** The members that are added, parsed. Undefined when that takes the members that are stored. */
function parseMembers({ outline, origin, refuse }: Target, added: unknown[], isSet: boolean): Parsed | undefined {
  if (!isUniform(outline, isSet) || !outline.element) {
    // No schema for one member can be seen, so they are tried as if they were the whole value.
    const { value, issues } = outline.validate(isSet ? withMembers(undefined, added) : added)
    return issues || kindOf(value) !== (isSet ? 'SET' : 'L') ? undefined : { members: membersOf(value), readable: true }
  }
  const element = outlineOf(outline.element)
  const members = added.map((member, i) => {
    const { value, issues = [] } = element.validate(member)
    refuse(issues, isSet ? undefined : i)
    return origin?.moved?.has(member) ? keptParts(member, member, value) : value
  })
  return { members, readable: members.every((member, i) => readsBack(element, added[i], member)) }
}

/** An append, a prepend, or a change to the members of a set. `start` is the schema's default. */
export function checkMembers(target: Target, asked: Action, start: unknown): Checked {
  const { outline, path, refuse } = target
  const [verb, operand] = asked
  const isSet = changesSet(verb)
  // Anything else is another attribute, or is refused when the request is built.
  if (kindOf(operand) !== 'L' && !(isSet && kindOf(operand) === 'SET')) {
    return { action: asked, needsOld: outline.kind === 'any' || typeof operand !== 'function' ? 'no' : 'toCheck' }
  }
  const adds = verb !== 'removeFromSet'
  const parsed = adds
    ? parseMembers(target, membersOf(operand), isSet)
    : { members: membersOf(operand), readable: true }
  if (!parsed) return { action: asked, needsOld: 'toApply', unparsed: true }

  const { members, readable } = parsed
  const action: Action = [verb, members]
  // Suppose a list has the default [1] and is not stored. DynamoDB would append to [], so the list must be there.
  const hasDefault = Array.isArray(start) && start.length > 0
  if (hasDefault && path.length === 1) return { action, needsOld: 'toApply' }
  if (outline.kind !== 'any' && !isUniform(outline, isSet)) return { action, needsOld: 'toCheck' }

  const count = isSet ? withMembers(undefined, members).size : members.length
  if (adds && !isWithin(count, upperBounds(outline.bounds))) refuse([{ message: `cannot hold ${count} more members.` }])
  const { needsOld, guards = [] } = withinBounds(action, outline, (bounds) =>
    isSet ? sizeWithin(path, adds, storedAt(target, members), bounds) : lengthWithin(path, count, bounds),
  )
  if (hasDefault) guards.push(hasType(path, 'L'))
  return { action, needsOld: readable && !isSetOfDates(target) ? needsOld : 'toCheck', guards }
}
