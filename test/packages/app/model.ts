import type { Client } from 'dynaloom/client'
import {
  attribute,
  Codec,
  defineCollection,
  defineEntity,
  defineShape,
  defineTable,
  hasMany,
  typed,
} from 'dynaloom/patterns'

export function defineShop(name: string, client: Client) {
  const table = defineTable({
    name,
    partitionKey: 'pk',
    sortKey: 'sk',
    indexes: { gsi1: { partitionKey: 'gsi1pk', sortKey: 'gsi1sk' } },
    client,
  })
  const User = defineEntity(table, {
    name: 'User',
    attributes: {
      userId: typed<string>(),
      email: typed<string>(),
      joined: attribute(typed<Date>(), { codec: Codec.isoDate }),
    },
    keys: { pk: 'USER#{userId}', sk: 'PROFILE' },
    unique: ['email'],
  })
  const Order = defineEntity(table, {
    name: 'Order',
    attributes: { userId: typed<string>(), orderId: typed<string>(), status: typed<string>(), total: typed<number>() },
    keys: { pk: 'USER#{userId}', sk: 'ORDER#{orderId}', gsi1pk: 'STATUS#{status}', gsi1sk: '{orderId}' },
    timestamps: true,
  })
  const account = defineShape(User, { orders: hasMany(Order) })
  return { table, User, Order, account, everything: defineCollection([User, Order]) }
}
