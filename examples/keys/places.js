// Places by country, region and city, on a multi-attribute index: no key is joined by hand.
import { KeyCondition } from 'dynaloom/expressions'
import { createTable, defineTable, indexKey, locationMultiKey } from 'dynaloom/patterns'
import { client, show } from './client.js'

const places = defineTable({
  name: 'places',
  partitionKey: 'name',
  indexes: { byPlace: { partitionKey: 'country', sortKey: ['region', 'city', { name: 'rating', type: 'N' }] } },
  client,
})
await createTable(places)

function place(name, rating, ...location) {
  const [country, ...within] = locationMultiKey(...location)
  return { put: { name, ...indexKey(places, 'byPlace', country, [...within, rating]) } }
}

await places.batchWrite([
  place('Rose garden', 4.5, 'US', 'CA', 'San Jose'),
  place('Bus depot', 2, 'US', 'CA', 'San Jose'),
  place('Harbour', 4, 'US', 'CA', 'San Diego'),
  place('Old town', 3.5, 'US', 'CA', 'Sacramento'),
  place('River walk', 5, 'US', 'TX', 'San Antonio'),
])

const find = (keys) => places.query({ country: 'US', ...keys }, { index: 'byPlace' })
await show('California', find({ region: 'CA' }), 'name')
await show('Its cities that start with San', find({ region: 'CA', city: KeyCondition.beginsWith('San ') }), 'name')
await show('San Jose, rated 4 or more', find({ region: ['CA', 'San Jose'], rating: KeyCondition.ge(4) }), 'name')

// The index follows a change to any one of its attributes.
await places.update({ name: 'Bus depot' }, { rating: 4.25 })
await show('After a new rating', find({ region: ['CA', 'San Jose'], rating: KeyCondition.ge(4) }), 'name')
