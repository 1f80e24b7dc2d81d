// The builders remember steps of earlier requests. That may change their speed, and nothing else.
import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { Condition as C } from '@dynaloom/expressions'
import fc from 'fast-check'
import { test } from 'uvu'
import { filtered, refuses, times, updated } from './support.js'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

/** Asserts the params of a filter that compares each path with its position, against a model that remembers nothing. */
function check(paths, between = () => {}) {
  const names = [...new Set(paths.flat().filter((segment) => typeof segment === 'string'))]
  const segmentText = (segment) => (typeof segment === 'number' ? `[${segment}]` : `.#n${names.indexOf(segment)}`)
  const terms = paths.map((path, i) => `${path.map(segmentText).join('').slice(1)} = :v${i}`)
  const conditions = paths.map((path, i) => (exp) => {
    between(i)
    return C.eq(path, i)(exp)
  })
  for (const members of [conditions, paths.map((path, i) => C.eq(path, i))]) {
    const params = filtered(C.and(...members))
    assert.equal(params.FilterExpression.replace(/[()]/g, ''), terms.join(' AND '))
    assert.deepEqual(params.ExpressionAttributeNames, Object.fromEntries(names.map((name, i) => [`#n${i}`, name])))
    assert.deepEqual(params.ExpressionAttributeValues, Object.fromEntries(paths.map((_, i) => [`:v${i}`, i])))
  }
}

const flat = (...names) => names.map((name) => [name])

// The order of these tests matters: the first ones need room in the memory, and the last ones fill it.

test('a request that leaves a known one halfway has only its own names', () => {
  for (const names of ['abc', 'abc', 'ab', 'abd', 'aba', 'abac', 'abcd', 'abc', 'cba']) check(flat(...names))
})

test('the same holds past the number of names that are searched', () => {
  const first = times(30, (i) => `w${i}`)
  for (const rest of ['xy', 'xz', 'x', 'yx', 'xy']) check(flat(...first, ...rest, 'w3'))
})

test('a resolver may build requests of its own, even of the shape that it is in', () => {
  const names = [...'pqrst']
  check(flat(...names), (i) => check(flat(...names.slice(0, i), `inner${i}`, 'p')))
  check(flat(...names.toReversed()), () => check(flat(...names.toReversed())))
})

test('a request that failed halfway does not bear on the next', () => {
  for (const _ of [1, 2]) {
    refuses(() => filtered(C.and(C.eq('f', 0), C.eq('g', undefined))), 'INVALID_VALUE', 'g')
    refuses(() => updated({ f: 0, '': 1 }), 'INVALID_PATH')
    check(flat('f', 'h'))
  }
})

test('changing one result does not change the next', () => {
  const { ExpressionAttributeNames, ExpressionAttributeValues } = filtered(C.eq(['m'], 0))
  ExpressionAttributeNames['#n0'] = 'other'
  ExpressionAttributeValues[':v0'] = 'other'
  check(flat('m'))
})

test('hand-written placeholders are avoided in a request of a known shape', () => {
  check(flat('k'))
  const written = { FilterExpression: '#n0 > :v0', ExpressionAttributeNames: { '#n0': 'own' } }
  const params = filtered(C.eq(['k'], 0), { ...written, ExpressionAttributeValues: { ':v0': 9 } })
  assert.deepEqual(params.ExpressionAttributeNames, { '#n0': 'own', '#n1': 'k' })
  assert.deepEqual(params.ExpressionAttributeValues, { ':v0': 9, ':v1': 0 })
  check(flat('k'))
})

test('no value is kept', async () => {
  const gone = new WeakRef(updated({ held: { secret: 1 } }).ExpressionAttributeValues[':v0'])
  await setImmediate()
  collectGarbage()
  assert.equal(gone.deref(), undefined)
})

test('a name that is too long to keep, and a step with too many alternatives, are still right', () => {
  for (const _ of [1, 2]) {
    check(flat('u', 'x'.repeat(600), 'u', 'v'))
    for (let i = 0; i < 60; i++) check([['u'], [`branch${i}`, i], ['u']])
  }
})

const name = fc.constantFrom('a', 'b', 'c', '0', '__proto__', '#n0')
const path = fc.tuple(name, fc.array(fc.oneof(name, fc.nat(3)), { maxLength: 2 })).map(([top, rest]) => [top, ...rest])

test('random requests are right while the memory fills, and once it is full', () => {
  const requests = fc.sample(fc.array(path, { minLength: 1, maxLength: 12 }), { seed: 8, numRuns: 1500 })
  for (const paths of [...requests, ...requests]) check(paths)
})

test('requests that never repeat take no more memory', () => {
  const heapAfter = (start) => {
    for (let i = start; i < start + 20_000; i++) {
      // Few alternatives at each of many steps, and many at one.
      filtered(C.eq(['a', ...String(i), ...[...String(i)].map(Number)], i))
      filtered(C.eq(['a', i, `name ${i}`], i))
    }
    collectGarbage()
    return process.memoryUsage().heapUsed
  }
  const before = heapAfter(0)
  assert.ok(heapAfter(20_000) - before < 500_000)
})

test.run()
