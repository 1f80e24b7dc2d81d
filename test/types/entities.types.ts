import { type } from 'arktype'
import { Condition, KeyCondition, Update } from 'dynaloom/expressions'
import * as P from 'dynaloom/patterns'
import * as v from 'valibot'
import { z } from 'zod'
import type { Same } from './items.js'

const { and, eq, gt } = Condition
const table = P.defineTable({
  name: 'app',
  partitionKey: 'pk',
  sortKey: 'sk',
  indexes: {
    gsi1: { partitionKey: 'gsi1pk', sortKey: 'gsi1sk' },
    lean: { partitionKey: 'status', projection: 'KEYS_ONLY' },
  },
})

const shared = { userId: z.string() }
const Order = P.defineEntity(table, {
  name: 'Order',
  attributes: {
    ...shared,
    orderId: P.attribute(z.string(), { onCreate: P.ulid }),
    status: z.enum(['open', 'paid']).default('open'),
    placedAt: P.attribute(z.date(), { codec: P.Codec.epochDate, storedAs: 'at', readOnly: true }),
    total: v.number(),
    note: v.optional(v.string()),
    address: type({ city: 'string', zip: 'string' }),
    secret: P.attribute(P.typed<string | undefined>(), { hidden: true }),
  },
  timestamps: { updatedAt: 'changed' },
  version: true,
  derived: { city: { from: ['address'], value: ({ address }) => address.city.toLowerCase() } },
  computed: { large: ({ total, city }) => total > city.length },
  keys: {
    pk: 'USER#{userId}',
    sk: P.keyTemplate('ORDER#{orderId}'),
    gsi1pk: { from: ['city'], value: ({ city }) => city.trim() },
    gsi1sk: '{placedAt:date}#{orderId}',
  },
  sparse: { gsi1: { from: ['status'], when: ({ status }) => status === 'open' } },
  validate: ({ total }) => total >= 0,
  unique: ['note', ['userId', 'city']],
})

type Address = { city: string; zip: string }
type Output = P.EntityOutput<typeof Order>
true satisfies Same<P.EntityKey<typeof Order>, { userId: string; orderId: string }>
true satisfies Same<
  Output,
  {
    userId: string
    orderId: string
    status: 'open' | 'paid'
    placedAt: Date
    total: number
    note?: string | undefined
    address: Address
    createdAt: string
    changed: string
    version: number
    city: string
    large: boolean
  }
>
const input: P.EntityInput<typeof Order> = {
  userId: 'u',
  placedAt: new Date(),
  total: 1,
  address: { city: '', zip: '' },
}
const stored: P.EntityStored<typeof Order> = Order.parse(input)
true satisfies Same<[typeof stored.at, typeof stored.pk], [number, string]>

const order = await Order.create(input)
const key = { userId: 'u', orderId: 'o' }
await Order.put(order)
await Order.update(order, { status: 'paid', total: Update.increment(), note: Update.remove() }, { version: 1 })
await Order.update(key, [{ address: Update.map({ city: 'x' }) }, Update.at('address.zip', '1')], {
  condition: and(gt('placedAt', new Date()), eq('address.city', 'x'), eq('version', 1)),
})
await Order.upsert({ ...input, ...key, total: Update.increment(2) })
await Order.save(order, { ...order, total: 2 })
const isOpen: Condition<P.EntityValues<typeof Order>> = eq('status', 'open')
await Order.delete(key, { condition: isOpen, current: order })
// @ts-expect-error total is missing
await Order.create({ userId: 'u', placedAt: new Date(), address: input.address })
// @ts-expect-error not a status
await Order.update(key, { status: 'lost' })
// @ts-expect-error read-only
await Order.update(key, { placedAt: new Date() })
// @ts-expect-error a part of the primary key
await Order.update(key, { orderId: 'x' })
// @ts-expect-error derived
await Order.update(key, { city: 'x' })
// @ts-expect-error required, so it cannot be removed
await Order.update(key, { total: Update.remove() })
// @ts-expect-error a part of the key is missing
await Order.get({ userId: 'u' })
// @ts-expect-error the wrong type for the attribute
await Order.delete(key, { condition: eq('total', 'a') })
// @ts-expect-error hidden
order.secret

const part = await Order.get(key, { projection: ['total', 'secret', 'address.city'] })
true satisfies Same<keyof NonNullable<typeof part>, 'total' | 'secret' | 'address'>
true satisfies Same<NonNullable<NonNullable<typeof part>['address']>, Partial<Address>>
const totals = await Order.batchGet([key], { projection: ['total'] })
true satisfies Same<typeof totals, ({ total: number } | undefined)[]>
// @ts-expect-error no such attribute
await Order.get(key, { projection: ['totl'] })

const recent = await Order.query({ city: 'x', placedAt: KeyCondition.ge(new Date()) }, { index: 'gsi1' }).all()
true satisfies Same<typeof recent, Output[]>
const lean = await Order.query({ status: 'open' }, { index: 'lean' }).all()
true satisfies Same<typeof lean, Partial<Output>[]>
const fetched = await Order.query({ status: 'open' }, { index: 'lean', fetch: true }).all()
true satisfies Same<typeof fetched, Output[]>
Order.query({ userId: 'u', orderId: KeyCondition.beginsWith('a') }, { filter: gt('total', 1) })
Order.find({ total: KeyCondition.gt(1), status: 'open' }, { allowScan: true })
// @ts-expect-error the partition is not given
Order.query({ orderId: 'o' })
// @ts-expect-error not a part of this key
Order.query({ userId: 'u', total: 1 })
// @ts-expect-error no such index
Order.query({ userId: 'u' }, { index: 'gsi9' })
// @ts-expect-error a range of the wrong type
Order.find({ total: KeyCondition.gt('1') })

class Person {
  constructor(readonly userId: string) {}
  greet(): string {
    return this.userId
  }
}
const User = P.defineEntity(table, {
  name: 'User',
  attributes: shared,
  keys: { pk: 'USER#{userId}', sk: 'USER' },
  toInstance: ({ userId }) => new Person(userId),
})
;(await User.put(new Person('u'))).greet()
// @ts-expect-error the entity has no version
await User.delete({ userId: 'u' }, { version: 1 })
const written = await table.transactWrite([Order.plan.create(input), User.plan.delete({ userId: 'u' })])
true satisfies Same<typeof written, [Output, undefined]>
const read = await table.transactGet([User.plan.get({ userId: 'u' }), Order.plan.get(key, { projection: ['total'] })])
true satisfies Same<typeof read, [Person | undefined, { total: number } | undefined]>
await table.batchWrite([Order.plan.put(input), User.plan.delete({ userId: 'u' })])

// @ts-expect-error the codec is for dates
P.attribute(z.string(), { codec: P.Codec.isoDate })
// @ts-expect-error the generator gives a string
P.attribute(z.number(), { onCreate: P.uuid })
// @ts-expect-error no such attribute
P.defineEntity(table, { name: 'A', attributes: shared, keys: { pk: 'A', sk: { attribute: 'id' } } })
// @ts-expect-error no such attribute
P.defineEntity(table, { name: 'A', attributes: shared, keys: { pk: 'A', sk: 'A' }, unique: ['id'] })

// Collections and shapes
const Line = P.defineEntity(table, {
  name: 'Line',
  attributes: { ...shared, orderId: z.string(), sku: z.string() },
  keys: { pk: 'USER#{userId}', sk: 'ORDER#{orderId}#{sku}' },
})
const account = P.defineCollection([User, Order, Line])
for await (const member of account.query({ userId: 'u' })) {
  if (member.entity === 'Order') member.item.total satisfies number
  // @ts-expect-error only an order has a total
  else member.item.total
}
const groups = account.group(await account.query(key).all())
true satisfies Same<[typeof groups.User, typeof groups.Order], [Person[], Output[]]>
// @ts-expect-error no entity has it
account.query({ user: 'u' })

const shape = P.defineShape(User, {
  orders: P.hasMany(Order, {
    with: {
      skus: P.hasMany(Line, { match: ['orderId'], extract: (line) => line.sku }),
      buyer: P.belongsTo(User),
    },
    sort: (a, b) => a.skus.length - b.total,
  }),
  last: P.hasOne(Order, { sort: (a, b) => b.total - a.total, extract: ({ total }) => total }),
})
const joined = (await shape.get({ userId: 'u' })) as NonNullable<Awaited<ReturnType<typeof shape.get>>>
true satisfies Same<[typeof joined.last, (typeof joined.orders)[0]['skus']], [number | undefined, string[]]>
joined.orders[0].buyer?.greet()
const { userId, ...child } = input
await shape.create({ userId, orders: [{ ...child, skus: [{ sku: 'a' }] }] })
// @ts-expect-error a line needs its sku
await shape.create({ userId, orders: [{ ...child, skus: [{}] }] })

;(await P.listEntity(Order, { filter: gt('total', 1) }).all()) satisfies Output[]
await P.deletePartition(table, { pk: 'a' }, { confirm: 'a' })
// @ts-expect-error not confirmed
await P.deletePartition(table, { pk: 'a' }, {})
