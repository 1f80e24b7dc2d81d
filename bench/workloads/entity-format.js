import { EntityFormatter } from 'dynamodb-toolbox'
import { electro, Order, oneTable, order, toolbox } from '../models/orders.js'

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

export default {
  title: 'Entity format, 1,000',
  input: (i) => page(i % 4),
  consume: (items) => items.length,
  contenders: {
    dynaloom: (items) => items.map((item) => Order.format(item, { validate: true })),
    electrodb: (Items) => electro.parse({ Items }).data,
    toolbox: (items) => items.map((item) => formatter.format(item)),
    onetable: (items) => items.map((item) => oneTable.transformReadItem('find', item, {}, {})),
  },
}
