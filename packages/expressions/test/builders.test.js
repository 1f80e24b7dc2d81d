import assert from 'node:assert/strict'
import {
  Condition as C,
  conditionCheckParams,
  deleteParams,
  getParams,
  putParams,
  queryParams,
  scanParams,
  updateParams,
} from '@dynaloom/expressions'
import { test } from 'uvu'
import { Key, refuses, TableName } from './support.js'

const condition = C.exists('a')
const guarded = { ConditionExpression: 'attribute_exists(#n0)', ExpressionAttributeNames: { '#n0': 'a' } }

test('with no parts, native fields pass through', () => {
  for (const [build, input] of [
    [getParams, { TableName, Key, ConsistentRead: true }],
    [putParams, { TableName, Item: Key, ReturnValues: 'ALL_OLD' }],
    [updateParams, { TableName, Key, FieldOfTheFuture: 1 }],
    [deleteParams, { TableName, Key, Expected: { a: { Exists: false } } }],
    [queryParams, { TableName, KeyConditions: {} }],
    [scanParams, { TableName, Segment: 0, TotalSegments: 2 }],
  ]) {
    assert.deepEqual(build({ ...input, Limit: undefined }), input)
    assert.notEqual(build(input), input)
  }
})

test('each write takes a condition', () => {
  assert.deepEqual(putParams({ TableName, Item: Key, condition }), { TableName, Item: Key, ...guarded })
  for (const build of [updateParams, deleteParams, conditionCheckParams]) {
    assert.deepEqual(build({ TableName, Key, condition }), { TableName, Key, ...guarded })
  }
})

test('the parts of one request share placeholders', () => {
  assert.deepEqual(updateParams({ TableName, Key, condition: C.lt('a', 2), update: { a: 1 } }), {
    TableName,
    Key,
    UpdateExpression: 'SET #n0 = :v0',
    ConditionExpression: '#n0 < :v1',
    ExpressionAttributeNames: { '#n0': 'a' },
    ExpressionAttributeValues: { ':v0': 1, ':v1': 2 },
  })
  assert.deepEqual(queryParams({ TableName, projection: ['a'], filter: condition, keyCondition: { pk: 1 } }), {
    TableName,
    KeyConditionExpression: '#n0 = :v0',
    FilterExpression: 'attribute_exists(#n1)',
    ProjectionExpression: '#n1',
    ExpressionAttributeNames: { '#n0': 'pk', '#n1': 'a' },
    ExpressionAttributeValues: { ':v0': 1 },
  })
})

test('a ConditionCheck always has a condition', () => {
  refuses(() => conditionCheckParams({ TableName, Key }), 'INVALID_CONDITION')
  assert.equal(
    conditionCheckParams({ TableName, Key, condition: C.and() }).ConditionExpression,
    '(attribute_exists(#n0) OR attribute_not_exists(#n0))',
  )
})

test('a misspelt or misplaced part is refused', () => {
  refuses(() => putParams({ TableName, Item: Key, filter: condition }), 'INVALID_PARAMS', /"filter"/)
  refuses(() => deleteParams({ TableName, Key, conditions: condition }), 'INVALID_PARAMS', /"conditions"/)
  refuses(() => deleteParams({ TableName, Key, Condition: condition }), 'INVALID_PARAMS', /"Condition"/)
  refuses(() => deleteParams({ TableName, Key, ConditionExpression: condition }), 'INVALID_PARAMS')
  refuses(() => scanParams({ TableName, keyCondition: Key }), 'INVALID_PARAMS')
  refuses(() => scanParams(), 'INVALID_PARAMS')
})

test('legacy fields do not mix with expressions', () => {
  refuses(() => deleteParams({ TableName, Key, Expected: {}, condition }), 'INVALID_PARAMS', /Expected/)
})

test('a key is one or two scalars that are not empty', () => {
  for (const Key of [undefined, {}, { a: 1, b: 2, c: 3 }, { pk: '' }, { pk: null }, { pk: 'p', sk: undefined }]) {
    refuses(() => getParams({ TableName, Key }), 'INVALID_KEY')
  }
  assert.deepEqual(getParams({ TableName, Key: { pk: Uint8Array.of(1).buffer } }).Key, { pk: Uint8Array.of(1) })
  assert.equal(getParams({ TableName, Key: { pk: 'é'.repeat(1024) } }).Key.pk.length, 1024)
  for (const pk of ['é'.repeat(1025), new Uint8Array(2049)]) {
    refuses(() => getParams({ TableName, Key: { pk } }), 'LIMIT_EXCEEDED', /"pk"/)
  }
})

test('an item that only looks like a plain object is refused', () => {
  for (const Item of [Object.assign([1], { constructor: Object }), Object.create({ a: 1 })]) {
    refuses(() => putParams({ TableName, Item }), 'INVALID_VALUE', /must be an object of attributes/)
  }
})

test.run()
