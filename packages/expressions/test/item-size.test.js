import assert from 'node:assert/strict'
import { ExactNumber, itemSize, putParams, readUnits, writeUnits } from '@dynaloom/expressions'
import { test } from 'uvu'
import { refuses, TableName, times } from './support.js'

test('the size of each type', () => {
  for (const [a, size] of [
    ['', 0],
    ['aé€😀', 10],
    [new Uint8Array(5), 5],
    [true, 1],
    [null, 1],
    [[], 3],
    [{}, 3],
    [['ab', null], 8],
    [{ é: 'x', gone: undefined }, 7],
    [new Set(['a', 'bc']), 3],
    [0, 1],
    [1, 2],
    [12, 2],
    [123, 3],
    [1000, 2],
    [-1, 3],
    [1.5, 3],
    [0.01, 2],
    [10n ** 38n - 1n, 20],
    [new ExactNumber('12.34'), 3],
  ]) {
    assert.equal(itemSize({ a }), 1 + size)
  }
  assert.equal(itemSize({ größe: '' }), 7)
  for (const item of [undefined, [], 'a']) refuses(() => itemSize(item), 'INVALID_VALUE')
})

test('a put takes up to 409,600 bytes', () => {
  const put = (a) => putParams({ TableName, Item: { a } })
  assert.equal(itemSize(put('x'.repeat(409_599)).Item), 409_600)
  refuses(() => put('x'.repeat(409_600)), 'LIMIT_EXCEEDED', /409601 bytes/)
  const long = -(10n ** 37n) - 1n
  refuses(() => put(new Set(times(20_000, (i) => long - BigInt(i) * 10n))), 'LIMIT_EXCEEDED')
})

test('units round up', () => {
  assert.deepEqual(
    [0, 4096, 4097].map((bytes) => readUnits(bytes)),
    [0.5, 0.5, 1],
  )
  assert.deepEqual([readUnits(4097, { consistent: true }), readUnits(4097, { transactional: true })], [2, 4])
  assert.deepEqual(
    [0, 1024, 1025].map((bytes) => writeUnits(bytes)),
    [1, 1, 2],
  )
  assert.equal(writeUnits(1025, { transactional: true }), 4)
  for (const bytes of [-1, Number.NaN, '1', {}]) refuses(() => writeUnits(bytes), 'INVALID_VALUE')
})

test.run()
