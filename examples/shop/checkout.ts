import { Condition, Update } from 'dynaloom/expressions'
import type { TransactionError } from 'dynaloom/patterns'
import type { New, Shop } from './model.js'

const { and, eq, exists, ge } = Condition

/** The id and the time are fixed when the buyer confirms, so that a second click makes the very same request. */
export interface Cart {
  orderId: string
  placedAt: Date
  /** The id of a customer, or the details of a new one. */
  buyer: string | New<'Customer'>
  /** One for each product, at the price that the buyer saw. */
  lines: { sku: string; quantity: number; price: number }[]
}

export const totalOf = (lines: Cart['lines']) => lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0)

/** Places the order, takes the stock and signs up a new buyer. Or it writes nothing, and says why. */
export async function checkout({ table, Customer, Product, Order, Line }: Shop, cart: Cart) {
  const { orderId, placedAt, buyer, lines } = cart
  const isNew = typeof buyer !== 'string'
  const customerId = isNew ? buyer.customerId : buyer

  const takeStock = lines.map(({ sku, quantity, price }) =>
    Product.plan.update(
      { sku },
      { stock: Update.decrement(quantity) },
      { condition: and(ge('stock', quantity), eq('price', price)) },
    ),
  )
  try {
    const [order] = await table.transactWrite(
      [
        Order.plan.create({ orderId, customerId, placedAt, total: totalOf(lines) }),
        isNew ? Customer.plan.create(buyer) : Customer.plan.conditionCheck({ customerId }, exists('email')),
        ...takeStock,
        ...lines.map((line) => Line.plan.create({ ...line, orderId, placedAt })),
      ],
      // For ten minutes DynamoDB answers a repeat as it did the first. After that, the order's own key refuses it.
      { token: orderId },
    )
    return { order }
  } catch (thrown) {
    if ((thrown as Error).name === 'IdempotentParameterMismatchException') return { refused: 'the order id is taken' }
    const refused = explain(thrown as TransactionError)
    if (!refused) throw thrown
    return { refused }
  }

  function explain({ code, failedPlans }: TransactionError) {
    const failed = failedPlans?.find((plan) => plan.code === 'ConditionalCheckFailed')
    if (!failed) return undefined
    if (failed.position === 0) return 'the order id is taken'
    if (code === 'UNIQUE_VIOLATION') return 'the email is taken'
    if (failed.position === 1) return isNew ? 'the customer id is taken' : 'there is no such customer'

    const line = lines[failed.position - 2]
    if (!line) return undefined
    if (!failed.item) return `${line.sku} is not sold here`
    const { stock, price } = Product.format(failed.item)
    return stock < line.quantity ? `${line.sku} has only ${stock} left` : `${line.sku} now costs ${price}`
  }
}
