import { fail } from '@dynaloom/expressions/internal/errors'
import { distinctPaths, type Segment, valueAt } from '@dynaloom/expressions/internal/paths'
import { type Action, actionOf, applyWrites, type Write } from '@dynaloom/expressions/internal/resolvers'
import { addNumbers, kindOf, mapValues, withMembers, withoutMembers } from '@dynaloom/expressions/internal/values'
import { PROBE } from '../../tables/changes.js'
import { usualText } from '../values/dates.js'
import { storedForm } from '../values/forms.js'
import { isSetOfDates } from '../values/place.js'
import { namedMembers } from '../values/same.js'
import { changesSet, innerActions, pathReadBy, withOperand } from './actions.js'
import type { PartialChange } from './partial/change.js'

type Path = readonly Segment[]

/** Gives the content of an attribute before the update, by the entity's name for it. */
export type ContentOf = (name: string) => unknown

/** A value with objects in place of its Maps, so that paths can go into it. */
export function withoutMaps(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutMaps)
  const members = namedMembers(value)
  return members ? mapValues(members, withoutMaps) : value
}

/** The attributes that the operands of an action read. */
export function namesIn(action: Action): string[] {
  if (action[0] !== 'text') return innerActions(action).flatMap(namesIn)
  const path = pathReadBy(action)
  return path ? [path[0] as string] : []
}

/** The value that an action gives the path. Undefined removes it. */
function evaluate(path: Path, action: Action, before: ContentOf): unknown {
  const [verb, operand, otherOperand] = action
  const refuse = (message: string): never => fail('INVALID_UPDATE', message, path)
  const storedAt = (where: Path): unknown => valueAt(before(where[0] as string), where.slice(1))
  const resolve = (term: unknown): unknown => evaluate(path, actionOf(PROBE, term), before)
  const required = (value: unknown, ...kinds: string[]): unknown =>
    value !== undefined && (kinds.length === 0 || kinds.includes(`${kindOf(value)}`))
      ? value
      : refuse(`cannot be worked out: ${verb} meets a value that is missing or of the wrong type.`)
  const number = (term: unknown): unknown => required(resolve(term), 'N')
  switch (verb) {
    case 'set':
      return operand
    case 'remove':
      return
    case 'text':
      return storedAt(pathReadBy(action) ?? refuse('must be changed by Update.*, since a key or a rule reads it.'))
    case 'ifNotExists': {
      const source = otherOperand === undefined ? storedAt(path) : resolve(otherOperand)
      return source === undefined ? required(resolve(operand)) : source
    }
    case 'increment':
    case 'decrement':
      return addNumbers(required(storedAt(path) ?? 0, 'N'), number(operand), verb === 'increment' ? 1 : -1)
    case 'plus':
    case 'minus':
      return addNumbers(number(operand), number(otherOperand), verb === 'plus' ? 1 : -1)
    case 'append':
    case 'prepend': {
      const lists = [required(storedAt(path) ?? [], 'L'), required(resolve(operand), 'L')]
      return (verb === 'append' ? lists : lists.reverse()).flat()
    }
    default: {
      const change = verb === 'addToSet' ? withMembers : withoutMembers
      const set = change(required(storedAt(path) ?? new Set(), 'SET'), required(operand, 'SET', 'L'))
      if (set?.size) return set
      // Only a whole attribute can be an empty set.
      return path.length > 1 || storedAt(path) === undefined ? undefined : new Set()
    }
  }
}

/** The texts of some dates, each as the set has it if it has that date. */
function asInSet(texts: unknown, set: unknown): unknown {
  if (!Array.isArray(texts) || !(set instanceof Set)) return texts
  const wanted = new Set(texts)
  const held = [...set].filter((member) => wanted.has(usualText(member)))
  for (const member of held) wanted.delete(usualText(member))
  return [...wanted, ...held]
}

/** What DynamoDB would make of one attribute. No digit is lost, and what is not changed is the very value that it was. */
export function applyChanges(name: string, changes: readonly PartialChange[], before: ContentOf): unknown {
  distinctPaths(changes.map(({ path }) => path))
  const writes = changes.map(({ path, action, place }): Write => {
    const asContent = (operand: unknown): unknown => {
      const content = place ? storedForm(place.outline, operand, place.part) : operand
      const namesDates = place && changesSet(action[0]) && isSetOfDates(place)
      return namesDates ? asInSet(content, valueAt(before(name), path.slice(1))) : content
    }
    const value = evaluate(path, withOperand(action, asContent), before)
    if (value === undefined && action[0] === 'text')
      fail('INVALID_UPDATE', 'is set from an attribute that is missing.', path)
    return [path, withoutMaps(value)]
  })
  return valueAt(applyWrites({ [name]: before(name) }, writes), [name])
}
