import assert from 'node:assert/strict'
import { Condition as C, Update as U } from '@dynaloom/expressions'
import { test } from 'uvu'
import { namesOf, refuses, updated, updateText, valuesOf } from './support.js'

for (const [name, update, text, values] of [
  ['plain values', { a: 1, b: null, c: undefined, d: '' }, 'SET #n0 = :v0, #n1 = :v1, #n2 = :v2', [1, null, '']],
  ['set', { a: U.set(1) }, 'SET #n0 = :v0', [1]],
  ['set of an operand', { a: U.set(U.path('a')) }, 'SET #n0 = #n0', []],
  ['remove', { a: U.remove(), b: U.remove() }, 'REMOVE #n0, #n1', []],
  ['ifNotExists', { a: U.ifNotExists(1) }, 'SET #n0 = if_not_exists(#n0, :v0)', [1]],
  ['ifNotExists of a source', { a: U.ifNotExists(U.path('b'), 1) }, 'SET #n0 = if_not_exists(#n1, :v0)', [1]],
  ['increment', { a: U.increment() }, 'SET #n0 = if_not_exists(#n0, :v0) + :v1', [0, 1]],
  ['decrement', { a: U.decrement(2n) }, 'SET #n0 = if_not_exists(#n0, :v0) - :v1', [0, 2n]],
  ['append', { a: U.append([1]) }, 'SET #n0 = list_append(if_not_exists(#n0, :v0), :v1)', [[], [1]]],
  ['prepend', { a: U.prepend([1]) }, 'SET #n0 = list_append(:v0, if_not_exists(#n0, :v1))', [[1], []]],
  ['addToSet', { a: U.addToSet(['x', 'x']) }, 'ADD #n0 :v0', [new Set(['x'])]],
  ['removeFromSet', { a: U.removeFromSet(new Set([1])) }, 'DELETE #n0 :v0', [new Set([1])]],
  ['plus', { a: U.plus(U.ifNotExists(5), 1) }, 'SET #n0 = if_not_exists(#n0, :v0) + :v1', [5, 1]],
  ['minus', { a: U.minus(1, U.path('a')) }, 'SET #n0 = :v0 - #n0', [1]],
  ['map', { a: U.map({ b: U.map({ c: 1 }), d: U.remove() }) }, 'SET #n0.#n1.#n2 = :v0 REMOVE #n0.#n3', [1]],
  ['at', U.at('a[1]', U.remove()), 'REMOVE #n0[1]', []],
  ['at, spread', { ...U.at('a.b', 1), ...U.at(['a.b'], 2) }, 'SET #n0.#n1 = :v0, #n2 = :v1', [1, 2]],
  ['at inside map', { a: U.map(U.at('b[0]', 1)) }, 'SET #n0.#n1[0] = :v0', [1]],
  ['map inside at', U.at('a[0]', U.map({ b: 1 })), 'SET #n0[0].#n1 = :v0', [1]],
  ['an array', [{ a: 1 }, false, null, undefined, [{ b: 2 }]], 'SET #n0 = :v0, #n1 = :v1', [1, 2]],
  [
    'data that looks like syntax',
    { a: { ADD: 1 }, b: ['remove'] },
    'SET #n0 = :v0, #n1 = :v1',
    [{ ADD: 1 }, ['remove']],
  ],
  [
    'every clause',
    { a: U.removeFromSet([1]), b: U.addToSet([2]), c: U.remove(), d: 3 },
    'SET #n3 = :v2 REMOVE #n2 ADD #n1 :v1 DELETE #n0 :v0',
    [new Set([1]), new Set([2]), 3],
  ],
]) {
  test(`text of ${name}`, () => {
    assert.equal(updateText(update), text)
    assert.deepEqual(valuesOf(updated(update)), values)
  })
}

test('an update that changes nothing has no expression', () => {
  for (const update of [
    {},
    [],
    false,
    { a: undefined },
    { a: U.addToSet([]) },
    { a: U.map({}) },
    U.at('a', undefined),
  ]) {
    assert.deepEqual(Object.keys(updated(update)), ['TableName', 'Key'])
  }
})

test('keys are literal names', () => {
  assert.deepEqual(namesOf(updated(JSON.parse('{"a.b":1,"__proto__":2,"c[0]":3}'))), ['a.b', '__proto__', 'c[0]'])
})

test('overlapping and conflicting paths are refused', () => {
  refuses(() => updated([{ m: {} }, U.at('m.x', 1)]), 'OVERLAPPING_PATHS', /"m.x" overlaps "m"/)
  refuses(() => updated({ ...U.at('m.x', 1), m: U.remove() }), 'OVERLAPPING_PATHS', 'm.x')
  refuses(() => updated([{ a: U.addToSet([1]) }, { a: U.removeFromSet([2]) }]), 'OVERLAPPING_PATHS', 'a')
  refuses(() => updated([U.at('m.x', 1), U.at('m[0]', 1)]), 'OVERLAPPING_PATHS', 'm[0]')
})

test('the key cannot change, but a member of the same name can', () => {
  refuses(() => updated({ sk: 's' }), 'KEY_UPDATE', 'sk')
  refuses(() => updated(U.at('pk.x', U.remove())), 'KEY_UPDATE', 'pk.x')
  assert.equal(updateText({ m: U.map({ pk: 1 }), constructor: 1 }), 'SET #n0.#n1 = :v0, #n2 = :v1')
})

test('operands of the wrong type are refused', () => {
  for (const a of [
    U.set(undefined),
    U.increment(undefined),
    U.increment('1'),
    U.decrement(U.ifNotExists(U.path('b'), 'x')),
    U.plus(1),
    U.append('x'),
    U.prepend(new Set([1])),
    U.addToSet('x'),
    U.addToSet([1, 'x']),
    U.removeFromSet([{}]),
    U.ifNotExists(),
  ]) {
    refuses(() => updated({ a }), 'INVALID_VALUE', 'a')
  }
  refuses(() => updated({ a: { b: U.increment() } }), 'INVALID_VALUE', 'a.b')
})

test('what DynamoDB cannot compute is refused', () => {
  for (const a of [
    U.plus(U.plus(1, 2), 3),
    U.append(U.append([1])),
    U.ifNotExists(U.increment()),
    U.ifNotExists(1, 2),
    U.ifNotExists(undefined, 2),
    U.ifNotExists(U.path('a')),
    C.size('b'),
    C.exists('b'),
    C.eq('b', 1),
    () => 1,
    () => '',
    () => [],
  ]) {
    refuses(() => updated({ a }), 'INVALID_UPDATE', 'a')
  }
})

test('what is not an update is refused', () => {
  for (const update of ['SET a = b', 1, U.remove(), new Map([['a', 1]]), { a: U.map(undefined) }]) {
    refuses(() => updated(update), 'INVALID_UPDATE')
  }
  refuses(() => updated({ '': 1 }), 'INVALID_PATH')
})

test.run()
