import assert from 'node:assert/strict'
import * as dynaloom from '@dynaloom/expressions'
import { test } from 'uvu'
import { Key, TableName } from './support.js'

const { Condition: C, Update: U, ...builders } = dynaloom

function frozen(value) {
  if (typeof value === 'object' && value && !ArrayBuffer.isView(value))
    Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

// Every part of this has to be rewritten on its way into params.
const data = () => ({ gone: undefined, l: [{ gone: undefined }], m: new Map([['a', undefined]]), s: new Set([1, 1n]) })
const written = (field) => ({
  [field]: '#a = :a',
  ExpressionAttributeNames: { '#a': 'a', '#spare': 'b' },
  ExpressionAttributeValues: { ':a': data(), ':spare': 1 },
})
const condition = C.eq(frozen(['a', 0]), frozen(data()))
const guarded = () => ({ TableName, Key: { pk: new ArrayBuffer(1) }, ...written('ConditionExpression'), condition })
const update = frozen([data(), { z: U.addToSet(frozen([2, 1, 2])) }])
const projected = () => ({ TableName, Key, projection: ['m.x', ['m']] })

for (const [name, args] of Object.entries({
  getParams: () => [projected()],
  putParams: () => [{ TableName, Item: data(), condition }],
  updateParams: () => [{ ...guarded(), update }],
  deleteParams: () => [guarded()],
  conditionCheckParams: () => [guarded()],
  queryParams: () => [{ TableName, keyCondition: Key, ...written('FilterExpression'), filter: condition }],
  scanParams: () => [{ TableName, ...written('FilterExpression'), filter: condition }],
  addParams: () => [
    { Key, ...written('ConditionExpression') },
    { condition, update },
  ],
  transactWriteParams: () => [{ TransactItems: [false, { Update: { ...guarded(), update } }] }],
  transactGetParams: () => [{ TransactItems: [{ Get: projected() }] }],
  batchGetParams: () => [{ RequestItems: { app: { Keys: [Key, Key], projection: ['a'] } } }],
  batchWriteParams: () => [{ RequestItems: { app: [{ PutRequest: { Item: data() } }] } }],
  itemSize: () => [data()],
})) {
  test(`${name} leaves its arguments alone, and returns plain data`, () => {
    const given = frozen(args())
    const result = builders[name](...given)
    assert.deepEqual(given, args())
    assert.deepEqual(structuredClone(result), builders[name](...given))
  })
}

test('diff leaves its arguments alone', () => {
  const [before, after] = frozen([data(), { ...data(), l: [] }])
  assert.equal(Object.keys(U.diff(before, after)).length, 1)
  assert.deepEqual([before, after], [data(), { ...data(), l: [] }])
})

test.run()
