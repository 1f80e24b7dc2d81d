import type { Client } from 'dynaloom/client'
import { attribute, Codec, defineEntity, defineTable, type EntityInput, shardedKey } from 'dynaloom/patterns'
import { z } from 'zod'

/** Every order is in one list by date. That list is cut into shards, so that no partition takes every write. */
export const ALL_ORDERS = { key: 'ORDERS', shards: 4 }

const text = z.string().min(1)
const cents = z.number().int().min(0)
const placedAt = attribute(z.date(), { codec: Codec.isoDate })

/** The table and its five entities. Nothing is sent. */
export function defineShop(client: Client, name: string) {
  const table = defineTable({
    name,
    partitionKey: 'pk',
    sortKey: 'sk',
    indexes: {
      // Each entity puts its own "belongs to" here: a manager, a category, a customer or a product.
      byParent: { partitionKey: 'parentPk', sortKey: 'parentSk' },
      byDate: { partitionKey: 'datePk', sortKey: 'dateSk' },
      toShip: { partitionKey: 'shipPk', sortKey: 'shipSk' },
      byPlace: { partitionKey: 'country', sortKey: ['region', 'city'] },
    },
    client,
  })

  const Employee = defineEntity(table, {
    name: 'Employee',
    attributes: { employeeId: text, title: text, managerId: text.optional() },
    keys: { pk: 'EMPLOYEE#{employeeId}', sk: 'EMPLOYEE', parentPk: 'MANAGER#{managerId}', parentSk: '{title}' },
  })

  const Customer = defineEntity(table, {
    name: 'Customer',
    attributes: { customerId: text, email: z.email(), country: text, region: text, city: text },
    keys: { pk: 'CUSTOMER#{customerId}', sk: 'CUSTOMER' },
    unique: [{ attributes: ['email'], ignoreCase: true }],
  })

  const Product = defineEntity(table, {
    name: 'Product',
    attributes: { sku: text, category: text, price: cents, stock: z.number().int().min(0) },
    keys: { pk: 'PRODUCT#{sku}', sk: 'PRODUCT', parentPk: 'CATEGORY#{category}', parentSk: '{price:pad(8)}#{sku}' },
  })

  const Order = defineEntity(table, {
    name: 'Order',
    attributes: {
      orderId: text,
      customerId: text,
      placedAt,
      total: cents,
      status: z.enum(['open', 'shipped']).default('open'),
    },
    keys: {
      pk: 'ORDER#{orderId}',
      sk: 'ORDER',
      parentPk: 'CUSTOMER#{customerId}',
      parentSk: '{placedAt:date}#{orderId}',
      datePk: { from: ['orderId'], value: ({ orderId }) => shardedKey(ALL_ORDERS.key, ALL_ORDERS.shards, orderId) },
      dateSk: '{placedAt:date}#{orderId}',
      shipPk: 'TO_SHIP',
      shipSk: '{placedAt:date}#{orderId}',
    },
    sparse: { toShip: { from: ['status'], when: ({ status }) => status === 'open' } },
  })

  const Line = defineEntity(table, {
    name: 'Line',
    attributes: { orderId: text, sku: text, placedAt, quantity: z.number().int().min(1), price: cents },
    keys: { pk: 'ORDER#{orderId}', sk: 'LINE#{sku}', parentPk: 'PRODUCT#{sku}', parentSk: '{placedAt:date}#{orderId}' },
  })

  return { table, Employee, Customer, Product, Order, Line }
}

export type Shop = ReturnType<typeof defineShop>

/** What it takes to write an entity: `New<'Customer'>`. */
export type New<Name extends Exclude<keyof Shop, 'table'>> = EntityInput<Shop[Name]>
