// One entity in each library that has them. dynaloom validates with Zod, and the others with their own schemas.
import { defineEntity, defineTable } from 'dynaloom/patterns'
import * as T from 'dynamodb-toolbox'
import { Entity as ElectroEntity } from 'electrodb'
import { z } from 'zod'
import { flatten } from '../measures/timing.js'
import { oneTableModel, TableName, toolboxTable } from './accounts.js'

export const STATES = ['open', 'paid', 'shipped']

export const order = (i) => ({
  userId: `u${i}`,
  orderId: `o${i}`,
  status: STATES[i % 3],
  placedAt: new Date(1.7e12 + i * 1e6).toISOString(),
  total: i + 0.5,
  gift: i % 2 === 0,
  note: `Leave at door ${i}`,
  address: { city: `City ${i}`, zip: `${1000 + i}` },
  lines: [
    { sku: `A${i}`, quantity: 1 },
    { sku: `B${i}`, quantity: i + 2 },
  ],
})

const primaryKey = ({ userId, orderId }) => ({ pk: `USER#${userId}`, sk: `ORDER#${orderId}` })
export const storedOrder = (v) => ({
  pk: `USER#${v.userId}`,
  sk: `ORDER#${v.orderId}`,
  gsi1pk: `STATUS#${v.status}`,
  gsi1sk: `${v.placedAt}#${v.orderId}`,
  userId: v.userId,
  orderId: v.orderId,
  status: v.status,
  placedAt: v.placedAt,
  total: v.total,
  gift: v.gift,
  note: v.note,
  address: v.address,
  lines: v.lines,
})

/** Reads the strings that a library has made for an item or a key. */
export const consumeKeys = (item) => flatten(item.pk) + flatten(item.sk) + flatten(item.gsi1pk) + flatten(item.gsi1sk)

const table = defineTable({
  name: TableName,
  partitionKey: 'pk',
  sortKey: 'sk',
  indexes: { gsi1: { partitionKey: 'gsi1pk', sortKey: 'gsi1sk' } },
})

export const schemas = {
  userId: z.string(),
  orderId: z.string(),
  status: z.enum(STATES),
  placedAt: z.string(),
  total: z.number(),
  gift: z.boolean(),
  note: z.string().optional(),
  address: z.object({ city: z.string(), zip: z.string() }),
  lines: z.array(z.object({ sku: z.string(), quantity: z.number() })),
}

export const Order = defineEntity(table, {
  name: 'Order',
  attributes: schemas,
  keys: { pk: 'USER#{userId}', sk: 'ORDER#{orderId}', gsi1pk: 'STATUS#{status}', gsi1sk: '{placedAt}#{orderId}' },
})

const text = { type: 'string', required: true }
const count = { type: 'number', required: true }
const key = (field, composite, template) => ({ field, composite, template, casing: 'none' })

export const electro = new ElectroEntity(
  {
    model: { entity: 'Order', version: '1', service: 'bench' },
    attributes: {
      userId: text,
      orderId: text,
      status: { type: STATES, required: true },
      placedAt: text,
      total: count,
      gift: { type: 'boolean', required: true },
      note: { type: 'string' },
      address: { type: 'map', required: true, properties: { city: text, zip: text } },
      lines: { type: 'list', required: true, items: { type: 'map', properties: { sku: text, quantity: count } } },
    },
    indexes: {
      primary: { pk: key('pk', ['userId'], 'USER#${userId}'), sk: key('sk', ['orderId'], 'ORDER#${orderId}') },
      byStatus: {
        index: 'gsi1',
        pk: key('gsi1pk', ['status'], 'STATUS#${status}'),
        sk: key('gsi1sk', ['placedAt', 'orderId'], '${placedAt}#${orderId}'),
      },
    },
  },
  { table: TableName },
)

const statusKey = ({ status }) => status && `STATUS#${status}`
const placedKey = ({ placedAt, orderId }) => placedAt && `${placedAt}#${orderId}`

export const toolbox = new T.Entity({
  name: 'Order',
  table: toolboxTable,
  timestamps: false,
  computeKey: primaryKey,
  schema: T.item({
    userId: T.string().key(),
    orderId: T.string().key(),
    status: T.string().enum(...STATES),
    placedAt: T.string(),
    total: T.number(),
    gift: T.boolean(),
    note: T.string().optional(),
    address: T.map({ city: T.string(), zip: T.string() }),
    lines: T.list(T.map({ sku: T.string(), quantity: T.number() })),
  }).and(() => ({
    gsi1pk: T.string().hidden().link(statusKey).updateLink(statusKey),
    gsi1sk: T.string().hidden().link(placedKey).updateLink(placedKey),
  })),
})

const required = (type, more) => ({ type, required: true, ...more })

export const oneTable = oneTableModel({
  pk: { type: String, value: 'USER#${userId}' },
  sk: { type: String, value: 'ORDER#${orderId}' },
  gsi1pk: { type: String, value: 'STATUS#${status}' },
  gsi1sk: { type: String, value: '${placedAt}#${orderId}' },
  userId: required(String),
  orderId: required(String),
  status: required(String, { enum: STATES }),
  placedAt: required(String),
  total: required(Number),
  gift: required(Boolean),
  note: { type: String },
  address: required(Object, { schema: { city: required(String), zip: required(String) } }),
  lines: required(Array, { items: { type: Object, schema: { sku: required(String), quantity: required(Number) } } }),
})
