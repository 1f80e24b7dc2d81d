// What a user does with the library, in a form that runs anywhere. It answers with JSON, which outcome.js checks.
import type { Client, ClientOptions } from 'dynaloom/client'
import { createStats } from 'dynaloom/client/stats'
import { serviceError, spyOn } from 'dynaloom/client/testing'
import { Condition, DynaloomError, putParams, queryParams, Update } from 'dynaloom/expressions'
import { explainFailures } from 'dynaloom/expressions/inspect'
import { createTable, deleteTable } from 'dynaloom/patterns'
import { defineShop } from './model.js'

export interface Target {
  endpoint: string
  TableName: string
}

export const settings = { region: 'us-east-1', credentials: { accessKeyId: 'local', secretAccessKey: 'local' } }

export async function job(TableName: string, connect: (options: ClientOptions) => Client) {
  const stats = createStats()
  const client = connect({ middleware: [stats.middleware, explainFailures()], cursorSecret: 'sixteen bytes or more' })
  const { table, User, Order, account } = defineShop(TableName, client)
  await createTable(table)

  await User.create({ userId: 'u1', email: 'a@example.com', joined: new Date(0) })
  await Order.batchWrite(
    Array.from({ length: 60 }, (_, total) => ({
      put: { userId: 'u1', orderId: `o${100 + total}`, status: 'open', total },
    })),
  )
  await Order.update({ userId: 'u1', orderId: 'o107' }, { status: 'paid', total: Update.increment(100) })
  const paid = await Order.query({ status: 'paid' }, { index: 'gsi1' }).all()
  const user = await account.get({ userId: 'u1' })

  const large = client.queryItems(
    queryParams({ TableName, keyCondition: { pk: 'USER#u1' }, filter: Condition.ge('total', 55) }),
  )
  const { cursor } = await large.page({ limit: 4 })
  const { items } = await large.page({ limit: 4, cursor })

  const Key = { pk: 'VALUES', sk: 'VALUES' }
  const values = { tags: new Set(['a']), big: 2n ** 70n, bytes: Uint8Array.of(1, 255), map: { ['__proto__']: 1 } }
  const putOnce = putParams({ TableName, Item: { ...Key, ...values }, condition: Condition.notExists('pk') })
  await client.put(putOnce)
  const { Item } = await client.get({ TableName, Key }, { timeoutMs: 60_000 })
  const refused = await client.put(putOnce).catch((error) => error)
  const invalid = await client.put({ TableName, Item: { ...Key, n: Number.NaN } }).catch((error) => error)

  spyOn(User).get.reject(serviceError('InternalServerError'))
  const mocked = await User.get({ userId: 'u1' }).catch((error) => error)
  await deleteTable(table, { confirm: TableName })

  return {
    paid: paid.map(({ orderId, total }) => `${orderId} ${total}`),
    user: [user?.joined.toISOString(), user?.orders.length],
    secondPage: items.map(({ total }) => total),
    values: [
      Item?.tags instanceof Set && [...Item.tags],
      typeof Item?.big === 'bigint' && String(Item.big),
      Item?.bytes instanceof Uint8Array && [...Item.bytes],
      Object.entries(Item?.map),
    ],
    refused: [refused.name, refused.message.includes('attribute_not_exists(pk)')],
    // The class comes from one entry point and the error from another, so this fails if they do not share their code.
    invalid: invalid instanceof DynaloomError && invalid.code,
    mocked: mocked.name,
    batchRequests: stats.by('operation').find(({ operation }) => operation === 'batchWrite')?.requests,
  }
}
