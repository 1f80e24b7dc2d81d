import assert from 'node:assert/strict'
import { applyUpdate } from '@dynaloom/expressions/inspect'
import { test } from 'uvu'
import { nest, refuses } from '../support.js'
import { update } from './support.js'

const create = () => ({ pk: 'p', a: 0.1, b: 0.2, l: ['x', 'y', 'z'], tags: new Set(['x']), none: null })

test('every action sees the old item, which is not changed', () => {
  const item = create()
  const text =
    'SET a = a + b, b = a, c = if_not_exists(#a, :one), l[9] = :text REMOVE l[0], l[1] DELETE tags :set ADD n :three'
  assert.deepEqual(applyUpdate(update(text), item), {
    pk: 'p',
    a: 0.3,
    b: 0.1,
    c: 0.1,
    l: ['z', 'open'],
    none: null,
    n: 3,
  })
  assert.deepEqual(item, create())
})

test('without an item, the update starts from the key', () => {
  assert.deepEqual(applyUpdate({ Update: update('ADD tags :set') }, undefined), { pk: 'p', tags: new Set(['x']) })
  assert.deepEqual(applyUpdate(update('SET a = :one', { Key: undefined }), undefined), { a: 1 })
})

test('a false condition stops the update, and is explained', () => {
  const params = update('REMOVE a', { ConditionExpression: 'a > :one' })
  refuses(() => applyUpdate(params, create()), 'CONDITION_FAILED', /a > 1 is false: a is 0\.1/)
  assert.deepEqual(applyUpdate({ ...params, ConditionExpression: undefined }, { a: 0 }), {})
})

test('what DynamoDB would refuse names the attribute being changed', () => {
  const item = { ...create(), big: 10n ** 37n + 1n, huge: 9e125, deep: nest(31, 1, (inner) => [inner]) }
  for (const [text, code, expected] of [
    ['SET a = gone + :one', 'INVALID_UPDATE', /"a" is computed from gone, which is missing/],
    ['SET c = list_append(a, :list)', 'INVALID_UPDATE', /"c" needs the type L for list_append, but meets N/],
    ['ADD l :set', 'INVALID_UPDATE', 'l'],
    ['REMOVE gone.a', 'INVALID_UPDATE', 'gone.a'],
    ['SET c = big + a', 'INVALID_VALUE', 'c'],
    ['SET c = huge + huge', 'INVALID_VALUE', 'c'],
    ['SET l[0] = deep', 'LIMIT_EXCEEDED', /32 levels/],
    ['SET pk = a', 'KEY_UPDATE', /"pk"/],
    ['SET a b', 'INVALID_UPDATE', /position 6/],
  ]) {
    refuses(() => applyUpdate(update(text), item), code, expected)
  }
  refuses(() => applyUpdate(update('SET b = a'), { a: 'x'.repeat(300_000) }), 'LIMIT_EXCEEDED', /409600/)
  refuses(() => applyUpdate({ Item: item }, item), 'INVALID_PARAMS', /put/)
})

test.run()
