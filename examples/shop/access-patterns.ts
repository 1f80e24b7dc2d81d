import { Condition, KeyCondition } from 'dynaloom/expressions'
import { belongsTo, defineShape, hasMany, queryShards, shardKeys } from 'dynaloom/patterns'
import { ALL_ORDERS, type Shop } from './model.js'

/** All that the shop asks of its table. None of it scans, or reads an item only to filter it out. */
export function accessPatterns({ table, Employee, Customer, Product, Order, Line }: Shop) {
  const invoice = defineShape(Order, { lines: hasMany(Line), customer: belongsTo(Customer) })

  return {
    employee: (employeeId: string) => Employee.get({ employeeId }),

    directReports: (managerId: string) => Employee.query({ managerId }, { index: 'byParent' }).all(),

    products: (skus: string[]) => Product.batchGet(skus.map((sku) => ({ sku }))),

    productsUpTo: (category: string, price: number) =>
      Product.query({ category, price: KeyCondition.le(price) }, { index: 'byParent' }).all(),

    customersIn: (place: { country: string; region?: string; city?: string }) =>
      Customer.query(place, { index: 'byPlace' }).all(),

    invoice: (orderId: string) => invoice.get({ orderId }),

    ordersOfCustomer: (customerId: string, from: Date, to: Date) =>
      Order.query({ customerId, placedAt: KeyCondition.between(from, to) }, { index: 'byParent' }).all(),

    async ordersOfProduct(sku: string) {
      const lines = await Line.query({ sku }, { index: 'byParent', descending: true }).all()
      const orders = await Order.batchGet(lines)
      return orders.filter((order) => order !== undefined)
    },

    async newestOrders(cursor?: string) {
      const shards = shardKeys(ALL_ORDERS.key, ALL_ORDERS.shards)
      const merged = queryShards(table, shards, {}, { index: 'byDate', descending: true })
      const page = await merged.page({ limit: 25, cursor })
      return { orders: page.items.map((item) => Order.format(item)), cursor: page.cursor }
    },

    ordersToShip: () => Order.query({}, { index: 'toShip' }).all(),

    /** The new status also takes the order out of the sparse index. */
    ship: (orderId: string) =>
      Order.update({ orderId }, { status: 'shipped' }, { condition: Condition.eq('status', 'open') }),
  }
}
