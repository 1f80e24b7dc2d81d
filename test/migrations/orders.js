import { defineEntity, defineTable, typed } from '@dynaloom/patterns'

// Each new key comes after all the old ones of its partition, and so lies ahead of the scan.
export const OLD_KEY = 'ORDER#{id}'
export const NEW_KEY = 'PURCHASE#{id}'

export const defineOrder = (name, client, sk) =>
  defineEntity(defineTable({ name, partitionKey: 'pk', sortKey: 'sk', client }), {
    name: 'Order',
    attributes: { user: typed(), id: typed(), total: typed(), views: typed(), note: typed() },
    keys: { pk: 'USER#{user}', sk },
    version: true,
  })
