import assert from 'node:assert/strict'
import { Condition as C, KeyCondition as K, queryParams, Update } from '@dynaloom/expressions'
import { test } from 'uvu'
import { namesOf, refuses, TableName, times, valuesOf } from './support.js'

const query = (keyCondition, fields) => queryParams({ TableName, keyCondition, ...fields })

test('text of each test', () => {
  for (const [sk, text, ...values] of [
    [0, '#n1 = :v1', 0],
    [K.eq(1), '#n1 = :v1', 1],
    [K.lt(1), '#n1 < :v1', 1],
    [K.le(1), '#n1 <= :v1', 1],
    [K.gt(1), '#n1 > :v1', 1],
    [K.ge(1), '#n1 >= :v1', 1],
    [K.between(1, 2), '#n1 BETWEEN :v1 AND :v2', 1, 2],
    [K.beginsWith('x'), 'begins_with(#n1, :v1)', 'x'],
  ]) {
    const params = query({ 'p.k': 'p', sk })
    assert.equal(params.KeyConditionExpression, `#n0 = :v0 AND ${text}`)
    assert.deepEqual(
      [namesOf(params), valuesOf(params)],
      [
        ['p.k', 'sk'],
        ['p', ...values],
      ],
    )
  }
})

test('an empty prefix matches the whole partition', () => {
  for (const prefix of ['', new Uint8Array()]) {
    assert.deepEqual(query({ sk: K.beginsWith(prefix), pk: 'p' }), query({ pk: 'p' }))
  }
})

test('up to eight attributes', () => {
  const keys = (count) => Object.fromEntries(times(count, (i) => [`k${i}`, i]))
  assert.equal(namesOf(query(keys(8))).length, 8)
  refuses(() => query(keys(9)), 'LIMIT_EXCEEDED')
})

test('a wrong shape is refused', () => {
  for (const keyCondition of [
    undefined,
    {},
    C.eq('pk', 1),
    { sk: K.gt(1) },
    { pk: 1, a: K.gt(1), b: K.lt(1) },
    { pk: C.eq('pk', 1) },
    { pk: Update.increment() },
  ]) {
    refuses(() => query(keyCondition), 'INVALID_KEY_CONDITION')
  }
})

test('a wrong value is refused by name', () => {
  for (const sk of [undefined, null, '', true, ['a'], new Uint8Array(), K.gt(''), K.between('a', undefined)]) {
    refuses(() => query({ pk: 'p', sk }), 'INVALID_KEY', 'sk')
  }
  for (const sk of [Number.NaN, K.beginsWith(1), K.between(2, 1)]) {
    refuses(() => query({ pk: 'p', sk }), 'INVALID_VALUE', 'sk')
  }
})

test('a filter cannot name a key, but a projection can', () => {
  for (const filter of [C.exists('pk'), C.eq('a', C.size('pk')), C.exists('pk.x'), (exp) => `${exp.path('pk')} = b`]) {
    refuses(() => query({ pk: 'p' }, { filter }), 'KEY_IN_FILTER', /Move it to keyCondition/)
  }
  const params = query({ pk: 'p' }, { filter: C.exists('m.pk'), projection: ['pk'] })
  assert.deepEqual([params.FilterExpression, params.ProjectionExpression], ['attribute_exists(#n1.#n0)', '#n0'])
})

test.run()
