import assert from 'node:assert/strict'
import * as dynaloom from '@dynaloom/expressions'
import { test } from 'uvu'
import { filtered, Key, refuses, TableName, times, updated, valuesOf } from './support.js'

const { Condition: C, ExactNumber, KeyCondition: K, prepare, Update: U } = dynaloom
const { batchWriteParams, deleteParams, getParams, putParams, queryParams, transactWriteParams } = dynaloom

const queried = (sk) => queryParams({ TableName, keyCondition: { pk: 'p', sk } })
const put = (attributes) => putParams({ TableName, Item: { ...Key, ...attributes } })

function outcome(run) {
  try {
    return run()
  } catch (error) {
    assert.ok(error instanceof dynaloom.DynaloomError, error.stack)
    return { code: error.code, path: error.path }
  }
}

const samples = [
  ...['a', 'S', 'z', '', '€'.repeat(341), '€'.repeat(683), 'x'.repeat(2049), 'x'.repeat(410_000), '€'.repeat(140_000)],
  ...[0, -1.5, 7, Number.NaN, 1e126, 1e-131, 5n, 10n ** 40n + 1n, new ExactNumber('0.1'), true, null, Symbol.iterator],
  ...[new Uint8Array([1]), new Uint8Array(0), new ArrayBuffer(2), new Date(0), 'x'.repeat(2_100_000)],
  ...[['a'], [1, 'a'], [undefined], new Set(['a']), new Set([1, 1n]), new Set([1, 'a']), { a: 1, b: undefined }],
]

for (const [place, build] of Object.entries({
  'a key': ({ a }) => getParams({ TableName, Key: { pk: a, sk: 's' } }),
  'a sort key': ({ a }) => getParams({ TableName, Key: { pk: 1, sk: a } }),
  'a key of one attribute': ({ a }) => getParams({ TableName, Key: { pk: a } }),
  'a key named __proto__': ({ a }) => getParams({ TableName, Key: { ['__proto__']: a } }),
  'an item': ({ a }) => put({ a }),
  'a map in an item': ({ a }) => put({ m: { l: [1, a], b: 2 } }),
  'a set in an item': ({ a }) => put({ s: new Set([a, 'z']) }),
  'a set of one in an item': ({ a }) => put({ s: new Set([a]) }),
  eq: ({ a }) => filtered(C.eq('x', a)),
  lt: ({ a }) => filtered(C.lt(C.size('x'), a)),
  in: ({ a }) => filtered(C.in('x', [1, a])),
  type: ({ a }) => filtered(C.type('x', a)),
  beginsWith: ({ a }) => filtered(C.beginsWith('x', a)),
  match: ({ a }) => filtered(C.match({ x: a })),
  'a lower bound': ({ a }) => filtered(C.between('x', a, 'm')),
  'an upper bound': ({ a }) => filtered(C.between('x', 0, a)),
  'both bounds': ({ a }) => filtered(C.between('x', a, a)),
  'a resolver of the user': ({ a }) => filtered((exp) => `${exp.path('x')} > ${exp.value(a, 'x', '>')}`),
  'hand-written values': ({ a }) =>
    filtered(undefined, { FilterExpression: 'x = :a', ExpressionAttributeValues: { ':a': a } }),
  'a key condition': ({ a }) => queried(a),
  'a key range': ({ a }) => queried(K.between('b', a)),
  'an update': ({ a }) => updated({ x: a, m: U.map({ y: U.ifNotExists(a) }) }),
  'the condition of an update': ({ a }) => updated({ x: 1 }, { condition: C.eq('x', a) }),
  increment: ({ a }) => updated({ x: U.increment(a) }),
  append: ({ a }) => updated({ x: U.append(a) }),
  'an appended element': ({ a }) => updated({ x: U.prepend([a]) }),
  addToSet: ({ a }) => updated({ x: U.addToSet(a) }),
  'a member of a set': ({ a }) => updated({ x: U.removeFromSet([a]) }),
  'a transaction': ({ a }) =>
    transactWriteParams({
      TransactItems: [{ Put: { TableName, Item: { pk: 'z', a } } }, { Delete: { TableName, Key: { pk: a } } }],
    }),
})) {
  test(`a slot in ${place} gives what the builder gives, or is refused as the builder refuses it`, () => {
    const fill = prepare(build)
    for (const [position, a] of samples.entries()) {
      const [prepared, built] = [fill, build].map((make) => outcome(() => make({ a })))
      // A value can break two rules, and the two ways need not meet them in one order.
      if (built.code && a?.length > 400_000) assert.ok(prepared.code, `sample ${position}`)
      else assert.deepEqual(prepared, built, `sample ${position}`)
    }
    refuses(() => fill({}), 'INVALID_VALUE', /slot "a" is undefined/)
  })
}

test('two bounds are compared at each call', () => {
  const fill = prepare(({ from, to }) => queried(K.between(from, to)))
  assert.deepEqual(valuesOf(fill({ from: 1, to: 2 })), ['p', 1, 2])
  refuses(() => fill({ from: 2, to: 1 }), 'INVALID_VALUE', 'sk')
  refuses(() => fill({ from: 1, to: '2' }), 'INVALID_VALUE', 'sk')
})

test('a value that would change the text is refused', () => {
  const add = prepare(({ tags }) => updated({ tags: U.addToSet(tags) }))
  for (const tags of [[], new Set()]) refuses(() => add({ tags }), 'INVALID_VALUE', /slot "tags" is empty/)
  refuses(() => prepare(({ tags }) => updated({ tags }))({ tags: new Set() }), 'INVALID_VALUE', 'tags')
  refuses(() => prepare(({ prefix }) => queried(K.beginsWith(prefix)))({ prefix: '' }), 'INVALID_KEY', 'sk')
  refuses(() => prepare(({ x }) => updated({ x }))({ x: U.remove() }), 'INVALID_VALUE', 'x')
  refuses(() => prepare(({ list }) => filtered(C.in('x', list))), 'INVALID_VALUE', 'x')
})

test('values that fit alone are refused when together they pass a limit', () => {
  const names = times(1300, (i) => `a${i}`)
  const wide = prepare((slots) => put(Object.fromEntries(names.map((name) => [name, slots.text]))))
  assert.equal(wide({ text: 'x'.repeat(300) }).Item.a7.length, 300)
  refuses(() => wide({ text: 'x'.repeat(320) }), 'LIMIT_EXCEEDED', /The item/)
  const nearlyFull = prepare(({ n }) => put({ text: 'x'.repeat(409_580), n }))
  assert.equal(nearlyFull({ n: 1 }).Item.n, 1)
  refuses(() => nearlyFull({ n: 1.2345678901234567 }), 'LIMIT_EXCEEDED', /The item/)
})

test('the values of each action of a transaction count apart', () => {
  const build = ({ text }) =>
    transactWriteParams({ TransactItems: times(8, (pk) => ({ Put: { TableName, Item: { pk, text } } })) })
  const values = { text: 'x'.repeat(400_000) }
  assert.deepEqual(prepare(build)(values), build(values))
})

test('no two calls share anything mutable', () => {
  const constants = () => ({ l: [{ a: [] }], s: new Set([new Uint8Array([1])]), b: new Uint8Array([2]) })
  const given = { ...constants(), n: new ExactNumber('1.5') }
  const fill = prepare(({ pk }) => updated({ ...given, log: U.append([pk]) }, { Key: { pk } }))
  const expected = fill({ pk: 'a' })
  const objectsIn = (value) =>
    typeof value === 'object' && !Object.isFrozen(value)
      ? [value, ...(value instanceof Set ? [...value] : Object.values(value)).flatMap(objectsIn)]
      : []
  const seen = [given, expected, fill({ pk: 'a' })].flatMap(objectsIn)
  assert.equal(new Set(seen).size, seen.length)
  given.l[0].a.push(1)
  given.b[0] = 9
  assert.deepEqual(fill({ pk: 'a' }), expected)
})

test('native fields are kept, and copied', () => {
  const build = ({ a }) => filtered(C.eq('x', a), { Limit: 5, ExclusiveStartKey: { pk: 'p' } })
  const fill = prepare(build)
  assert.deepEqual(fill({ a: 1 }), build({ a: 1 }))
  assert.notEqual(fill({ a: 1 }).ExclusiveStartKey, fill({ a: 1 }).ExclusiveStartKey)
})

test('an attribute named __proto__ stays an attribute', () => {
  const { Item } = prepare(({ a }) => put({ ['__proto__']: a }))({ a: { b: 1 } })
  assert.deepEqual(Object.entries(Item).at(-1), ['__proto__', { b: 1 }])
})

test('a slot cannot pass for a value', () => {
  for (const misuse of [(id) => `USER#${id}`, (id) => id + 1, (id) => id > 1, (id) => JSON.stringify(id)]) {
    refuses(() => prepare(({ id }) => put({ a: misuse(id) })), 'INVALID_VALUE', /slot "id" has no value yet/)
  }
  refuses(() => prepare(({ on }) => filtered(on && C.exists('a'))), 'INVALID_PARAMS', /slot "on" was read/)
  refuses(() => prepare(({ user }) => updated({ a: user.name })), 'INVALID_PARAMS', /slot "user" was read/)
  refuses(() => prepare((slots) => put({ ...slots })), 'INVALID_PARAMS', /cannot be listed or spread/)
  refuses(() => prepare(({ Limit }) => filtered(undefined, { Limit })), 'INVALID_PARAMS', /nothing checks it/)
  refuses(() => prepare(({ pk }) => ({ TableName, Key: { pk } })), 'INVALID_PARAMS', /nothing checks it/)
})

test('a slot is refused outside prepare, and data cannot pose as one', () => {
  let leaked
  const fill = prepare(({ a }) => {
    leaked = a
    return put({ a, b: { name: 'a' } })
  })
  refuses(() => put({ a: leaked }), 'INVALID_VALUE', /is a Slot/)
  refuses(() => fill({ a: leaked }), 'INVALID_VALUE', /is a Slot/)
  assert.deepEqual(fill({ a: { name: 'b' } }).Item, { ...Key, a: { name: 'b' }, b: { name: 'a' } })
})

test('a mistake that needs no values is reported by prepare itself', () => {
  refuses(() => prepare(({ a }) => updated({ pk: a })), 'KEY_UPDATE', 'pk')
  refuses(() => prepare(({ a }) => put({ a, when: new Date() })), 'INVALID_VALUE', 'when')
  const twice = ({ pk }) => times(2, () => ({ Delete: deleteParams({ TableName, Key: { pk } }) }))
  refuses(() => prepare((slots) => transactWriteParams({ TransactItems: twice(slots) })), 'DUPLICATE_KEY')
})

test('prepare takes a function for one request, and its result takes an object', () => {
  const batch = () => batchWriteParams({ RequestItems: { app: [{ PutRequest: { Item: Key } }] } })
  for (const build of [undefined, put({}), () => {}, batch, () => batch()[0], () => ({ at: new Date() })]) {
    refuses(() => prepare(build), 'INVALID_PARAMS')
  }
  refuses(() => prepare(() => put({}))(), 'INVALID_PARAMS', /object of values/)
})

test.run()
