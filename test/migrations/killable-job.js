// The job that proof.js kills. It tells its parent of each change, checkpoint and conflict.
import { once } from 'node:events'
import { migrate } from '@dynaloom/patterns'
import { sdks } from '@dynaloom/test/each-sdk'
import { defineOrder, NEW_KEY } from './orders.js'

process.on('disconnect', () => process.exit())
const [{ sdk, endpoint, table, sdkRetries, checkpoint }] = await once(process, 'message')
const client = sdks.find(({ name }) => name === sdk).connect(endpoint, { sdkRetries, retry: { baseDelayMs: 1 } })

const versions = new Map()
function toCents(order) {
  if (order.version > versions.get(order.id)) process.send({ again: true })
  versions.set(order.id, order.version)
  return { ...order, total: order.total * 100 }
}

await migrate(defineOrder(table, client, NEW_KEY), toCents, {
  name: 'cents',
  checkpoint,
  concurrency: 16,
  onChange: ({ after }) => process.send({ user: after.user }),
  onProgress: (progress) => process.send({ checkpoint: progress.checkpoint }),
})
process.disconnect()
