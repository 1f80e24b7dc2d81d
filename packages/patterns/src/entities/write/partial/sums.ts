import { Update } from '@dynaloom/expressions'
import type { Segment } from '@dynaloom/expressions/internal/paths'
import { type Action, actionOf } from '@dynaloom/expressions/internal/resolvers'
import { addNumbers, equalValues, isStorableNumber, kindOf, toDecimal } from '@dynaloom/expressions/internal/values'
import { PROBE } from '../../../tables/changes.js'
import type { Bound } from '../../values/outlines/sketch.js'
import { pathReadBy } from '../actions.js'
import { sumWithin } from '../guards.js'
import { type Checked, type Target, withinBounds } from './change.js'

/** Stands for an amount that only DynamoDB knows, as an operand that names another attribute does. */
const UNKNOWN_AMOUNT = (): void => {}

/** 0.99999999999999999 is less than 1, but is read as 1. So a sum must stay a whole double short of such a limit. */
function withRoomToRound(bound: Bound): Bound {
  const [comparator, limit] = bound
  if (typeof limit !== 'number' || limit === 0 || comparator === 'le' || comparator === 'ge') return bound
  const step = Math.abs(limit) * Number.EPSILON
  return comparator === 'lt' ? ['le', limit - step] : ['ge', limit + step]
}

/** An `action` that adds `by` to the stored number, or to `start` where there is none. */
function checkAdding(
  { outline, path, refuse }: Target,
  action: Action,
  start: unknown,
  by: unknown,
  sign: number,
): Checked {
  if (outline.kind === 'any' || (typeof by !== 'function' && !isStorableNumber(by))) return { action, needsOld: 'no' }
  if (outline.kind !== 'number' && outline.kind !== 'bigint') return { action, needsOld: 'toCheck' }
  const whole = outline.whole || outline.kind === 'bigint'
  if (kindOf(by) !== 'N') return { action, needsOld: whole || outline.bounds?.length ? 'toCheck' : 'no' }
  const [, digits, exponent] = toDecimal(by) ?? [0, '', 0]
  if (whole && digits.length > exponent) refuse([{ message: 'is a whole number, so it can change only by one.' }])
  return withinBounds(action, outline, (bounds) =>
    sumWithin(path, start, addNumbers(0, by, sign), whole ? bounds : bounds.map(withRoomToRound)),
  )
}

/** An increment or a decrement, which starts from `start`, the schema's default. */
export function checkIncrement(target: Target, [verb, by]: Action, start: unknown): Checked {
  const from = kindOf(start) === 'N' ? start : 0
  const adds = verb === 'increment'
  // DynamoDB would start from 0, so a default of 5 makes it `if_not_exists(path, 5) + by`.
  const action: Action = from ? [adds ? 'plus' : 'minus', Update.ifNotExists(from), by] : [verb, by]
  return checkAdding(target, action, from, by, adds ? 1 : -1)
}

/** The number that a term has when nothing is stored, if the term is the target's own value. */
function ownStart({ outline }: Target, term: Action, path: readonly Segment[]): unknown {
  if (equalValues(pathReadBy(term), path)) return 0
  const [verb, fallback, source] = term
  const isOwn = verb === 'ifNotExists' && source === undefined && kindOf(fallback) === 'N'
  return isOwn && !outline.validate(fallback).issues ? fallback : undefined
}

/** `plus` or `minus`. `{ n: Update.plus(Update.path('n'), 1) }` is an increment by another name, and is checked as one. */
export function checkSum(target: Target, action: Action, path: readonly Segment[]): Checked {
  const [verb, left, right] = action
  const start = ownStart(target, actionOf(PROBE, left), path)
  return checkAdding(target, action, start, start === undefined ? UNKNOWN_AMOUNT : right, verb === 'plus' ? 1 : -1)
}
