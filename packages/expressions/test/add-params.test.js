import assert from 'node:assert/strict'
import { addParams, Condition as C, KeyCondition as K, Update as U } from '@dynaloom/expressions'
import { test } from 'uvu'
import { filtered, Key, refuses, TableName, updated } from './support.js'

test('a hand-written condition is kept, and no placeholder collides', () => {
  const params = {
    TableName,
    Key,
    ConditionExpression: '#n0 = :v0 OR #s = :v2',
    ExpressionAttributeNames: { '#n0': 'x', '#s': 's' },
    ExpressionAttributeValues: { ':v0': null, ':v2': 2 },
  }
  assert.deepEqual(addParams(params, { condition: C.between('a', 3, 4), update: { s: 1 } }), {
    TableName,
    Key,
    UpdateExpression: 'SET #s = :v1',
    ConditionExpression: '((#n0 = :v0 OR #s = :v2) AND #n1 BETWEEN :v3 AND :v4)',
    ExpressionAttributeNames: { '#n0': 'x', '#s': 's', '#n1': 'a' },
    ExpressionAttributeValues: { ':v0': null, ':v1': 1, ':v2': 2, ':v3': 3, ':v4': 4 },
  })
})

test('parts can be added again and again', () => {
  const params = addParams(filtered(C.or(C.eq('a', 1), C.eq('b', 2))), { filter: C.eq('a', 3) })
  assert.equal(params.FilterExpression, '((#n0 = :v0 OR #n1 = :v1) AND #n0 = :v2)')
})

test('hand-written clauses are merged', () => {
  const params = updated(
    { x: 1, y: U.remove(), z: U.addToSet([1]) },
    {
      UpdateExpression: 'remove l [ 0 ], m . k set #set=list_append(if_not_exists(a, :add), :add), b = c add n:n',
      ExpressionAttributeNames: { '#set': 'a' },
      ExpressionAttributeValues: { ':add': [], ':n': 1 },
    },
  )
  assert.equal(
    params.UpdateExpression,
    'SET #set=list_append(if_not_exists(a, :add), :add), b = c, #n0 = :v0 REMOVE l [ 0 ], m . k, #n1 ADD n:n, #n2 :v1',
  )
})

test('no attribute of the given Key can change, however many it has', () => {
  refuses(() => addParams({ TableName, Key: { a: 1, b: 2, c: 3 } }, { update: { c: 4 } }), 'KEY_UPDATE', 'c')
  assert.equal(addParams({ TableName, Key: null }, { update: { c: 4 } }).UpdateExpression, 'SET #n0 = :v0')
})

test('a hand-written projection is checked with its names filled in', () => {
  const params = { TableName, ProjectionExpression: 'b.#a', ExpressionAttributeNames: { '#a': -1 } }
  refuses(() => addParams(params, { projection: ['c'] }), 'INVALID_PATH')
})

test('hand-written updates are checked with ours', () => {
  const fields = { UpdateExpression: 'REMOVE #m.x', ExpressionAttributeNames: { '#m': 'm' } }
  refuses(() => updated({ m: 1 }, fields), 'OVERLAPPING_PATHS', 'm.x')
  refuses(() => updated({ m: 1 }, { UpdateExpression: 'REMOVE pk' }), 'KEY_UPDATE', 'pk')
  refuses(() => updated({ m: 1 }, { UpdateExpression: 'a = b' }), 'INVALID_UPDATE')
})

test('a hand-written key condition is extended', () => {
  const params = { TableName, KeyConditionExpression: 'pk = :p', ExpressionAttributeValues: { ':p': 'p' } }
  assert.equal(addParams(params, { keyCondition: { sk: K.gt(1) } }).KeyConditionExpression, 'pk = :p AND #n0 > :v0')
  assert.deepEqual(addParams(params, { keyCondition: { sk: K.beginsWith('') } }), params)
  refuses(() => addParams(params, { keyCondition: { pk: 'q' } }), 'INVALID_KEY_CONDITION', 'pk')
  refuses(() => addParams(params, { filter: C.exists('pk') }), 'KEY_IN_FILTER', 'pk')
})

test('a hand-written filter cannot name a key', () => {
  const query = (FilterExpression, names) =>
    addParams({ TableName, FilterExpression, ExpressionAttributeNames: names }, { keyCondition: { pk: 1, size: 2 } })
  refuses(() => query('a = pk'), 'KEY_IN_FILTER', 'pk')
  refuses(() => query('size(#k) > a', { '#k': 'pk' }), 'KEY_IN_FILTER', 'pk')
  assert.equal(query('size(m.pk) > a').FilterExpression, 'size(m.pk) > a')
})

test('empty expressions and unused placeholders are dropped', () => {
  const spare = { FilterExpression: ' ', ExpressionAttributeNames: {}, ExpressionAttributeValues: { ':x': 1 } }
  assert.deepEqual(addParams({ TableName, ...spare }, {}), { TableName })
})

test('a legacy field that is undefined is no legacy field', () => {
  const params = addParams({ TableName, Key, Expected: undefined }, { condition: C.exists('a') })
  assert.equal(params.ConditionExpression, 'attribute_exists(#n0)')
})

test('hand-written placeholders must be defined and storable', () => {
  refuses(() => addParams({ FilterExpression: '#a = b' }, {}), 'INVALID_PARAMS', /#a/)
  refuses(() => addParams({ FilterExpression: 1 }, {}), 'INVALID_PARAMS')
  const dated = { FilterExpression: 'a = :d', ExpressionAttributeValues: { ':d': new Date(0) } }
  refuses(() => addParams(dated, {}), 'INVALID_VALUE', ':d')
})

test('a part that the operation would ignore is refused', () => {
  const condition = C.exists('a')
  refuses(() => addParams({ Item: Key }, { update: { a: 1 } }), 'INVALID_PARAMS')
  refuses(() => addParams({ Key }, { filter: condition }), 'INVALID_PARAMS')
  refuses(() => addParams(filtered(condition), { condition }), 'INVALID_PARAMS')
  refuses(() => addParams({}, { Limit: 1 }), 'INVALID_PARAMS', /"Limit"/)
  refuses(() => addParams(null, {}), 'INVALID_PARAMS')
})

test.run()
