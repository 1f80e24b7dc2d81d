import assert from 'node:assert/strict'
import { Condition } from '@dynaloom/expressions'
import { evaluate, explain } from '@dynaloom/expressions/inspect'
import { test } from 'uvu'
import { filtered, refuses } from '../support.js'
import { condition, keyCondition } from './support.js'

const item = { version: 4, a: '3', status: 'open', tags: new Set(['x', 'y']), m: { l: [null] }, 'dark-mode': false }
const lines = (text, options) => explain(condition(text), item, options).text.split('\n')

test('a false clause is given as data and as text', () => {
  const text = 'version = 3 is false: version is 4'
  assert.deepEqual(explain(filtered(Condition.eq('version', 3)), item), {
    holds: false,
    clauses: [{ clause: 'version = 3', path: 'version', actual: 4, text }],
    text,
  })
  assert.deepEqual(explain(condition('version > :three'), item), { holds: true, clauses: [], text: '' })
})

test('the text gives what the item has for each operand', () => {
  for (const [text, expected] of [
    ['#a = :three', 'a = 3 is false: a is "3"'],
    [':three >= version', '3 >= version is false: version is 4'],
    ['version  between\n:one and :three', 'version between 1 and 3 is false: version is 4'],
    ['m.l[0] IN (gone, gone)', 'm.l[0] IN (gone, gone) is false: m.l[0] is null, gone is missing'],
    ['size(tags) > :three', 'size(tags) > 3 is false: size(tags) is 2'],
    ['size(version) = :one', 'size(version) = 1 is false: version is 4, which has no size'],
    ['contains(tags, :text)', 'contains(tags, "open") is false: tags is Set("x", "y")'],
    ['#odd = :yes', '`dark-mode` = true is false: `dark-mode` is false'],
    [':one = :three', '1 = 3 is false'],
  ]) {
    assert.deepEqual(lines(text), [expected])
  }
})

test('only the clauses that decide the result are named', () => {
  const clauses = (text) => explain(condition(text), item).clauses.map(({ clause }) => clause)
  assert.deepEqual(clauses('(a = :one OR version > :one) AND b = :one AND #status = :text'), ['b = 1'])
  assert.deepEqual(clauses('a = :one OR version > :one AND b = :one'), ['a = 1', 'b = 1'])
  assert.deepEqual(clauses('NOT (a = :one OR #status = :text)'), ['NOT status = "open"'])
  assert.deepEqual(clauses('NOT (version > :one AND NOT a = :one)'), ['NOT version > 1', 'a = 1'])
})

test('an item that does not exist has no attributes', () => {
  assert.equal(evaluate(condition('attribute_not_exists(pk) AND a <> :one'), undefined), true)
  assert.deepEqual(explain(condition('a = b'), undefined).clauses, [
    { clause: 'a = b', path: 'a', text: 'a = b is false: the item does not exist' },
  ])
})

test('hideValues leaves only types, in the data too', () => {
  assert.deepEqual(explain(condition('a = :three'), item, { hideValues: true }).clauses, [
    { clause: 'a = <number>', path: 'a', text: 'a = <number> is false: a is <string>' },
  ])
  refuses(() => lines('a = b', { hide: true }), 'INVALID_OPTIONS', /hideValues/)
  refuses(() => lines('a = b', { hideValues: 'yes' }), 'INVALID_OPTIONS', /true or false/)
})

test('a query needs both its key condition and its filter, and params with neither pass', () => {
  const params = keyCondition('pk = :one', { FilterExpression: 'a = :three' })
  const items = [{ pk: 1n, a: 3 }, { pk: 2, a: 3 }, { pk: 1 }]
  assert.deepEqual(
    items.map((one) => evaluate(params, one)),
    [true, false, false],
  )
  assert.equal(evaluate({ TableName: 'app' }, item), true)
})

test('an action of a transaction can be passed as it is', () => {
  assert.equal(evaluate({ ConditionCheck: condition('version = :three') }, item), false)
})

test('items are read as they would be stored', () => {
  const params = condition('size(m) = :one AND size(b) = :three AND m.a = :one')
  assert.equal(
    evaluate(params, {
      m: new Map([
        ['a', 1],
        ['b', undefined],
      ]),
      b: new ArrayBuffer(3),
    }),
    true,
  )
  refuses(() => evaluate(params, { at: new Date() }), 'INVALID_VALUE', 'at')
  refuses(() => evaluate(params, null), 'INVALID_VALUE', /or undefined/)
})

test('params whose guard is invalid, or would go unread, are refused', () => {
  refuses(
    () => evaluate(condition('a = b OR status = :one'), item),
    'INVALID_CONDITION',
    /position 9: "status" is a reserved/,
  )
  refuses(() => evaluate(condition('a = b'.padEnd(5000)), item), 'LIMIT_EXCEEDED')
  refuses(() => evaluate({ ExpressionAttributeValues: { ':v': Number.NaN } }, item), 'INVALID_VALUE', /:v/)
  for (const params of ['a = b', { condition: Condition.exists('a') }, { Expected: {} }, { TransactItems: [] }]) {
    refuses(() => evaluate(params, item), 'INVALID_PARAMS')
  }
})

test.run()
