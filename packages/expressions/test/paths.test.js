import assert from 'node:assert/strict'
import { Condition as C } from '@dynaloom/expressions'
import fc from 'fast-check'
import { test } from 'uvu'
import { filtered, namesOf, refuses } from './support.js'

function parsed(path) {
  const params = filtered(C.exists(path))
  return [params.FilterExpression.slice('attribute_exists('.length, -1), ...namesOf(params)]
}

test('a string is parsed', () => {
  assert.deepEqual(parsed('a.b[0]'), ['#n0.#n1[0]', 'a', 'b'])
  assert.deepEqual(parsed('a[1][20].a.0'), ['#n0[1][20].#n0.#n1', 'a', '0'])
  assert.deepEqual(parsed('font size.__proto__'), ['#n0.#n1', 'font size', '__proto__'])
})

test('an array is literal', () => {
  assert.deepEqual(parsed(['example.com', 0, '0', 'a[1]']), ['#n0[0].#n1.#n2', 'example.com', '0', 'a[1]'])
})

test('any name travels in a placeholder', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1 }), (name) => assert.deepEqual(parsed([name]), ['#n0', name])),
    { seed: 1 },
  )
})

test('a malformed string is refused by name', () => {
  for (const path of ['', 'a..b', '.a', 'a.', 'a[x]', 'a[', 'a]', '[0]', 'a[-1]', 'a[0]b', 'a[]', 'a[2147483648]']) {
    refuses(() => parsed(path), 'INVALID_PATH', path)
  }
})

test('anything else that is not a path is refused', () => {
  const arrays = [[], [0], [''], ['a', -1], ['a', 1.5], ['a', null], ['a', ['b']], ['a', Symbol('b')]]
  for (const path of [...arrays, undefined, null, 1, {}]) refuses(() => parsed(path), 'INVALID_PATH')
})

test('a name has up to 65,535 bytes', () => {
  assert.equal(parsed('€'.repeat(21_845))[0], '#n0')
  assert.equal(parsed('a'.repeat(65_535))[0], '#n0')
  refuses(() => parsed('€'.repeat(21_846)), 'INVALID_PATH')
})

test.run()
