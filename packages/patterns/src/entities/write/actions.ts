import type { Operand } from '@dynaloom/expressions'
import { type AnyPath, parsePath, type Segment } from '@dynaloom/expressions/internal/paths'
import { type Action, actionOf } from '@dynaloom/expressions/internal/resolvers'
import { kindOf, membersOf } from '@dynaloom/expressions/internal/values'
import { PROBE } from '../../tables/changes.js'

// An action is a verb and up to two operands. An operand is a value, or a function that gives another action.
//
//   ['increment', by]                  and likewise set, append, addToSet and the rest
//   ['plus', left, right]
//   ['ifNotExists', fallback, source]  with no source, it looks at the path that it changes
//   ['text', text, write]              `Update.path`, or the user's own function

type Verb = Action[0]

/** What `save` knows of a change beyond its action. It lets the parts that did not change keep their stored form. */
export interface Origin {
  /** Of a `set`: the value as it was read. */
  old?: unknown
  /** Of an `append`: the elements that come from a list elsewhere in the item. */
  moved?: ReadonlySet<unknown>
}

/** One change that the user asks for, not yet checked. */
export type AskedChange = readonly [path: readonly Segment[], action: Action, origin?: Origin]

export const isReplacement = (verb: Verb): boolean => verb === 'set' || verb === 'remove'
export const isIncrement = (verb: Verb): boolean => verb === 'increment' || verb === 'decrement'
export const isSum = (verb: Verb): boolean => verb === 'plus' || verb === 'minus'
export const extendsList = (verb: Verb): boolean => verb === 'append' || verb === 'prepend'
export const changesSet = (verb: Verb): boolean => verb === 'addToSet' || verb === 'removeFromSet'

/** True for `Update.ifNotExists(value)`, which gives a path its first value. */
export const isStart = ([verb, fallback, source]: Action): boolean =>
  verb === 'ifNotExists' && typeof fallback !== 'function' && source === undefined

export const setOrRemove = (value: unknown): Action => (value === undefined ? ['remove'] : ['set', value])

/** The function that wrote the text of a `text` action. Undefined for any other action. */
export const writerOf = ([verb, , write]: Action) =>
  verb === 'text' ? (write as Operand & { label?: AnyPath }) : undefined

/** The path in `Update.path(path)`. Undefined for any other action. */
export function pathReadBy(action: Action): readonly Segment[] | undefined {
  const label = writerOf(action)?.label
  return label === undefined ? undefined : parsePath(label)
}

/** The operands that are themselves actions. */
export const innerActions = ([, ...operands]: Action): Action[] =>
  operands.filter((operand) => typeof operand === 'function').map((operand) => actionOf(PROBE, operand))

/** The action, with the value or the members that it stores converted. */
export function withOperand(action: Action, convert: (value: unknown) => unknown): Action {
  const [verb, value, source] = action
  const storesValue = verb === 'set' || verb === 'ifNotExists' || extendsList(verb) || changesSet(verb)
  if (!storesValue || typeof value === 'function') return action
  return [verb, convert(changesSet(verb) && kindOf(value) === 'SET' ? membersOf(value) : value), source]
}
