import type { Client } from 'dynaloom/client'
import { createTable, ulid } from 'dynaloom/patterns'
import { accessPatterns } from './access-patterns.js'
import { bulkImport } from './bulk-import.js'
import { type Cart, checkout } from './checkout.js'
import { defineShop } from './model.js'
import { type Output, progressBar } from './progress-bar.js'
import { sampleRecords } from './sample-records.js'

/** Creates the table, fills it, asks it each question and goes shopping. */
export async function tour(client: Client, tableName: string, output: Output) {
  const say = (title: string, answer: unknown) => output.write(`${title}: ${answer}\n`)
  function list<Item>(title: string, items: Item[], attribute: keyof Item) {
    const first = items.slice(0, 5).map((item) => item[attribute])
    say(title, `${first.join(', ')}${items.length > 5 ? ` and ${items.length - 5} more` : ''}`)
  }

  const shop = defineShop(client, tableName)
  await createTable(shop.table)
  output.write('Importing\n')
  await bulkImport(shop, sampleRecords, progressBar(output))

  output.write('\n')
  const ask = accessPatterns(shop)
  say('Employee e1', (await ask.employee('e1'))?.title)
  list('Reports to e1', await ask.directReports('e1'), 'title')
  list('Coffee up to 1000', await ask.productsUpTo('coffee', 1000), 'sku')
  list('Customers in NO', await ask.customersIn({ country: 'NO' }), 'customerId')
  list('Customers in NO, Troms', await ask.customersIn({ country: 'NO', region: 'Troms' }), 'customerId')
  const invoice = await ask.invoice('o2')
  say('Order o2', `${invoice?.lines.length} lines for ${invoice?.customer?.email}, ${invoice?.total} in all`)
  const halfYear = await ask.ordersOfCustomer('c1', new Date('2025-01-01'), new Date('2025-07-01'))
  list('Orders of c1, January to June', halfYear, 'orderId')
  list('Orders of product p1', await ask.ordersOfProduct('p1'), 'orderId')
  const newest = await ask.newestOrders()
  list('Newest orders', newest.orders, 'orderId')
  list('The page after', (await ask.newestOrders(newest.cursor)).orders, 'orderId')
  list('To ship', await ask.ordersToShip(), 'orderId')
  await ask.ship('o0')
  list('After o0 is shipped', await ask.ordersToShip(), 'orderId')

  output.write('\n')
  async function buy(title: string, cart: Cart) {
    const { order, refused } = await checkout(shop, cart)
    const [product] = await ask.products(['p0'])
    say(title, `${order ? `placed for ${order.total}` : `refused, ${refused}`} (stock ${product?.stock})`)
  }
  const buyer = { customerId: 'c60', email: 'new@example.com', country: 'NO', region: 'Troms', city: 'Harstad' }
  const cart = { orderId: ulid(), placedAt: new Date(), buyer, lines: [{ sku: 'p0', quantity: 3, price: 300 }] }
  await buy('A new customer buys three', cart)
  await buy('The same click again', cart)
  await buy('Three more', { ...cart, orderId: ulid(), buyer: 'c60' })
  await buy('One, as NEW@example.com', {
    ...cart,
    orderId: ulid(),
    buyer: { ...buyer, customerId: 'c61', email: 'NEW@example.com' },
    lines: [{ sku: 'p0', quantity: 1, price: 300 }],
  })
}
