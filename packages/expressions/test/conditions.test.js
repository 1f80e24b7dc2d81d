import assert from 'node:assert/strict'
import { Condition as C, DynaloomError, Update } from '@dynaloom/expressions'
import { test } from 'uvu'
import { filtered, filterText, namesOf, refuses, times, valuesOf } from './support.js'

const a = C.eq('a', 1)
const b = C.eq('b', 2)
const TRUE = '(attribute_exists(#n0) OR attribute_not_exists(#n0))'
const FALSE = '(attribute_exists(#n0) AND attribute_not_exists(#n0))'

for (const [name, condition, text, values] of [
  ['eq', C.eq('a', 1), '#n0 = :v0', [1]],
  ['ne', C.ne('a', 1), '#n0 <> :v0', [1]],
  ['lt', C.lt('a', 1), '#n0 < :v0', [1]],
  ['le', C.le('a', 1), '#n0 <= :v0', [1]],
  ['gt', C.gt('a', 1), '#n0 > :v0', [1]],
  ['ge', C.ge('a', 1), '#n0 >= :v0', [1]],
  ['between', C.between('a', 1, 2), '#n0 BETWEEN :v0 AND :v1', [1, 2]],
  ['between a path and a value', C.between('a', C.path('b'), 2), '#n0 BETWEEN #n1 AND :v0', [2]],
  ['in', C.in('a', [1, 2, 3]), '#n0 IN (:v0, :v1, :v2)', [1, 2, 3]],
  ['in a set', C.in('a', new Set(['x'])), '#n0 IN (:v0)', ['x']],
  ['beginsWith', C.beginsWith('a', 'x'), 'begins_with(#n0, :v0)', ['x']],
  ['contains', C.contains('a', 'x'), 'contains(#n0, :v0)', ['x']],
  ['type', C.type('a', 'S'), 'attribute_type(#n0, :v0)', ['S']],
  ['exists', C.exists('a'), 'attribute_exists(#n0)', []],
  ['notExists', C.notExists('a'), 'attribute_not_exists(#n0)', []],
  ['and', C.and(a, b), '(#n0 = :v0 AND #n1 = :v1)', [1, 2]],
  ['or', C.or(a, b), '(#n0 = :v0 OR #n1 = :v1)', [1, 2]],
  ['not', C.not(a), '(NOT #n0 = :v0)', [1]],
  ['path', C.eq('a', C.path('b')), '#n0 = #n1', []],
  ['size', C.eq(C.size('a'), 1), 'size(#n0) = :v0', [1]],
  ['notIn', C.notIn('a', [1, 2]), '(NOT #n0 IN (:v0, :v1))', [1, 2]],
  ['containsAny', C.containsAny('a', [1, 2]), '(contains(#n0, :v0) OR contains(#n0, :v1))', [1, 2]],
  ['containsAll', C.containsAll('a', [1, 2]), '(contains(#n0, :v0) AND contains(#n0, :v1))', [1, 2]],
  ['isNull', C.isNull('a'), 'attribute_type(#n0, :v0)', ['NULL']],
  ['match', C.match({ a: 1, 'b.c': 2 }), '(#n0 = :v0 AND #n1 = :v1)', [1, 2]],
  ['a group of one', C.and(undefined, C.or(null, a, false)), '#n0 = :v0', [1]],
  ['a group in a group of one', C.and(C.and(a, b)), '(#n0 = :v0 AND #n1 = :v1)', [1, 2]],
  ['not twice', C.not(C.not(a)), '(NOT (NOT #n0 = :v0))', [1]],
  ['or()', C.or(), FALSE, []],
  ['in nothing', C.in('a', []), FALSE, []],
  ['not(and())', C.not(C.and()), `(NOT ${TRUE})`, []],
  ['and() inside or', C.or(C.and(), a), `(${TRUE} OR #n1 = :v0)`, [1]],
]) {
  test(`text of ${name}`, () => {
    assert.equal(filterText(condition), text)
    assert.deepEqual(valuesOf(filtered(condition)), values)
  })
}

test('a filter that always holds is left out', () => {
  for (const filter of [C.and(), C.not(C.or()), C.notIn('a', []), C.containsAll('a', []), C.match({}), null, false]) {
    assert.deepEqual(filtered(filter), { TableName: 'app' })
  }
})

test('a hole in a list of values is an undefined value', () => {
  const values = Object.assign([1], { 2: 2 })
  for (const make of [C.in, C.containsAny, C.containsAll])
    refuses(() => filtered(make('a', values)), 'INVALID_VALUE', 'a')
})

test('a name has one placeholder, and a condition can be used again', () => {
  const condition = C.or(a, C.eq('b.a', 1), a)
  const expected = {
    TableName: 'app',
    FilterExpression: '(#n0 = :v0 OR #n1.#n0 = :v1 OR #n0 = :v2)',
    ExpressionAttributeNames: { '#n0': 'a', '#n1': 'b' },
    ExpressionAttributeValues: { ':v0': 1, ':v1': 1, ':v2': 1 },
  }
  assert.deepEqual(filtered(condition), expected)
  assert.deepEqual(filtered(condition), expected)
})

test('a long IN is split into lists of 100', () => {
  const lists = filterText(C.in('a', times(201, Number))).split(' OR ')
  assert.deepEqual(
    lists.map((list) => list.match(/:v/g).length),
    [100, 100, 1],
  )
})

test('the keys of match are literal names', () => {
  assert.deepEqual(namesOf(filtered(C.match({ 'a.b[0]': 1 }))), ['a.b[0]'])
})

test('operands that DynamoDB rejects are refused by path', () => {
  for (const make of [
    () => C.eq('a', undefined),
    () => C.match({ a: undefined }),
    () => C.in('a', [1, undefined]),
    () => C.in('a', 'xy'),
    () => C.containsAny('a', undefined),
    () => C.contains('a', undefined),
    () => C.lt('a', true),
    () => C.ge(C.path('a'), null),
    () => C.between('a', 2, 1),
    () => C.between('a', 1, 'x'),
    () => C.between('a', [], []),
    () => C.between('a', C.path('b'), false),
    () => C.beginsWith('a', 1),
    () => C.type('a', 'STRING'),
  ]) {
    refuses(() => filtered(make()), 'INVALID_VALUE', 'a')
  }
})

test('bounds are ordered as DynamoDB orders them', () => {
  for (const [low, high] of [
    ['\uffff', '😀'],
    ['a', 'ab'],
    [9, 10n],
    [-10n, -9n],
    [10n ** 30n, 10n ** 30n + 1n],
    [Uint8Array.of(1), Uint8Array.of(255)],
  ]) {
    assert.deepEqual(valuesOf(filtered(C.between('a', low, high))), [low, high])
    refuses(() => filtered(C.between('a', high, low)), 'INVALID_VALUE', 'a')
  }
})

test('what is not a condition, or not an operand, is refused', () => {
  for (const make of [
    () => 'a = b',
    () => ({ a: 1 }),
    () => C.and(a, true),
    () => C.and([a, b]),
    () => C.not(undefined),
    () => C.size('a'),
    () => C.path('a'),
    () => Update.remove(),
    () => C.eq('a', b),
    () => C.eq(b, 1),
    () => C.eq('a', C.path('a')),
    () => C.contains('a', C.path(['a'])),
    () => C.beginsWith('a', C.size('b')),
    () => C.match([]),
    () => C.match(new Map([['a', 1]])),
  ]) {
    refuses(() => filtered(make()), 'INVALID_CONDITION')
  }
})

test('an error has a name, a code and its details', () => {
  const error = new DynaloomError('INVALID_PATH', 'Wrong.', { path: 'a', cause: 1 })
  assert.ok(error instanceof Error)
  assert.deepEqual({ ...error }, { name: 'DynaloomError', code: 'INVALID_PATH', path: 'a', cause: 1 })
})

test.run()
