import { type Cart, totalOf } from './checkout.js'
import type { New, Shop } from './model.js'

/** The records of the system that the shop replaces. */
export interface Records {
  employees: New<'Employee'>[]
  customers: New<'Customer'>[]
  products: New<'Product'>[]
  orders: (Omit<New<'Order'>, 'total'> & Pick<Cart, 'lines'>)[]
}

// A transaction holds 100 actions, and a customer takes two: the item, and the marker of its email.
const CUSTOMERS_PER_TRANSACTION = 50

/** Fills an empty table. */
export async function bulkImport(shop: Shop, records: Records, onProgress: (done: number, total: number) => void) {
  const { table, Employee, Customer, Product, Order, Line } = shop
  const { employees, customers, products, orders } = records
  const orderItems = orders.reduce((sum, { lines }) => sum + 1 + lines.length, 0)
  const total = customers.length + employees.length + products.length + orderItems

  // A batch has no conditions, so it could not keep the emails unique.
  for (let start = 0; start < customers.length; start += CUSTOMERS_PER_TRANSACTION) {
    const some = customers.slice(start, start + CUSTOMERS_PER_TRANSACTION)
    await table.transactWrite(some.map((customer) => Customer.plan.create(customer)))
    onProgress(start + some.length, total)
  }

  // The batch pulls only as fast as it sends, so this could as well read a file of any size.
  function* plans() {
    for (const employee of employees) yield Employee.plan.put(employee)
    for (const product of products) yield Product.plan.put(product)
    for (const { lines, ...order } of orders) {
      yield Order.plan.put({ ...order, total: totalOf(lines) })
      for (const line of lines) yield Line.plan.put({ ...line, orderId: order.orderId, placedAt: order.placedAt })
    }
  }
  await table.batchWrite(plans(), { onProgress: ({ done }) => onProgress(customers.length + done, total) })
}
