import type { Client, ServiceError } from 'dynaloom/client'
import { createStats, type Measures } from 'dynaloom/client/stats'
import { type MethodSpy, type Spy, serviceError, spyOn } from 'dynaloom/client/testing'
import { createClient } from 'dynaloom/client-v2'
import { defineEntity, defineTable } from 'dynaloom/patterns'
import { z } from 'zod'
import type { Same } from './items.js'

declare function a<T>(): T

// A client
const client = spyOn(a<Client>())
client satisfies Spy<Client>
client.get satisfies MethodSpy<Parameters<Client['get']>, ReturnType<Client['get']>>
client.get.resolve({ Item: { pk: 'a' } }, { times: 1 }).reject(new Error('down'))
client.query.resolve({ Items: [], Count: 0, ScannedCount: 0 })
client.queryItems.resolve([{ pk: 'a' }])
client.get.mock(([params], next) => (params.TableName === 'app' ? {} : next()))
client.get.mock(async ([params], next) => next({ ...params, ConsistentRead: true }))
client.scanItems.mock(async (_, next) => (await next().all()).slice(1))
client.put.calls[0][0].Item satisfies object | undefined
// @ts-expect-error a reply, not an item
client.get.resolve({ pk: 'a' })
// @ts-expect-error the client's query gives one reply
client.query.resolve([])
// @ts-expect-error Results are mocked with items
client.queryItems.resolve({ Items: [] })
// @ts-expect-error not the method's arguments
client.get.mock((_, next) => next('app'))
// @ts-expect-error a mock must answer
client.get.mock(() => {})
// @ts-expect-error no such method
client.find
// @ts-expect-error not a client, a table or an entity
spyOn({ send() {} })

// A table
const table = spyOn(defineTable({ name: 'app', partitionKey: 'pk', sortKey: { name: 'sk', type: 'N' } }))
table.get.resolve(undefined)
table.batchWrite.resolve(undefined)
table.batchGet.resolve([{ pk: 'a' }, undefined])
table.transactWrite.resolve([])
table.update.resolve({ pk: 'a' })
table.query.mock(([keys], next) => (keys.pk === 'a' ? [{ pk: 'a' }] : next()))
true satisfies Same<keyof (typeof table.get.calls)[0][0], 'pk' | 'sk'>
// @ts-expect-error not a method
table.plan
// @ts-expect-error one item, not a list
table.query.resolve({ pk: 'a' })

// An entity
const User = defineEntity(defineTable({ name: 'app', partitionKey: 'pk', sortKey: 'sk' }), {
  name: 'User',
  attributes: { id: z.string(), age: z.number(), note: z.string().optional() },
  keys: { pk: 'USER#{id}', sk: 'PROFILE' },
})
const user = spyOn(User)
const ada = { id: 'a', age: 36 }
user.get.resolve(ada).resolve(undefined)
user.create.mock(([item]) => item)
user.query.resolve([ada])
user.scan.resolve([ada])
user.find.mock(() => [ada])
user.batchGet.resolve([ada, undefined])
user.owns.resolve(true)
user.parse
  .resolve({ pk: 'USER#a', sk: 'PROFILE' })
  .mock(([input, mode], next) => (mode === 'key' ? next(input) : next()))
user.update.calls[0][0].id satisfies string
// @ts-expect-error no such attribute
user.get.resolve({ id: 'a', age: 36, nickname: 'A' })
// @ts-expect-error no such attribute
user.query.resolve([{ id: 'a', age: 36, nickname: 'A' }])
// @ts-expect-error create always gives an item
user.create.resolve(undefined)
// @ts-expect-error a synchronous method cannot wait
user.format.mock(async () => ada)

// Service errors
serviceError('ConditionalCheckFailedException', { item: { pk: 'a' } }) satisfies ServiceError
serviceError('TransactionCanceledException', { reasons: ['None', { code: 'ConditionalCheckFailed', item: {} }] })
// @ts-expect-error not the service's name for it
serviceError('ConditionFailed')
// @ts-expect-error not a reason's code
serviceError('TransactionCanceledException', { reasons: ['ConditionalCheckFailedException'] })

// Stats
const stats = createStats({ sampleRate: 0.1, keyAttributes: { app: ['pk', 'sk'] } })
createClient({}, { middleware: [stats.middleware] })
stats.total() satisfies Measures
const [row] = stats.by('table', 'label')
true satisfies Same<[typeof row.table, typeof row.label], [string, string | undefined]>
// @ts-expect-error not among the dimensions asked for
row.entity
// @ts-expect-error no such dimension
stats.by('tenant')
for (const found of stats.recommendations()) {
  if (found.code === 'LARGE_ITEMS') found.evidence.largestBytes satisfies number
  // @ts-expect-error the evidence of another rule
  if (found.code === 'REPEATED_SCANS') found.evidence.largestBytes
}
