import assert from 'node:assert/strict'
import { Condition, ExactNumber, Update } from '@dynaloom/expressions'
import { describeParams } from '@dynaloom/expressions/inspect'
import { test } from 'uvu'
import { Key, refuses, TableName, times, updated } from '../support.js'
import { condition, update } from './support.js'

const HIDE = { hideValues: true }
const lines = (params, options) => describeParams(params, options).split('\n')
const shown = (value) => describeParams({ Item: { a: value } }).slice('Item: { a: '.length, -2)

test('names and values stand in place of placeholders', () => {
  const params = updated(
    { 'a.b': ':v1', n: Update.increment(2) },
    { condition: Condition.eq(['AND', 0], null), ReturnValues: 'ALL_NEW' },
  )
  assert.deepEqual(lines(params), [
    'TableName: "app"',
    'Key: { pk: "p", sk: "s" }',
    'ReturnValues: "ALL_NEW"',
    'UpdateExpression: SET `a.b` = ":v1", n = if_not_exists(n, 0) + 2',
    'ConditionExpression: `AND`[0] = null',
  ])
})

test('each type of value has its own form', () => {
  for (const [value, text] of [
    ['a\n"b"', '"a\\n\\"b\\""'],
    [[10n ** 20n, new ExactNumber('0.10000000000000000001')], '[100000000000000000000, 0.10000000000000000001]'],
    [Uint8Array.of(0, 255).buffer, '0x00ff'],
    [new Set([1, 2]), 'Set(1, 2)'],
    [{ 'a\n`': {}, größe: new Map([['x', true]]) }, '{ `a\\n\\``: {}, größe: { x: true } }'],
    [[new Date(), undefined, Number.NaN], '[<Date>, undefined, NaN]'],
  ]) {
    assert.equal(shown(value), text)
  }
})

test('long and endless values are cut short', () => {
  const cycle = {}
  Object.assign(cycle, { a: cycle, b: [cycle, cycle] })
  for (const value of ['x'.repeat(1e6), new Uint8Array(1e6), times(1e4, String), cycle]) {
    assert.match(shown(value), /^(?=.*…).{150,600}$/)
  }
})

test('invalid text is shown as it is', () => {
  assert.equal(lines(update('SET #a\n:one,, #none = :none'))[1], 'UpdateExpression: SET a 1,, #none = :none')
  refuses(() => describeParams(undefined), 'INVALID_PARAMS')
})

test('transactions and batches list their requests', () => {
  const Delete = { TableName, Key: { pk: 1 } }
  const inner = ['  TableName: "app"', '  Key: { pk: 1 }']
  assert.deepEqual(lines({ TransactItems: [{ Delete }], ClientRequestToken: 't' }), [
    'ClientRequestToken: "t"',
    'TransactItems[0].Delete:',
    ...inner,
  ])
  assert.deepEqual(lines({ Delete }), ['Delete:', ...inner])
  assert.deepEqual(lines({ RequestItems: { app: { Keys: [{ pk: 1 }, { pk: 2 }] } } }), [
    'RequestItems.app:',
    '  Keys: { pk: 1 }, { pk: 2 }',
  ])
  const stream = [{ PutRequest: { Item: Key } }].values()
  assert.deepEqual(lines({ RequestItems: { app: stream } }), ['RequestItems: { app: <Array Iterator> }'])
  assert.equal([...stream].length, 1)
})

test('hideValues hides data wherever it is', () => {
  assert.deepEqual(lines(condition(`a[1] IN (:text, :set, 'secret', 42)`, { Key: { pk: 7 }, Limit: 5 }), HIDE), [
    'TableName: "app"',
    'ConditionExpression: a[1] IN (<string>, <set>, <string>, <number>)',
    'Key: { pk: <number> }',
    'Limit: 5',
  ])
  const data = { a: 'secret' }
  for (const params of [
    { Item: data, ExclusiveStartKey: data, Key: 'secret', Expected: { a: { Value: 'secret' } }, Statement: 'secret' },
    { TransactItems: [{ Put: { Item: data } }] },
    { RequestItems: { one: [{ DeleteRequest: { Key: data } }], other: { Keys: [data] } } },
  ]) {
    assert.match(describeParams(params), /secret/)
    assert.doesNotMatch(describeParams(params, HIDE), /secret/)
  }
})

test.run()
