import assert from 'node:assert/strict'
import { ExactNumber } from '@dynaloom/expressions'
import { compositeKey, keyPrefix, multiAttributeKey, parseCompositeKey } from '@dynaloom/patterns'
import fc from 'fast-check'
import { test } from 'uvu'

test('golden values', () => {
  assert.equal(compositeKey(['USER', '123', 'ORDER', 456]), 'USER#123#ORDER#456')
  assert.equal(compositeKey(['x#', 'y']), 'x"\u{10ffff}#y')
  assert.equal(compositeKey(['x', '#y']), 'x#"\u{10ffff}y')
  assert.equal(compositeKey(['a\\b', '']), 'a\\b#')
  assert.equal(compositeKey(['a:b', 'c::', '#'], '::'), 'a:b::c9\u{10ffff}9\u{10ffff}::#')
  assert.equal(compositeKey(['\u{10fffe}\u{10ffff}']), '\u{10fffe}0\u{10fffe}1')
  assert.equal(
    compositeKey([true, 10n ** 22n, 1e21, 1e-7, -0, new ExactNumber('1.50'), new Date(0)]),
    'true#10000000000000000000000#1000000000000000000000#0.0000001#0#1.5#1970-01-01T00:00:00.000Z',
  )
  assert.equal(keyPrefix(['USER', '1']), 'USER#1#')
  assert.deepEqual(parseCompositeKey('USER#123'), ['USER', '123'])
})

const part = fc.string({
  unit: fc.constantFrom('a', '#', ':', '"', '9', '0', ' ', '😀', '\u{10ffff}', '\u{10fffe}'),
  maxLength: 4,
})
const parts = fc.array(part, { minLength: 2, maxLength: 4 })
const separator = fc.constantFrom('#', '::', '#:', '#:#')

test('parts parse back, so no two lists give one key', () => {
  fc.assert(
    fc.property(parts, separator, (list, between) => {
      assert.deepEqual(parseCompositeKey(compositeKey(list, between), between), list)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('a prefix matches exactly the keys that go on from its parts', () => {
  fc.assert(
    fc.property(part, part, parts, separator, (first, other, rest, between) => {
      assert.equal(compositeKey([other, ...rest], between).startsWith(keyPrefix([first], between)), first === other)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('a bad part is refused by its position', () => {
  for (const bad of [undefined, null, Number.NaN, {}, new Date(Number.NaN), new Date(8e15), '\ud800']) {
    assert.throws(() => compositeKey(['a', bad]), { code: 'INVALID_KEY', path: 'part 1' })
  }
  for (const run of [() => compositeKey([]), () => compositeKey(['']), () => compositeKey(['a'], '#"')]) {
    assert.throws(run, { code: 'INVALID_KEY' })
  }
  assert.throws(() => parseCompositeKey(1), { code: 'INVALID_KEY' })
  assert.throws(() => compositeKey(['é'.repeat(1025)]), { code: 'LIMIT_EXCEEDED', message: /2050 bytes/ })
})

test('a tuple drops missing parts at its end, and refuses a gap', () => {
  assert.deepEqual(multiAttributeKey('acme', 2, new Date(5), true, undefined, null), ['acme', 2, 5, 1])
  assert.throws(() => multiAttributeKey('a', undefined, 'c'), { code: 'INVALID_KEY', path: 'part 1' })
  assert.throws(() => multiAttributeKey(), { code: 'INVALID_KEY' })
  assert.throws(() => multiAttributeKey({}), { code: 'INVALID_KEY' })
})

test.run()
