import type { Expression } from '@dynaloom/expressions'
import {
  type Action,
  actionOf,
  addNumbers,
  applyWrites,
  distinctPaths,
  fail,
  kindOf,
  parsePath,
  type Segment,
  valueAt,
  withMembers,
  withoutMembers,
} from '@dynaloom/expressions/internal'
import { changeFor, type PathAction, PROBE } from '../../tables/changes.js'
import type { Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import type { Read } from '../define/rules.js'
import { storedExpression } from '../stored-names.js'

// A partial change is one that does not give an attribute's whole new value: an increment, or a change inside a map.

type Segments = readonly Segment[]

/** True for `ifNotExists` of a plain value, on a whole attribute. */
export const isPlainStart = ([path, [verb, first, second]]: PathAction): boolean =>
  verb === 'ifNotExists' && path.length === 1 && typeof first !== 'function' && second === undefined

function outcome(path: Segments, [verb, first, second]: Action, before: Read): any {
  const at = (where: Segments): any => valueAt(before(where[0] as string), where.slice(1))
  const need = (value: any, ...kinds: string[]): any =>
    value !== undefined && (kinds.length === 0 || kinds.includes(`${kindOf(value)}`))
      ? value
      : fail(
          'INVALID_UPDATE',
          `cannot be worked out: ${verb} meets a value that is missing or of the wrong type.`,
          path,
        )
  const loose = (operand: unknown): any => outcome(path, actionOf(PROBE, operand), before)
  const number = (operand: unknown): unknown => need(loose(operand), 'N')
  switch (verb) {
    case 'set':
      return first
    case 'remove':
      return
    case 'text':
      return at(
        parsePath(
          second.label ?? fail('INVALID_UPDATE', 'must be changed by Update.*, since a key or a rule reads it.', path),
        ),
      )
    case 'ifNotExists': {
      const source = second === undefined ? at(path) : loose(second)
      return source === undefined ? need(loose(first)) : source
    }
    case 'increment':
    case 'decrement':
      return addNumbers(need(at(path) ?? 0, 'N'), number(first), verb === 'increment' ? 1 : -1)
    case 'plus':
    case 'minus':
      return addNumbers(number(first), number(second), verb === 'plus' ? 1 : -1)
    case 'append':
    case 'prepend': {
      const lists = [need(at(path) ?? [], 'L'), need(loose(first), 'L')]
      return verb === 'append' ? [...lists[0], ...lists[1]] : [...lists[1], ...lists[0]]
    }
    default: {
      const change = verb === 'addToSet' ? withMembers : withoutMembers
      const set = change(need(at(path) ?? new Set(), 'SET'), need(first, 'SET', 'L'))
      // Only a whole attribute can be an empty set.
      return set?.size ? set : path.length > 1 || at(path) === undefined ? undefined : new Set()
    }
  }
}

/** What DynamoDB would make of the attribute. */
export function applied(name: string, actions: readonly PathAction[], before: Read): unknown {
  const writes = actions.map(([path, action]) => {
    const value = outcome(path, action, before)
    if (value === undefined && action[0] === 'text')
      fail('INVALID_UPDATE', 'is set from an attribute that is missing.', path)
    return [path, value] as const
  })
  distinctPaths(actions.map(([path]) => path))
  return actions[0][0].length === 1 ? writes[0][1] : valueAt(applyWrites({ [name]: before(name) }, writes), [name])
}

/** An action whose operands name stored attributes. */
export function storedAction(model: Model, [verb, first, second]: Action): Action {
  const refuse = ({ name }: Field): never =>
    fail('INVALID_UPDATE', 'has a codec, so DynamoDB cannot copy it or compute with it. Pass its value.', [name])
  if (verb === 'text') return [verb, first, (exp: Expression) => second(storedExpression(model, exp, refuse))]
  const operand = (given: unknown): unknown =>
    typeof given === 'function' ? changeFor(storedAction(model, actionOf(PROBE, given))) : given
  return [verb, operand(first), operand(second)]
}
