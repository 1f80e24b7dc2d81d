import type { CreateTableCommandInput } from '@aws-sdk/client-dynamodb'
import type { GetCommandInput, QueryCommandInput, TransactWriteCommandInput } from '@aws-sdk/lib-dynamodb'
import type { CreateTableInput, DocumentClient as V2 } from 'aws-sdk/clients/dynamodb.js'
import { Condition, type ExactNumber, KeyCondition, queryParams, Update } from 'dynaloom/expressions'
import * as P from 'dynaloom/patterns'
import type { Same, User } from './items.js'

const { beginsWith, between, gt } = KeyCondition

// Templates
const order = P.keyTemplate('USER#{user:lower}#{at:date:reversed}#{n:pad(6)}#{score:sortable}')
const parts = { user: 'a', at: new Date(), n: 1, score: -1n }
order.build(parts) satisfies string
const parsed = order.parse('')
type Numeric = number | bigint | ExactNumber
true satisfies Same<typeof parsed, { user: string; at: Date; n: Numeric; score: Numeric }>
order.build(parsed)
order.condition({ user: 'a', at: between(new Date(), new Date()) })
queryParams({ TableName: 'app', keyCondition: { pk: 'a', sk: order.condition() } })
P.keyTemplate('' as string).build({ any: 1 })
// @ts-expect-error a part is missing
order.build({ user: 'a', at: 0, n: 1 })
// @ts-expect-error a padded part is a number
order.build({ ...parts, n: '1' })
// @ts-expect-error no such part
order.condition({ usr: 'a' })
// @ts-expect-error a range of the wrong type
order.condition({ user: 'a', at: 0, n: gt('1') })
// @ts-expect-error not a key part
P.compositeKey(['a', undefined])
// @ts-expect-error not a bucket
P.timeSeriesKey(new Date(), 'week')
// @ts-expect-error a version is numbers
P.versionMultiKey('2')
// @ts-expect-error the customer is required
P.multiTenantKey('acme')

// Definitions
const table = P.defineTable({
  name: 'app',
  partitionKey: 'pk',
  sortKey: 'sk',
  indexes: {
    byPlace: { partitionKey: ['country', 'city'], sortKey: [{ name: 'rating', type: 'N' }] },
    byHash: { local: true, sortKey: { name: 'hash', type: 'B' }, projection: ['title'] },
  },
})
const counters = P.defineTable({ name: 'counters', partitionKey: { name: 'id', type: 'N' } })
// @ts-expect-error not a key type
P.defineTable({ name: 'app', partitionKey: { name: 'id', type: 'BOOL' } })
// @ts-expect-error only a global index has several attributes
P.defineTable({ name: 'app', partitionKey: ['a', 'b'] })
// @ts-expect-error a local index needs a sort key
P.defineTable({ name: 'app', partitionKey: 'pk', indexes: { near: { local: true } } })

// Keys and items
const key = { pk: 'a', sk: P.versionMultiKey(2, 1) }
const user = await table.get<User>(key, { projection: ['address.city'] })
true satisfies Same<typeof user, User | undefined>
counters.get({ id: 1n })
table.put({ ...key, country: P.locationMultiKey('NO', 'Oslo'), rating: 4, other: true })
table.put({ ...key, ...P.indexKey(table, 'byPlace', ['NO', 'Oslo'], 4) })
table.update<User>(key, { name: 'Ada' }, { condition: Condition.exists('address.city') })
table.update(key, { anything: Update.increment(1) })
// @ts-expect-error the sort key is missing
table.get({ pk: 'a' })
// @ts-expect-error the key is a number
counters.delete({ id: '1' })
// @ts-expect-error only a string holds a packed tuple
counters.get({ id: [1] })
// @ts-expect-error the item has no sort key
table.put({ pk: 'a', other: 1 })
// @ts-expect-error an index key of the wrong type
table.put({ ...key, rating: '4' })
// @ts-expect-error no such path
table.get<User>(key, { projection: ['adress'] })
// @ts-expect-error a value of the wrong type
table.update<User>(key, { name: 1 })

// Queries
table.query({ pk: 'a', sk: beginsWith(P.versionMultiKey(2)) })
table.query({ pk: 'a', sk: order.condition({ user: 'a' }) }, { descending: true })
table.query({ country: 'NO', city: 'Oslo', rating: gt(3) }, { index: 'byPlace' })
table.query({ country: ['NO', 'Oslo'] }, { index: 'byPlace' })
table.query({ pk: 'a', hash: beginsWith(new Uint8Array(1)) }, { index: 'byHash' })
P.queryShards(table, P.shardKeys('E', 4), { sk: gt('a') })
P.queryShards(table, ['Oslo'], { country: 'NO' }, { index: 'byPlace' })
// @ts-expect-error no such index
table.query({ pk: 'a' }, { index: 'byPlaces' })
// @ts-expect-error no such index
table.scan({ index: 'byPlaces' })
// @ts-expect-error no such index
P.indexKey(table, 'byPlaces', 'NO')
// @ts-expect-error the table has no index
counters.scan({ index: 'byPlace' })
// @ts-expect-error the partition key is missing
table.query({ sk: 'a' })
// @ts-expect-error a key of an index that is not named
table.query({ pk: 'a', rating: 1 })
// @ts-expect-error a key of the table, not of the index
table.query({ country: 'NO', city: 'Oslo', sk: 'a' }, { index: 'byPlace' })
// @ts-expect-error a range of the wrong type
table.query({ country: 'NO', city: 'Oslo', rating: gt('3') }, { index: 'byPlace' })
// @ts-expect-error a key of an index that is not named
P.queryShards(table, ['a'], { rating: 1 })

// Plans, batches and transactions
const { plan } = table
plan.get(key).params satisfies GetCommandInput & V2.GetItemInput
plan.query({ pk: 'a' }).params satisfies QueryCommandInput & V2.QueryInput
plan.transactWrite([plan.put(key)]).params satisfies TransactWriteCommandInput & V2.TransactWriteItemsInput
const read = await table.transactGet([plan.get<User>(key), false])
true satisfies Same<typeof read, [User | undefined, undefined]>
const [first, second] = await table.batchGet([plan.get<User>(key), key])
true satisfies Same<typeof first, User | undefined>
// @ts-expect-error it may be a miss
second.pk
table.batchWrite([{ put: { ...key, other: 1 } }, { delete: key }, plan.delete(key)])
// @ts-expect-error a put or a delete, not both
table.batchWrite([{ put: key, delete: key }])
// @ts-expect-error a read in a write
table.transactWrite([plan.get(key)])
// @ts-expect-error a write in a read
table.transactGet([plan.put(key)])
// @ts-expect-error the verb, not its plan
table.transactWrite([table.put(key)])

export function blamed(error: P.TransactionError) {
  error.failedPlans[0].position satisfies number
  if (error.code !== 'UNIQUE_VIOLATION') return [error.reasons, error.failure]
  error.attributes satisfies readonly string[]
  // @ts-expect-error they are on its cause
  return error.reasons ?? error.cause.reasons
}

// Lifecycle
P.createTableParams(table, { stream: 'NEW_IMAGE' }) satisfies CreateTableCommandInput & CreateTableInput
P.checkTable(counters) satisfies Promise<P.TableDifference[]>
// @ts-expect-error not confirmed
P.deleteTable(table)
// @ts-expect-error not a kind of stream
P.createTable(table, { stream: true })
