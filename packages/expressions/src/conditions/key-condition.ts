import { checkLimit, fail } from '../error.js'
import { type Placeholders, valueText } from '../expression.js'
import { join } from '../join.js'
import { MAX_KEY_ATTRIBUTES } from '../limits.js'
import { nameId } from '../names.js'
import type { Slot } from '../prepared/types.js'
import { storableKeyValue } from '../values/key.js'
import type { Item } from '../values/types.js'

export type KeyOperator = '=' | '<' | '<=' | '>' | '>=' | 'BETWEEN' | 'begins_with'

export type KeyTest<V = unknown> = readonly [operator: KeyOperator, value: V, upper?: V]

/** A test on one key attribute of type `V`. Calling it gives its operator and operands. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export type KeyCondition<V = any> = () => KeyTest<V>

export const KEY_OPERATORS = ['=', '<', '<=', '>', '>=', 'BETWEEN', 'begins_with']

type Wide<V> = V extends string ? string : V extends number ? number : V

/** The `keyCondition` of a query: a plain value means equality. */
export type KeyConditions<T = unknown> = unknown extends T
  ? Item
  : { readonly [K in keyof T]?: NonNullable<T[K]> | Slot<NonNullable<T[K]>> | KeyCondition<Wide<NonNullable<T[K]>>> }

/**
 * The tests that a query can make on a sort key.
 * @example
 * queryParams({ TableName: 'app', keyCondition: { pk: 'USER#1', sk: KeyCondition.beginsWith('ORDER#') } })
 */
export const KeyCondition = {
  /** Equal: the same as the plain value. */
  eq:
    <V>(value: V | Slot<V>): KeyCondition<V> =>
    () => ['=', value as V],
  /** Less than. */
  lt:
    <V>(value: V | Slot<V>): KeyCondition<V> =>
    () => ['<', value as V],
  /** Less than or equal. */
  le:
    <V>(value: V | Slot<V>): KeyCondition<V> =>
    () => ['<=', value as V],
  /** Greater than. */
  gt:
    <V>(value: V | Slot<V>): KeyCondition<V> =>
    () => ['>', value as V],
  /** Greater than or equal. */
  ge:
    <V>(value: V | Slot<V>): KeyCondition<V> =>
    () => ['>=', value as V],
  /** From `from` to `to`, both included. */
  between:
    <V>(from: V | Slot<V>, to: V | Slot<V>): KeyCondition<V> =>
    () => ['BETWEEN', from as V, to as V],
  /** Starts with a string or binary. On a table from `defineTable`, also with the leading parts of a tuple. */
  beginsWith:
    <V extends string | object>(prefix: V | Slot<V>): KeyCondition<V> =>
    () => ['begins_with', prefix as V],
}

/** The operator and operands of a `KeyCondition`, or of a plain value. */
export function keyTestOf(test: unknown, name: string): KeyTest {
  if (typeof test !== 'function') return ['=', test]
  // A Condition is a function too, but one that takes an argument.
  const parts = test.length === 0 && test()
  if (!Array.isArray(parts) || !KEY_OPERATORS.includes(parts[0])) {
    fail('INVALID_KEY_CONDITION', 'needs a plain value or a KeyCondition.*.', [name])
  }
  return parts as unknown as KeyTest
}

/** The text of a key condition. Unless it stands `alone`, hand-written text may hold the partition key. */
export function keyConditionText(exp: Placeholders, conditions: Item, names: string[], alone: boolean): string {
  checkLimit('The key condition', names.length, MAX_KEY_ATTRIBUTES * 2, 'attributes')
  let text = ''
  let ranged: string | undefined
  for (const name of names) {
    const given = conditions[name]
    const test = typeof given === 'function' ? keyTestOf(given, name) : undefined
    const operator = test ? test[0] : '='
    const value = test ? test[1] : given
    if (operator !== '=') {
      if (ranged) fail('INVALID_KEY_CONDITION', `is a second range, after "${ranged}". Make one an equality.`, [name])
      ranged = name
    }
    // Every key starts with nothing, but DynamoDB refuses an empty value.
    if (operator === 'begins_with' && (value === '' || value?.byteLength === 0)) continue
    const key = nameId(exp, name)
    const id = valueText(exp, storableKeyValue(value, name), name, operator)
    let term =
      operator === 'begins_with'
        ? join('begins_with(', join(key, ', ', id), ')')
        : join(key, operator === '=' ? ' = ' : join(' ', operator, ' '), id)
    if (operator === 'BETWEEN')
      term = join(term, ' AND ', valueText(exp, storableKeyValue(test?.[2], name), name, 'AND'))
    text = text ? join(text, ' AND ', term) : term
  }
  if (alone && names.length === (ranged ? 1 : 0)) {
    fail('INVALID_KEY_CONDITION', 'keyCondition needs the partition key, with a plain value.')
  }
  return text
}
