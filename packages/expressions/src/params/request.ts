import { ALWAYS, all, isSkipped } from '../conditions/logic.js'
import { type Resolver, resolve, resolving } from '../conditions/resolve.js'
import { checkLimit, fail } from '../error.js'
import { createPlaceholders, type Placeholders } from '../expression.js'
import { MAX_EXPRESSION_BYTES, MAX_OPERATORS } from '../limits.js'
import { namesGiven, takeNames } from '../names.js'
import { isObject } from '../values/kind.js'
import { checkTally } from '../values/storable.js'
import type { Item, Skipped } from '../values/types.js'
import { EXPRESSION_FIELDS, keepUsedPlaceholders } from './hand-written.js'

/** Adds the expressions for some of `parts` to `params`, which is the builder's own copy. */
export type AddParts = (params: Item, exp: Placeholders, parts: Item) => void

const AFTER_CAPITALS = 91

/**
 * Copies the native fields, which all start with a capital. Both SDKs ignore a field that they do not know, so a
 * misspelt or misplaced part is refused here: it would drop a guard.
 */
export function nativeFields(input: Item, allowed: readonly string[]): Item {
  if (!isObject(input)) fail('INVALID_PARAMS', 'Params must be an object.')
  const params: Item = {}
  for (const field in input) {
    const value = input[field]
    if (value === undefined) continue
    // Spelt out, the commonest fields are set faster.
    if (typeof value !== 'function' && field === 'TableName') params.TableName = value
    else if (typeof value !== 'function' && field === 'Key') params.Key = value
    else if (typeof value !== 'function' && field.charCodeAt(0) < AFTER_CAPITALS) params[field] = value
    else if (!allowed.includes(field)) {
      fail('INVALID_PARAMS', `"${field}" does not fit here. Use ${['native fields', ...allowed].join(', ')}.`)
    }
  }
  return params
}

/** Runs `add`, and gives `params` the placeholders that result. The user's native fields make them whole `Params`. */
export function build<Params extends Item = Item>(params: Item, parts: Item, add: AddParts): Params {
  let written = false
  let legacy: string | undefined
  for (const field in params) {
    if (field.length < 8 || field === 'TableName') continue
    if (field.includes('Expression')) written = true
    // KeyConditions alone may stand beside a filter and a projection.
    else if (LEGACY_FIELDS.includes(field) && params[field] && field !== 'KeyConditions') legacy = field
  }
  const exp = written ? placeholdersAround(params) : createPlaceholders()
  const handWrittenBytes = exp.bytes
  const { foreign } = resolving
  exp.bytes = 0
  add(params, exp, parts)
  const names = namesGiven(exp)
  if (names) params.ExpressionAttributeNames = merged(exp.takenNames, names)
  if (exp.valueCount > 0) params.ExpressionAttributeValues = merged(exp.takenValues, exp.values)
  if (resolving.foreign !== foreign) keepUsedPlaceholders(params)

  if (legacy && EXPRESSION_FIELDS.some((field) => params[field])) {
    fail('INVALID_PARAMS', `${legacy} cannot be mixed with expressions. Rewrite it as one.`)
  }
  exp.bytes += handWrittenBytes
  checkTally(exp)
  return params as Params
}

function placeholdersAround(params: Item): Placeholders {
  const exp = createPlaceholders()
  keepUsedPlaceholders(params, exp)
  exp.written = params
  exp.takenValues = params.ExpressionAttributeValues
  if (params.ExpressionAttributeNames) takeNames(exp, params.ExpressionAttributeNames)
  return exp
}

const merged = (taken: Item | undefined, ours: Item): Item => (taken ? { ...taken, ...ours } : ours)

/** What came before expressions. */
export const LEGACY_FIELDS = [
  'AttributesToGet',
  'AttributeUpdates',
  'ConditionalOperator',
  'Expected',
  'KeyConditions',
  'QueryFilter',
  'ScanFilter',
]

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

// In text that only our own resolvers wrote: a comparator, AND, OR, NOT, IN or a function. It is several times quicker.
const OWN_OPERATORS = /[=<>DRT] |IN |[a-z]\(/g
const CONDITION_OPERATORS = /[=<>]+|(?<![\w#:])(?:and|or|not|in)\b|\w\s*\(/gi

/** The text of a condition or filter, joined by AND to the hand-written one. Undefined when it always holds. */
export function conditionText(field: string, exp: Placeholders, given: Resolver | Skipped, written?: string) {
  if (isSkipped(given) || given === ALWAYS) return
  // The AND of a BETWEEN stands for the whole operator in the count.
  const { foreign } = resolving
  const text = resolve(written ? all([() => written, given]) : given, exp, true)
  return checkText(field, text, resolving.foreign === foreign && !exp.takenNames ? OWN_OPERATORS : CONDITION_OPERATORS)
}
