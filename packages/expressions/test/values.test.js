import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { putParams } from '@dynaloom/expressions'
import { test } from 'uvu'
import { refuses, TableName } from './support.js'

const stored = (a) => putParams({ TableName, Item: { a } }).Item.a

class Point {
  x = 1
}
class SetV2 {
  wrapperName = 'Set'
  constructor(values) {
    this.values = values
  }
}

test('plain data is not copied', () => {
  for (const value of [{ b: [1, { c: null }] }, new Set([1n]), Buffer.from('a'), new SetV2(['a'])]) {
    assert.equal(stored(value), value)
  }
})

test('other values take the form that both SDKs read alike', () => {
  for (const [given, expected] of [
    [[{ b: undefined, c: 1 }], [{ c: 1 }]],
    [new Map([['b', new Point()]]), { b: { x: 1 } }],
    [Object.assign(Object.create(null), { b: 1 }), { b: 1 }],
    [runInNewContext('({ b: new Uint8Array([1]) })'), { b: Uint8Array.of(1) }],
    [new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1), Uint8Array.of(2)],
    [new Set([Uint8Array.of(1), Uint8Array.of(1).buffer]), new Set([Uint8Array.of(1)])],
    [new Set([1, 1n]), new Set([1n])],
    [new SetV2(['a', 'a']), new Set(['a'])],
    [{ ['__proto__']: new Map([['b', 1]]) }, { ['__proto__']: { b: 1 } }],
  ]) {
    assert.deepEqual(stored(given), expected)
  }
})

test('what cannot be stored is refused by path', () => {
  const numbers = [Number.NaN, -1 / 0, 1e126, 1e-131, 10n ** 38n + 1n]
  const sets = [new Set(), new Set([1, 'a']), new Set([true]), new Set([Number.NaN])]
  const others = [undefined, new Date(0), /a/, Symbol('a'), () => 1, Promise.resolve(), new (class {})()]
  for (const value of [...numbers, ...sets, ...others])
    refuses(() => stored({ b: [0, value] }), 'INVALID_VALUE', 'a.b[1]')
  refuses(() => stored(new Array(1)), 'INVALID_VALUE', 'a[0]')
  refuses(() => stored({ '': 1 }), 'INVALID_VALUE', /bad name/)
  refuses(() => stored(new Map([[1, 1]])), 'INVALID_VALUE', 'a.1')
  refuses(() => stored(new Map([[Object.create(null), 1]])), 'INVALID_VALUE', /bad name/)
})

test.run()
