// A category tree in a packed sort key, and a sparse index of offers in order of price.
import { KeyCondition, Update } from 'dynaloom/expressions'
import { createTable, defineTable, keyTemplate, productCategoryMultiKey } from 'dynaloom/patterns'
import { client, show } from './client.js'

const catalogue = defineTable({
  name: 'catalogue',
  partitionKey: 'shop',
  sortKey: 'path',
  indexes: { offers: { partitionKey: 'shop', sortKey: 'offer', projection: ['name'] } },
  client,
})
await createTable(catalogue)

const offer = keyTemplate('PRICE#{price:sortable}#{name:lower}')
const shop = 'main'
const products = [
  { name: 'Studio', price: 120, path: productCategoryMultiKey('audio', 'headphones', 'Acme', 'studio') },
  { name: 'Buds', price: 9.5, path: productCategoryMultiKey('audio', 'headphones', 'Acme', 'buds') },
  { name: 'Shelf', price: 80, path: productCategoryMultiKey('audio', 'speakers', 'Acme', 'shelf') },
  { name: 'Novel', price: 15, path: productCategoryMultiKey('audio books', 'fiction', 'Acme', 'novel') },
]
await catalogue.batchWrite(products.map((product) => ({ put: { shop, ...product, offer: offer.build(product) } })))

const under = (...levels) =>
  catalogue.query({ shop, path: KeyCondition.beginsWith(productCategoryMultiKey(...levels)) })
await show('Audio', under('audio'), 'name')
await show('Headphones', under('audio', 'headphones'), 'name')

const cheap = catalogue.query({ shop, offer: offer.condition({ price: KeyCondition.le(80) }) }, { index: 'offers' })
await show('Offers up to 80', cheap, 'name')
await catalogue.update({ shop, path: products[1].path }, { offer: Update.remove() })
await show('After one ends', cheap, 'name')
