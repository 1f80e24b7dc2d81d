// Readings in a partition for each day, spread over shards, newest first, and expiring by themselves.
import { KeyCondition } from 'dynaloom/expressions'
import {
  createTable,
  defineTable,
  keyTemplate,
  queryShards,
  shardedKey,
  shardKeys,
  timeSeriesKey,
} from 'dynaloom/patterns'
import { client, show } from './client.js'

const SHARDS = 4
const HOUR_MS = 3_600_000

const readings = defineTable({ name: 'readings', partitionKey: 'pk', sortKey: 'sk', ttlAttribute: 'expires', client })
await createTable(readings)

const reading = keyTemplate('{at:date:reversed}#{sensor}')
const midnight = new Date('2100-03-09')
const hour = (n) => new Date(midnight.getTime() + n * HOUR_MS)

function* twoDays() {
  for (let n = 0; n < 48; n++) {
    const [at, sensor] = [hour(n), `sensor-${n % 5}`]
    const pk = shardedKey(timeSeriesKey(at, 'day'), SHARDS, sensor)
    yield { put: { pk, sk: reading.build({ at, sensor }), hour: n, expires: hour(n + 30 * 24) } }
  }
}
await readings.batchWrite(twoDays())

const firstDay = shardKeys(timeSeriesKey(midnight, 'day'), SHARDS)
console.log(`Partitions: ${firstDay.join(', ')}`)
const morning = reading.condition({ at: KeyCondition.between(hour(6), hour(10)) })
await show('Hours 6 to 10', queryShards(readings, firstDay, { sk: morning }), 'hour')

const latest = queryShards(readings, firstDay)
const { cursor } = await latest.page({ limit: 3 })
const { items } = await latest.page({ limit: 3, cursor })
console.log(`Second page: ${items.map((item) => item.hour).join(', ')}`)
console.log(`Its first was read at ${reading.parse(items[0].sk).at.toISOString()}, and expires at ${items[0].expires}`)
