import assert from 'node:assert/strict'
import { checkParams } from '@dynaloom/expressions/inspect'
import { test } from 'uvu'
import { Key, TableName, times } from '../support.js'
import { condition, update } from './support.js'

const found = (params) => checkParams(params).map(({ code, field }) => `${code} ${field}`)
const withValue = (value) => condition('a = :v', { ExpressionAttributeValues: { ':v': value } })

test('valid params of each operation have no problems', () => {
  for (const params of [
    { TableName, Key, ConsistentRead: true, Limit: undefined },
    {
      TableName: 'arn:aws:dynamodb:us-east-1:123456789012:table/app',
      Item: { ...Key, sizes: { S: 1 }, m: { S: 'a', M: 'b' } },
    },
    { TableName, ExclusiveStartKey: { ...Key, gsi: 1 }, FilterExpression: null },
    { TableName, Key, Expected: { a: { Exists: false } } },
    { TransactItems: [{ Update: update('REMOVE a') }, { Put: { TableName, Item: { pk: 'q' } } }] },
    { TransactItems: [{ Get: { TableName, Key } }] },
    { RequestItems: { app: { Keys: [Key], ProjectionExpression: 'a' } } },
    { RequestItems: { app: times(25, (pk) => ({ PutRequest: { Item: { pk } } })) } },
  ]) {
    assert.deepEqual(checkParams(params), [])
  }
})

test('placeholders that are unused, misnamed or unfit', () => {
  const ExpressionAttributeNames = { '#b': 'b', c: 'c', ':one': 'd' }
  assert.deepEqual(
    checkParams(condition('a = :one', { ExpressionAttributeNames })).map(
      ({ code, fix }) => `${code} ${fix.slice(0, 14)}`,
    ),
    ['UNUSED_PLACEHOLDER Remove it, or ', 'UNUSED_PLACEHOLDER Name it with #', 'UNUSED_PLACEHOLDER Name it with #'],
  )
  assert.deepEqual(found({ ExpressionAttributeValues: {} }), ['INVALID_PARAMS ExpressionAttributeValues'])
  assert.deepEqual(found(condition('#b = a', { ExpressionAttributeNames: { '#b': '' } })), [
    'INVALID_VALUE ExpressionAttributeNames',
  ])
  assert.equal(found(withValue(undefined))[0], 'UNDEFINED_PLACEHOLDER ConditionExpression')
  assert.deepEqual(found(withValue('x'.repeat(2 ** 21 + 1))), ['LIMIT_EXCEEDED ExpressionAttributeValues'])
  const [{ message, fix }] = checkParams(withValue({ at: new Date() }))
  assert.deepEqual(
    [message, fix],
    ['":v.at" is a Date, which DynamoDB cannot store.', 'Use toISOString() or getTime().'],
  )
})

test('values that are already marshalled are reported once', () => {
  for (const value of [
    { S: 'a' },
    { N: '1' },
    { BOOL: false },
    { NULL: true },
    { SS: ['a'] },
    { L: [] },
    { M: {} },
    { B: Uint8Array.of(1) },
  ]) {
    const params = { ...withValue(value), ConditionExpression: 'a < :v' }
    assert.deepEqual(found(params), ['ALREADY_MARSHALLED ExpressionAttributeValues'])
  }
  assert.deepEqual(found({ Key: { pk: { S: 'p' }, sk: { S: 's' } } }), ['ALREADY_MARSHALLED Key'])
  assert.match(checkParams({ Item: { ...Key, n: { N: '1' } } })[0].message, /: n\.$/)
})

test('fields that are unknown, unfit or do not belong together', () => {
  for (const [params, expected] of [
    [null, 'INVALID_PARAMS '],
    [{ Key, condition: () => '' }, 'INVALID_PARAMS condition'],
    [{ Key, ConditionExpresion: 'a = b' }, 'INVALID_PARAMS ConditionExpresion'],
    [{ Key, ConditionExpression: () => '' }, 'INVALID_PARAMS ConditionExpression'],
    [{ Key, FilterExpression: 'a = b' }, 'INVALID_PARAMS FilterExpression'],
    [condition('a = b', { Expected: {} }), 'INVALID_PARAMS Expected'],
    [{ TableName: undefined, Key }, 'INVALID_PARAMS TableName'],
    [{ Key: { pk: '' } }, 'INVALID_KEY Key'],
    [{ ExclusiveStartKey: {} }, 'INVALID_KEY ExclusiveStartKey'],
    [{ Item: 'text' }, 'INVALID_VALUE Item'],
    [{ Item: { a: 'x'.repeat(409_600) } }, 'LIMIT_EXCEEDED Item'],
  ]) {
    assert.deepEqual(found(params), [expected])
  }
})

test('transactions are checked action by action, and as a whole', () => {
  const Delete = { TableName, Key }
  assert.deepEqual(found({ Update: update('SET a') }), ['INVALID_SYNTAX Update.UpdateExpression'])
  for (const [TransactItems, expected] of [
    [[{ Delete }, { Update: update('SET a') }], 'INVALID_SYNTAX TransactItems[1].Update.UpdateExpression'],
    [[{ Delete }, { Delete }], 'DUPLICATE_KEY TransactItems'],
    [[{ Delete }, false], 'INVALID_PARAMS TransactItems'],
    [[], 'INVALID_PARAMS TransactItems'],
    [[{ Update: Delete }], 'INVALID_UPDATE TransactItems'],
    [[{ ConditionCheck: Delete }], 'INVALID_CONDITION TransactItems'],
    [times(101, (pk) => ({ Delete: { TableName, Key: { pk } } })), 'LIMIT_EXCEEDED TransactItems'],
  ]) {
    assert.deepEqual(found({ TransactItems }), [expected])
  }
})

test('batches are checked entry by entry, and as a whole', () => {
  for (const [app, expected] of [
    [undefined, 'INVALID_PARAMS RequestItems'],
    [[], 'INVALID_PARAMS RequestItems'],
    [[{ Item: Key }], 'INVALID_PARAMS RequestItems'],
    [[{ PutRequest: { Item: { a: Number.NaN } } }], 'INVALID_VALUE RequestItems.app[0].PutRequest.Item'],
    [[{ PutRequest: { Item: { ...Key, a: 1 } } }, { DeleteRequest: { Key } }], 'DUPLICATE_KEY RequestItems'],
    [times(26, (pk) => ({ DeleteRequest: { Key: { pk } } })), 'LIMIT_EXCEEDED RequestItems'],
    [{ Keys: [Key, { pk: null }] }, 'INVALID_KEY RequestItems.app.Keys[1]'],
    [{ Keys: [Key], ProjectionExpression: 'name' }, 'RESERVED_WORD RequestItems.app.ProjectionExpression'],
    [{ Keys: times(101, (pk) => ({ pk })) }, 'LIMIT_EXCEEDED RequestItems'],
  ]) {
    assert.deepEqual(found({ RequestItems: { app } }), [expected])
  }
})

test.run()
