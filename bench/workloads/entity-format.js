import { EntityFormatter } from 'dynamodb-toolbox'
import { electro, Order, oneTable, order, schemas, toolbox } from '../models/orders.js'

const formatter = toolbox.build(EntityFormatter)
const marks = { __edb_e__: 'Order', __edb_v__: '1', _et: 'Order' }
const pages = new Map()

// As the items of a reply: new objects, with flat strings.
function page(number) {
  if (!pages.has(number)) {
    const items = Array.from({ length: 1000 }, (_, i) => ({ ...Order.parse(order(number * 1000 + i)), ...marks }))
    pages.set(number, JSON.parse(JSON.stringify(items)))
  }
  return pages.get(number)
}

const standard = Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, schema['~standard']]))

// Zod alone, on each attribute.
const validated = (item) => ({
  userId: standard.userId.validate(item.userId).value,
  orderId: standard.orderId.validate(item.orderId).value,
  status: standard.status.validate(item.status).value,
  placedAt: standard.placedAt.validate(item.placedAt).value,
  total: standard.total.validate(item.total).value,
  gift: standard.gift.validate(item.gift).value,
  note: standard.note.validate(item.note).value,
  address: standard.address.validate(item.address).value,
  lines: standard.lines.validate(item.lines).value,
})

export default {
  title: 'Entity format, 1,000',
  input: (i) => page(i % 4),
  consume: (items) => items.length,
  contenders: {
    literal: (items) => items.map(validated),
    dynaloom: (items) => items.map((item) => Order.format(item, { validate: true })),
    electrodb: (Items) => electro.parse({ Items }).data,
    toolbox: (items) => items.map((item) => formatter.format(item)),
    onetable: (items) => items.map((item) => oneTable.transformReadItem('find', item, {}, {})),
  },
}
