import { ALWAYS, all, isSkipped } from '../conditions/logic.js'
import { resolve, resolving } from '../conditions/resolve.js'
import type { Resolver } from '../conditions/types.js'
import { checkLimit, fail } from '../error.js'
import { createPlaceholders, type Placeholders } from '../expression.js'
import { MAX_EXPRESSION_BYTES, MAX_OPERATORS } from '../limits.js'
import { kindOf } from '../values/kind.js'
import { checkTally } from '../values/storable.js'
import type { Item, Skipped } from '../values/types.js'
import { keepUsedPlaceholders } from './hand-written.js'

/** Adds the expressions for some of `parts` to `params`, which is the builder's own copy. */
export type AddParts = (params: Item, exp: Placeholders, parts: Item) => void

/**
 * Copies the native fields, which all start with a capital. Both SDKs ignore a field that they do not know, so a
 * misspelt or misplaced part is refused here: it would drop a guard.
 */
export function nativeFields(input: Item, allowed: readonly string[]): Item {
  if (kindOf(input) !== 'M') fail('INVALID_PARAMS', 'Params must be an object.')
  const params: Item = {}
  for (const field in input) {
    const value = input[field]
    if (value === undefined) continue
    if (field < '[' && typeof value !== 'function') params[field] = value
    else if (!allowed.includes(field)) {
      fail('INVALID_PARAMS', `"${field}" does not fit here. Use ${['native fields', ...allowed].join(', ')}.`)
    }
  }
  return params
}

/** Runs `add`, and gives `params` the placeholders that result. */
export function build(params: Item, parts: Item, add: AddParts): any {
  const tally = { bytes: 0 }
  let written = false
  let legacy: string | undefined
  for (const field in params) {
    if (field.includes('Expression')) written = true
    else if (field.length > 7 && LEGACY_FIELDS.test(field) && params[field]) legacy = field
  }
  if (written) keepUsedPlaceholders(params, tally)

  const foreign = resolving.foreign
  const exp = createPlaceholders(params.ExpressionAttributeNames, params.ExpressionAttributeValues)
  add(params, exp, parts)
  if (exp.names) params.ExpressionAttributeNames = exp.names
  if (exp.values) params.ExpressionAttributeValues = exp.values
  if (resolving.foreign !== foreign) keepUsedPlaceholders(params)

  if (legacy && exp.names) fail('INVALID_PARAMS', `${legacy} cannot be mixed with expressions. Rewrite it as one.`)
  exp.bytes += tally.bytes
  checkTally(exp)
  return params
}

const LEGACY_FIELDS = /^(Expected|Attribute(Updates|sToGet)|KeyConditions|(Query|Scan)Filter|ConditionalOperator)$/

/** Throws when finished text is past a limit. `operators` matches what DynamoDB counts as one. */
export function checkText(field: string, text: string, operators?: RegExp): string {
  // An operator and its operand take at least three bytes, so short text needs no count.
  if (text.length > MAX_OPERATORS * 3) {
    const fix = 'Split the request, or simplify it.'
    checkLimit(field, text.length, MAX_EXPRESSION_BYTES, 'bytes', fix)
    if (operators) checkLimit(field, text.match(operators)?.length ?? 0, MAX_OPERATORS, 'operators', fix)
  }
  return text
}

const CONDITION_OPERATORS = /[=<>]+|(?<![\w#:])(?:and|or|not|in)\b|\w\s*\(/gi

/** The text of a condition or filter, joined by AND to the hand-written one. Undefined when it always holds. */
export function conditionText(field: string, exp: Placeholders, given: Resolver | Skipped, written?: string) {
  if (isSkipped(given) || given === ALWAYS) return
  // The AND of a BETWEEN stands for the whole operator in the count.
  return checkText(field, resolve(written ? all([() => written, given]) : given, exp, true), CONDITION_OPERATORS)
}
