import assert from 'node:assert/strict'
import { batchGetParams, batchWriteParams, Condition } from '@dynaloom/expressions'
import { test } from 'uvu'
import { refuses, times } from './support.js'

const put = (pk, rest) => ({ PutRequest: { Item: { pk, ...rest } } })
const remove = (pk) => ({ DeleteRequest: { Key: { pk } } })
const write = (app, options) => batchWriteParams({ RequestItems: { app } }, options)
const counts = (requests) =>
  requests.map((r) => Object.values(r.RequestItems).map((list) => (list.Keys ?? list).length))

test('an empty batch makes no request', () => {
  assert.deepEqual(write([]), [])
  assert.deepEqual(batchGetParams({ RequestItems: { app: { Keys: [] } } }), [])
})

test('writes are cut to 25, across tables and in order', () => {
  const a = times(30, put)
  const requests = batchWriteParams({
    ReturnConsumedCapacity: 'TOTAL',
    RequestItems: { a, b: new Set(times(30, remove)) },
  })
  assert.deepEqual(counts(requests), [[25], [5, 20], [10]])
  assert.deepEqual(
    requests.flatMap((r) => r.RequestItems.a ?? []),
    a,
  )
  assert.ok(requests.every((r) => r.ReturnConsumedCapacity === 'TOTAL'))
})

test('writes are cut to 16 MB of JSON', () => {
  const rest = { text: '\0'.repeat(300_000), b: new Uint8Array(3), l: [1n, true], s: new Set(['x']) }
  assert.deepEqual(counts(write(times(12, (i) => put(i, rest)))), [[9], [3]])
})

test('the last write to a key wins', () => {
  const writes = [put(1000, { v: 1 }), put('1000'), put(1000n, { v: 2 })]
  assert.deepEqual(write(writes, { keyAttributes: { app: ['pk'] } })[0].RequestItems.app, [writes[2], writes[1]])
  assert.deepEqual(write([put(1), remove(1)])[0].RequestItems.app, [remove(1)])
})

test('written values are made storable', () => {
  const [request] = write([put(1, { gone: undefined }), remove(Uint8Array.of(1).buffer)])
  assert.deepEqual(request.RequestItems.app, [put(1), remove(Uint8Array.of(1))])
})

test('a malformed write is refused', () => {
  const condition = Condition.exists('a')
  for (const request of [
    undefined,
    { pk: 1 },
    { ...put(1), ...remove(1) },
    { PutRequest: { Item: { pk: 1 }, condition } },
    { ...put(1), condition },
  ]) {
    refuses(() => write([request]), 'INVALID_PARAMS')
  }
  assert.deepEqual(counts(write([{ ...put(1), DeleteRequest: undefined }])), [[1]])
  for (const list of [undefined, null, 'ab', {}]) refuses(() => write(list), 'INVALID_PARAMS', /"app"/)
  for (const RequestItems of [undefined, [], new Map()])
    refuses(() => batchWriteParams({ RequestItems }), 'INVALID_PARAMS')
  refuses(() => write([put(1)], { keyAttributes: { app: ['pk', 'sk'] } }), 'INVALID_KEY', 'sk')
})

test('reads are cut to 100, and each piece has the projection', () => {
  const Keys = times(130, (pk) => ({ pk }))
  const requests = batchGetParams({
    RequestItems: { a: { Keys, projection: ['x'], ConsistentRead: true }, b: { Keys } },
  })
  assert.deepEqual(counts(requests), [[100], [30, 70], [60]])
  assert.deepEqual(requests[1].RequestItems.a, {
    Keys: Keys.slice(100),
    ConsistentRead: true,
    ProjectionExpression: '#n0',
    ExpressionAttributeNames: { '#n0': 'x' },
  })
})

test('keys with the same values under different names are not repeats', () => {
  const Keys = [{ pk: 'a' }, { id: 'a' }]
  assert.deepEqual(batchGetParams({ RequestItems: { app: { Keys } } })[0].RequestItems.app.Keys, Keys)
})

test('a repeated key is read once', () => {
  const Keys = [
    { pk: 1, sk: Buffer.from('a') },
    { sk: Uint8Array.of(97), pk: 1n },
    { pk: 1, sk: Uint8Array.of(98) },
  ]
  assert.deepEqual(counts(batchGetParams({ RequestItems: { app: { Keys } } })), [[2]])
})

test.run()
