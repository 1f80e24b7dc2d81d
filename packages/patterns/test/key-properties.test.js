import assert from 'node:assert/strict'
import { KeyCondition } from '@dynaloom/expressions'
import { keyTemplate, packKey, shardedKey, shardKeys, unpackKey } from '@dynaloom/patterns'
import fc from 'fast-check'
import { test } from 'uvu'
import { bytes, compare, ENCODINGS, MEANINGS, number, plainText, rangeFrom, text } from './key-values.js'

const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 4, numRuns })

const OPERATORS = { '=': 'eq', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', BETWEEN: 'between' }
const selects = ([operator, ...bounds], key) => MEANINGS[OPERATORS[operator] ?? 'beginsWith'](key, ...bounds)

for (const { slot, values, after, direction, options } of ENCODINGS) {
  const inside = `${slot}${after}{b}`
  const title = `${inside}${options ? ', not escaped' : ''}`

  test(`${title}: parts parse back, so no two sets of them give one key`, () => {
    const template = keyTemplate(`T#${inside}`, options)
    check(300, values, plainText, (a, b) => {
      const parts = template.parse(template.build({ a, b }))
      assert.equal(compare([parts.a, parts.b], [a, b]), 0)
    })
  })

  test(`${title}: keys are in the order of the values`, () => {
    // Plain text is in order only at the end of a key.
    const template = keyTemplate(direction ? inside : `T#${slot}`, options)
    check(300, values, values, plainText, plainText, (a, other, b, otherB) => {
      const expected = compare(a, other) * (direction ?? 1) || (direction ? compare(b, otherB) : 0)
      assert.equal(compare(template.build({ a, b }), template.build({ a: other, b: otherB })), expected)
    })
  })

  for (const source of [`T#${slot}`, `T#${inside}`, inside, slot]) {
    test(`${source} (${title}): a condition misses no key, and matches is exact`, () => {
      const template = keyTemplate(source, options)
      const last = !source.includes('{b}')
      check(250, rangeFrom(values), fc.array(values, { minLength: 4 }), plainText, ([operator, ...bounds], more, b) => {
        const leading = { a: KeyCondition[operator](...bounds) }
        const condition = template.condition(leading)
        const refused = operator === 'gt' && !direction && !last
        if (refused) assert.throws(condition, { code: 'INVALID_KEY_CONDITION', path: 'a' })
        const exact = direction || (last && operator !== 'beginsWith')
        for (const a of [...bounds, ...more].filter((value) => value !== '' || source !== slot)) {
          const key = template.build({ a, b })
          const wanted = MEANINGS[operator](a, ...bounds)
          assert.equal(template.matches(key, leading), wanted)
          if (!refused && (wanted || exact)) assert.equal(selects(condition(), key), wanted, JSON.stringify(key))
        }
      })
    })
  }
}

test("a template does not take the keys of a longer one, nor another owner's", () => {
  const user = keyTemplate('USER#{id}')
  const order = keyTemplate('USER#{id}#ORDER#{n}')
  const id = fc.oneof(text, fc.constantFrom('1', '10', '1#ORDER#1'))
  check(1000, id, id, text, (first, second, n) => {
    const key = order.build({ id: first, n })
    assert.equal(user.matches(key), false)
    assert.equal(order.matches(user.build({ id: first })), false)
    assert.equal(selects(order.condition({ id: second })(), key), first === second)
  })
})

const tuple = fc.array(fc.oneof(text, number, bytes), { minLength: 1, maxLength: 3 })

test('a packed tuple unpacks to equal members of the same types', () => {
  check(1500, tuple, (members) => assert.equal(compare(unpackKey(packKey(members)), members), 0))
  const double = fc.double({ min: -1e15, max: 1e15, noNaN: true }).filter((value) => Math.abs(value) > 1e-129)
  check(500, double, (value) => assert.deepEqual(unpackKey(packKey([value])), [value]))
})

test('packed tuples are in the order of the tuples, and a prefix of one is a prefix of the other', () => {
  check(2000, tuple, tuple, fc.nat(2), (a, rest, shared) => {
    const b = [...a.slice(0, shared), ...rest]
    assert.equal(compare(packKey(a), packKey(b)), compare(a, b))
    assert.equal(packKey(b).startsWith(packKey(a)), compare(b.slice(0, a.length), a) === 0)
  })
})

test('hashed and random shards are spread over all of shardKeys', () => {
  for (const shards of [2, 10, 16]) {
    for (const pick of [(i) => shardedKey('E', shards, `user-${i * shards}`), () => shardedKey('E', shards)]) {
      const counts = new Map(shardKeys('E', shards).map((key) => [key, 0]))
      for (let i = 0; i < 1000 * shards; i++) {
        const key = pick(i)
        counts.set(key, counts.get(key) + 1)
      }
      // Eight standard deviations.
      for (const count of counts.values()) assert.ok(Math.abs(count - 1000) < 250, `${[...counts]}`)
    }
  }
})

test.run()
