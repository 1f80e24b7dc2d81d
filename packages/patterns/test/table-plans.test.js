import assert from 'node:assert/strict'
import { Condition, KeyCondition, Update } from '@dynaloom/expressions'
import { defineEntity, defineTable, indexKey, typed } from '@dynaloom/patterns'
import { test } from 'uvu'

const { between, gt } = KeyCondition
const table = defineTable({
  name: 'app',
  partitionKey: 'pk',
  sortKey: 'sk',
  ttlAttribute: 'expires',
  indexes: {
    multi: { partitionKey: ['a', 'b'], sortKey: ['c', { name: 'n', type: 'N' }, 'd'], projection: ['shown'] },
    short: { partitionKey: 'x' },
    long: { partitionKey: ['x', 'y'] },
    overlap: { partitionKey: ['z', 'b'] },
  },
})
const { plan } = table
const key = { pk: 'p', sk: 's' }
const multi = (keys, options) => plan.query({ a: ['a', 'b'], ...keys }, { index: 'multi', ...options })

function refuses(code, cases) {
  for (const [run, message] of cases) assert.throws(run, { code, message }, `${run}`)
}

test('a plan is plain data', () => {
  assert.deepEqual(
    plan.put({ ...key, a: ['a', 'b'], expires: new Date(1999) }, { condition: Condition.notExists('pk') }),
    {
      operation: 'put',
      params: {
        TableName: 'app',
        Item: { ...key, a: 'a', b: 'b', expires: 1 },
        ConditionExpression: 'attribute_not_exists(#n0)',
        ExpressionAttributeNames: { '#n0': 'pk' },
        ReturnValuesOnConditionCheckFailure: 'ALL_OLD',
      },
    },
  )
  assert.deepEqual(plan.put(new Map(Object.entries(key))).params, { TableName: 'app', Item: key })
  assert.deepEqual(plan.batchGet([key, { ...key, other: 1 }], { consistent: true }).params, {
    RequestItems: { app: { Keys: [key], ConsistentRead: true } },
  })
})

test('greater-than on a sort attribute is a key condition, with no filter', () => {
  assert.deepEqual(multi({ c: 'c', n: gt(1) }).params, {
    TableName: 'app',
    IndexName: 'multi',
    KeyConditionExpression: '#n0 = :v0 AND #n1 = :v1 AND #n2 = :v2 AND #n3 > :v3',
    ExpressionAttributeNames: { '#n0': 'a', '#n1': 'b', '#n2': 'c', '#n3': 'n' },
    ExpressionAttributeValues: { ':v0': 'a', ':v1': 'b', ':v2': 'c', ':v3': 1 },
  })
})

test('a key of the wrong type or shape is refused by name', () => {
  refuses('INVALID_KEY', [
    [() => plan.get('p'), /object with pk and sk/],
    [() => plan.get({ pk: 'p' }), /"sk" is a key, and must be a string/],
    [() => plan.delete({ pk: '', sk: 's' }), /"pk".*not empty/],
    [() => plan.put({ pk: 'p' }), /"sk"/],
    [() => plan.put({ ...key, n: '1' }), /"n" is a key, and must be a number/],
    [() => plan.put({ ...key, c: null }), /"c".*Leave it out/],
    [() => plan.update(key, { c: '' }), /"c"/],
    [() => plan.put({ ...key, a: ['a', 'b', 'c'] }), /3 values for the attributes a, b/],
    [() => plan.put({ ...key, c: ['c', undefined, 'd'] }), /"n" is missing/],
    [() => plan.put({ ...key, a: ['a', 'b'], b: 'other' }), /"b" is given twice/],
    [() => plan.put({ ...key, a: ['a', 'b'], z: ['z', 'other'] }), /"b" is given twice/],
    [() => plan.put({ ...key, x: ['x', 'y'] }), /"x".*ambiguous/],
    [() => multi({ c: 'c', n: gt('1') }), /"n"/],
    [() => indexKey(table, 'multi', 'a'), /"b" is missing/],
    [() => indexKey(table, 'short', 'x', 'y'), /no sort key/],
  ])
  assert.equal(plan.put({ ...key, c: ['c', 1], n: 1n }).params.Item.n, 1n)
  assert.deepEqual(indexKey(table, 'long', ['x', 'y']), { x: 'x', y: 'y' })
  assert.deepEqual(indexKey(table, 'short', ['x', 'y']), { x: 'sx#sy#' })
})

test('a key over its limit is refused with its name and size', () => {
  const half = 'é'.repeat(513)
  refuses('LIMIT_EXCEEDED', [
    [() => plan.get({ ...key, pk: `${half}${half}` }), /"pk" reached 2052 bytes; the limit is 2048/],
    [() => plan.get({ ...key, sk: half }), /"sk" reached 1026 bytes; the limit is 1024/],
    [() => plan.put({ ...key, a: [half, half] }), /partition key of "multi" reached 2052/],
    [() => plan.put({ ...key, c: 'c'.repeat(600), d: 'd'.repeat(600) }), /sort key of "multi" reached 1200/],
    [() => multi({ a: [half, half] }), /partition key of "multi"/],
    [() => plan.update(key, { a: [half, half] }), /partition key of "multi" reached 2052/],
    [
      () => plan.update(key, { c: 'c'.repeat(600), d: Update.set('d'.repeat(425)) }),
      /sort key of "multi" reached 1025/,
    ],
  ])
  // The second value may never be written.
  for (const d of ['d'.repeat(424), Update.ifNotExists('d'.repeat(600)), Update.path('e')]) {
    assert.equal(plan.update(key, { c: 'c'.repeat(600), d }).operation, 'update')
  }
})

test("an update counts the table's key, and an entity's made keys, toward a multi-attribute key", () => {
  const indexes = { both: { partitionKey: 'g', sortKey: ['pk', 'made'] } }
  const table = defineTable({ name: 'app', partitionKey: 'pk', indexes })
  const attributes = { id: typed(), text: typed() }
  const Note = defineEntity(table, { name: 'Note', attributes, keys: { pk: '{id}', g: 'NOTE', made: 'T#{text}' } })
  const id = 'i'.repeat(1000)
  assert.equal(Note.plan.update({ id }, { text: 't'.repeat(22) }).operation, 'update')
  refuses('LIMIT_EXCEEDED', [
    [() => table.plan.update({ pk: id }, { made: 'm'.repeat(25) }), /sort key of "both" reached 1025/],
    [() => Note.plan.update({ id }, { text: 't'.repeat(23) }), /sort key of "both" reached 1025/],
  ])
})

test("a transaction has one token, which may come from a transaction's plan inside it", () => {
  const inner = plan.transactWrite([plan.put(key)], { token: 't'.repeat(36) })
  assert.deepEqual(plan.transactWrite([false, inner]), inner)
  assert.deepEqual(plan.transactWrite([inner], { token: 't'.repeat(36) }), inner)
  refuses('INVALID_PLAN', [[() => plan.transactWrite([inner], { token: 'other' }), /Plan 0 has another token/]])
  refuses(
    'INVALID_OPTIONS',
    ['', 't'.repeat(37), 1, null].map((token) => [() => plan.transactWrite([plan.put(key)], { token }), /^token must/]),
  )
})

test('an update cannot spoil a key or the time to live', () => {
  refuses('INVALID_UPDATE', [
    [() => plan.update(key, { c: Update.increment(1) }), /"c".*wrong type/],
    [() => plan.update(key, { n: Update.append([1]) }), /"n"/],
    [() => plan.update(key, { expires: Update.map({ a: 1 }) }), /"expires.a"/],
    [() => plan.update(key, { c: ['c', 1] }), /leave "d" as it was/],
  ])
  refuses('KEY_UPDATE', [[() => plan.update(key, { sk: 'other' }), /"sk"/]])
  refuses('OVERLAPPING_PATHS', [[() => plan.update(key, { a: ['a', 'b'], b: 'other' }), /"b"/]])
  refuses('INVALID_VALUE', [
    [() => plan.put({ ...key, expires: '2100-01-01' }), /"expires" is the time to live/],
    [() => plan.put([]), /must be an object/],
  ])
})

test("an index's query rules are checked", () => {
  refuses('INVALID_KEY_CONDITION', [
    [() => plan.query('p'), /object with pk/],
    [() => plan.query({ sk: 's' }), /"pk" is in the partition key/],
    [() => plan.query({ pk: 'p', sk: undefined }), /"sk" is undefined/],
    [() => plan.query({ pk: 'p', a: 'a' }), /"a" is not a key of the table/],
    [() => multi({ a: 'a' }), /"b" is in the partition key/],
    [() => multi({ a: 'a', b: gt('b') }), /"b" is in the partition key/],
    [() => multi({ b: 'b' }), /"b" is given twice/],
    [() => multi({ n: 1 }), /"n" needs one value for "c"/],
    [() => multi({ c: gt('c'), n: 1 }), /"n" needs one value for "c"/],
    [() => multi({ c: gt(['c', 1]) }), /only attribute that can have a range/],
    [() => multi({ c: between(['a', 1], ['b', 1]) }), /only attribute that can have a range/],
    [() => multi({ c: between(['a'], 'b') }), /only attribute that can have a range/],
  ])
  refuses('KEY_IN_FILTER', [[() => multi({}, { filter: Condition.eq('d', 'd') }), /"d"/]])
  refuses('INVALID_PATH', [
    [() => multi({}, { filter: Condition.exists('hidden') }), /"hidden" is not projected/],
    [() => plan.scan({ index: 'multi', projection: ['hidden.x'] }), /"hidden" is not projected/],
  ])
  assert.ok(multi({}, { filter: Condition.eq('sk', 's'), projection: ['shown', 'n'] }).params.FilterExpression)
  refuses('INVALID_OPTIONS', [
    [() => multi({}, { index: 'gsi1' }), /no index "gsi1".*multi, short/],
    [() => multi({}, { consistent: true }), /cannot be read consistently/],
    [() => multi({}, { limit: 1 }), /"limit" is not an option/],
    [() => plan.scan({ pageSize: 0 }), /pageSize/],
  ])
})

test('batches and transactions refuse what they cannot run', () => {
  const other = defineTable({ name: 'other', partitionKey: 'pk', sortKey: 'sk' }).plan
  refuses('INVALID_PLAN', [
    [() => plan.batchGet([plan.put(key)]), /only get plans/],
    [() => plan.batchGet([other.get(key)]), /for the table "other"/],
    [() => plan.batchWrite([key]), /\{ put: item \}/],
    [() => plan.batchWrite([null]), /\{ put: item \}/],
    [() => plan.batchWrite([{ put: key, delete: key }]), /\{ put: item \}/],
    [() => plan.batchWrite([plan.update(key, { v: 1 })]), /cannot go in a batch/],
    [() => plan.batchWrite([plan.put(key, { condition: Condition.exists('pk') })]), /no condition/],
    [() => plan.transactWrite(plan.put(key)), /array of plans/],
    [() => plan.transactWrite([key]), /Member 0/],
    [() => plan.transactWrite([false, plan.get(key)]), /Member 1/],
    [() => plan.transactWrite([other.put(key)]), /for the table "other"/],
    [() => plan.transactGet([plan.put(key)]), /Member 0/],
  ])
  refuses('DUPLICATE_KEY', [[() => plan.transactWrite([plan.put(key), null, plan.delete(key)]), /Plans 0 and 2/]])
  const puts = Array.from({ length: 101 }, (_, i) => plan.put({ pk: 'p', sk: [i] }))
  refuses('LIMIT_EXCEEDED', [[() => plan.transactWrite(puts), /101/]])
  refuses('INVALID_PARAMS', [
    [() => plan.batchGet(key), /needs an array/],
    [() => plan.transactWrite([false]), /TransactItems/],
  ])
})

test.run()
