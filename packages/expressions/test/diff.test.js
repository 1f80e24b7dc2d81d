import assert from 'node:assert/strict'
import { ExactNumber, Update as U } from '@dynaloom/expressions'
import { test } from 'uvu'
import { refuses, updated, valuesOf } from './support.js'

const set = (...members) => new Set(members)

for (const [name, before, after, text, values] of [
  ['attributes', { a: 1, b: 2, c: 3 }, { a: 1, b: 5, d: null }, 'SET b = :v0, d = :v1 REMOVE c', [5, null]],
  ['undefined', { a: 1 }, { a: undefined }, 'REMOVE a', []],
  ['a nested member', { m: { x: 1, y: true } }, { m: { x: 1, y: false } }, 'SET m.y = :v0', [false]],
  ['a new type', { a: { 0: 1 } }, { a: [1] }, 'SET a = :v0', [[1]]],
  ['an inherited name', {}, { constructor: 1 }, 'SET constructor = :v0', [1]],
  ['a set that grows', { s: set(1) }, { s: set(1, 2) }, 'ADD s :v0', [set(2)]],
  ['a set that shrinks', { s: set(1, 2) }, { s: set(1) }, 'DELETE s :v0', [set(2)]],
  ['a set that does both', { s: set(1, 2) }, { s: set(1, 3) }, 'SET s = :v0', [set(1, 3)]],
  ['a list that grows', { l: [1] }, { l: [1, 2] }, 'SET l = list_append(if_not_exists(l, :v0), :v1)', [[], [2]]],
  ['one element', { l: [1, { x: 2 }, 3] }, { l: [1, { x: 4 }, 3] }, 'SET l[1].x = :v0', [4]],
  ['a cut', { l: [1, 2, 3, 4] }, { l: [1, 4] }, 'REMOVE l[1], l[2]', []],
  ['most elements', { l: [1, 2, 3] }, { l: [4, 5, 6] }, 'SET l = :v0', [[4, 5, 6]]],
  ['an insertion', { l: [1, 2] }, { l: [0, 1, 2] }, 'SET l = :v0', [[0, 1, 2]]],
]) {
  test(`diff of ${name}`, () => {
    const params = updated(U.diff(before, after))
    assert.equal(
      params.UpdateExpression.replace(/#n\d+/g, (id) => params.ExpressionAttributeNames[id]),
      text,
    )
    assert.deepEqual(valuesOf(params), values)
  })
}

test('values that DynamoDB finds equal make no change', () => {
  const before = { n: 1, e: 1.5, b: Buffer.from([1]), s: set('a', 'b'), m: { x: 1, y: [null] } }
  const m = new Map([
    ['y', [null]],
    ['x', 1],
  ])
  const after = { n: 1n, e: new ExactNumber('1.50'), b: Uint8Array.of(1).buffer, s: set('b', 'a'), m, u: undefined }
  assert.deepEqual(U.diff(before, after), {})
})

test('a diff needs two storable items, with one key', () => {
  refuses(() => U.diff(undefined, {}), 'INVALID_UPDATE')
  refuses(() => U.diff({}, []), 'INVALID_UPDATE')
  refuses(() => U.diff({}, { a: [new Date(0)] }), 'INVALID_VALUE', 'a[0]')
  refuses(() => updated(U.diff({ pk: 'p' }, { pk: 'q' })), 'KEY_UPDATE', 'pk')
})

test.run()
