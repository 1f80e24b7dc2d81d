import type { DynamoDBClient } from '@aws-sdk/client-dynamodb'
import type * as V3 from '@aws-sdk/lib-dynamodb'
import type { DocumentClient as V2 } from 'aws-sdk/clients/dynamodb.js'
import { type Client, marshall, type Page, unmarshall } from 'dynaloom/client'
import { createClient as createV2, toV2Params } from 'dynaloom/client-v2'
import { createClient as createV3 } from 'dynaloom/client-v3'
import * as E from 'dynaloom/expressions'
import type { Same, User } from './items.js'

declare function a<T>(): T
const client = a<Client>()
const one = { TableName: 'app', Key: { pk: 'a' } }
const table = { TableName: 'app' }

// SDK clients
createV3(a<DynamoDBClient>()) satisfies Client
createV3(a<V3.DynamoDBDocumentClient>(), { cursorSecret: ['new', new Uint8Array(32)] })
createV3(a<V3.DynamoDBDocument>(), { middleware: [(call, next) => next({ ...call, label: call.operation })] })
createV2(a<V2>()) satisfies Client
// @ts-expect-error a v2 client
createV3(a<V2>())
// @ts-expect-error no such option
createV2(a<V2>(), { secret: 'x' })

// Both SDKs' input types
client.get(a<V3.GetCommandInput | V2.GetItemInput>())
client.put(a<V3.PutCommandInput | V2.PutItemInput>())
client.update(a<V3.UpdateCommandInput | V2.UpdateItemInput>())
client.delete(a<V3.DeleteCommandInput | V2.DeleteItemInput>())
client.query(a<V3.QueryCommandInput | V2.QueryInput>())
client.scan(a<V3.ScanCommandInput | V2.ScanInput>())
client.queryItems(a<V3.QueryCommandInput | V2.QueryInput>())
client.scanItems(a<V3.ScanCommandInput | V2.ScanInput>())
client.batchGet(a<V3.BatchGetCommandInput | V2.BatchGetItemInput>())
client.batchWrite(a<V3.BatchWriteCommandInput | V2.BatchWriteItemInput>())
client.transactGet(a<V3.TransactGetCommandInput | V2.TransactGetItemsInput>())
client.transactWrite(a<V3.TransactWriteCommandInput | V2.TransactWriteItemsInput>())

// The builders' results
client.get(E.getParams(one), { signal: a<AbortSignal>(), timeoutMs: 5 })
client.put(E.putParams<User>({ ...table, Item: a<User>() }))
client.put({ ...table, Item: a<User>() })
client.update(E.updateParams({ ...one, update: { a: 1 } }))
client.delete(E.deleteParams(one))
client.queryItems(E.queryParams({ ...table, keyCondition: { pk: 'a' } }))
client.scanItems(E.scanParams(table), { segments: 4 })
client.batchGet(E.batchGetParams({ RequestItems: { app: { Keys: [one.Key] } } })[0])
client.batchWrite(E.batchWriteParams({ RequestItems: { app: [{ DeleteRequest: { Key: one.Key } }] } })[0])
client.batchWrite({ RequestItems: { app: a<AsyncGenerator<{ PutRequest: { Item: User } }>>() } })
client.transactGet(E.transactGetParams({ TransactItems: [{ Get: one }] }))
client.transactWrite(E.transactWriteParams({ TransactItems: [{ Delete: one }] }))
a<V2>().put(toV2Params(E.putParams({ ...table, Item: { pk: 'a' } })))

// Results
const users = client.queryItems<User>(table)
const page = await users.page({ limit: 1, cursor: a<string | null | undefined>() })
true satisfies Same<typeof page, Page<User>>
const first = await users.first()
true satisfies Same<typeof first, User | undefined>
for await (const user of users) true satisfies Same<typeof user, User>
const sizes = await client
  .scanItems(table, { mapItems: (items) => items.map((item) => (item.a ? 1 + 1 : undefined)) })
  .all()
true satisfies Same<typeof sizes, number[]>
const stored = unmarshall<User>(marshall(a<User>()))
true satisfies Same<typeof stored, User>

// @ts-expect-error no Key
client.get(table)
// @ts-expect-error a condition has to go through a builder
client.delete({ ...one, condition: E.Condition.exists('pk') })
// @ts-expect-error a query has no segments
client.queryItems(table, { segments: 2 })
// @ts-expect-error a page needs a limit
users.page({ cursor: 'x' })
// @ts-expect-error a cursor is not a key
users.page({ limit: 1, cursor: one.Key })
// @ts-expect-error an item is not a write request
client.batchWrite({ RequestItems: { app: [{ pk: 'a' }] } })
// @ts-expect-error the item may be missing
;(await client.get<User>(one)).Item.name
// @ts-expect-error not an operation on a table
client.manage('get', one)
