import assert from 'node:assert/strict'
import { Condition as C, getParams, itemSize, putParams, Update as U } from '@dynaloom/expressions'
import { test } from 'uvu'
import { filtered, filterText, Key, nest, refuses, TableName, times, updated, updateText } from './support.js'

const over = (run, message) => refuses(run, 'LIMIT_EXCEEDED', message)
const put = (a) => putParams({ TableName, Item: { a } })
const leaf = C.eq('a', 1)

test('4,096 bytes of expression', () => {
  const padded = (length) => () => `a =${' '.repeat(length - 4)}b`
  assert.equal(filterText(padded(4096)).length, 4096)
  over(() => filtered(padded(4097)), /4097 bytes; the limit is 4096/)
  over(() => filtered(C.in('a', times(2000, Number))), /4096/)
  over(() => updated(Object.fromEntries(times(400, (i) => [`a${i}`, i]))), /UpdateExpression.*4096/)
  over(() => getParams({ TableName, Key, projection: times(800, (i) => `a${i}`) }), /ProjectionExpression.*4096/)
})

test('300 operators', () => {
  const joined = (count) => C.or(...times(count, () => leaf))
  assert.equal(filterText(C.not(joined(150))).match(/=|OR|NOT/g).length, 300)
  over(() => filtered(joined(151)), /301 operators; the limit is 300/)
  assert.equal(filterText(nest(299, leaf, C.not)).match(/NOT/g).length, 299)
  over(() => filtered(nest(300, leaf, C.not)), /301 operators/)
  const sums = (count) => updated({ b: 1 }, { UpdateExpression: `SET ${times(count, (i) => `a${i}=b+c`)}` })
  assert.equal(sums(300).UpdateExpression.match(/\+/g).length, 300)
  over(() => sums(301), /301 operators/)
})

test('32 levels', () => {
  const deep = (count) => nest(count, 1, (a) => ({ a }))
  const maps = (count) => ({ a: nest(count, 1, (a) => U.map({ a })) })
  const path = (count) => times(count, () => 'a')
  assert.deepEqual(put(deep(31)).Item.a, deep(31))
  for (const update of [maps(31), [[maps(31)]], U.at(path(32), 1)]) {
    assert.equal(updateText(update), `SET ${path(32).fill('#n0').join('.')} = :v0`)
  }
  over(() => put(deep(32)), /32 levels/)
  over(() => updated(maps(32)))
  over(() => updated(U.at('a.a', deep(31))))
  over(() => filtered(C.exists(path(33).join('.'))))
})

test('cycles', () => {
  const [map, list, changes] = [{}, [], {}]
  map.self = map
  list.push(list)
  changes.a = U.map(changes)
  for (const value of [map, list]) {
    over(() => put(value), /cycle/)
    over(() => itemSize({ value }))
    over(() => filtered(C.eq('a', value)))
    over(() => updated(value))
    over(() => U.diff({}, { value }))
  }
  over(() => updated(changes))
  const endless = C.not((exp) => endless(exp))
  over(() => filtered(endless))
})

test('100,000 levels of nesting', () => {
  for (const wrap of [C.not, (c) => C.and(c, leaf), (c) => C.or(leaf, c)])
    over(() => filtered(nest(100_000, leaf, wrap)))
  assert.equal(filterText(nest(100_000, leaf, C.and)), '#n0 = :v0')
  over(() => filtered(() => `${'('.repeat(100_000)}a = b${')'.repeat(100_000)}`))
  over(() => put(nest(100_000, 1, (a) => [a])))
  over(() => updated(nest(100_000, {}, (update) => [update])))
  over(() => updated({ a: nest(100_000, 1, (a) => U.map({ a })) }))
  over(() => updated({ a: nest(100_000, 1, (a) => U.ifNotExists(a)) }))
})

test('100,000 members', () => {
  const numbers = times(100_000, Number)
  over(() => filtered(C.in('a', numbers)))
  over(() => filtered(C.containsAny('a', numbers)))
  over(() => updated(numbers.map((i) => ({ [i]: i }))))
  over(() => getParams({ TableName, Key, projection: numbers.map(String) }))
})

test('shared references that stand for endless input', () => {
  over(() => filtered(nest(100, leaf, (c) => C.and(c, c))))
  over(() => put(nest(30, [], (a) => [a, a, a])))
  over(() =>
    U.diff(
      {},
      nest(30, {}, (a) => ({ a, b: a, c: a })),
    ),
  )
  over(() => updated(nest(30, {}, (update) => [update, update, update])))
  over(() => updated({ a: nest(30, undefined, (a) => U.map({ a, b: a, c: a })) }))
  for (const large of [new Set(times(100_000, Number)), 'é'.repeat(400_000)]) {
    over(() => put(new Array(100_000).fill(large)))
    over(() => filtered(C.in('a', new Array(100_000).fill(large))))
  }
})

test('400 KB in an update, and 2 MB of values', () => {
  over(() => updated({ a: 'x'.repeat(409_601) }), /409600/)
  over(
    () =>
      filtered(
        C.in(
          'a',
          times(6, () => 'x'.repeat(400_000)),
        ),
      ),
    /2097152/,
  )
})

test.run()
