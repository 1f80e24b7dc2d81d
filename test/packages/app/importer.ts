// Another package of the same user, which sees only the declarations of exported.ts.
import { account, everything, Order } from './exported.js'

export async function read() {
  const order = await Order.get({ userId: 'u1', orderId: 'o1' })
  const typed: [Date, boolean, number] | undefined = order && [order.placed, order.large, order.version]
  // @ts-expect-error: the attribute is hidden
  order?.card
  // @ts-expect-error: a part of the key is missing
  Order.get({ userId: 'u1' })
  // @ts-expect-error: a total is a number
  ;(await account.get({ userId: 'u1' }))?.orders[0]?.total.length
  // @ts-expect-error: the collection has no such entity
  everything.group([]).Line
  return typed
}
