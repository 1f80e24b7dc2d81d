// Streams writes through an in-process transport, and prints the time and the peak heap. Run with --expose-gc.
import { createClient } from 'dynaloom/client'

const count = Number(process.argv[2])
const SAMPLES = 20

let received = 0
let peak = 0
let paused = 0
const client = createClient(async (_, { RequestItems }) => {
  await new Promise(setImmediate)
  received += RequestItems.app.length
  return {}
})

async function* writes() {
  for (let i = 0; i < count; i++) {
    // The heap is read after a collection: garbage that is waiting for one says nothing about what is held.
    if ((i + 1) % (count / SAMPLES) === 0) {
      const start = performance.now()
      globalThis.gc()
      peak = Math.max(peak, process.memoryUsage().heapUsed)
      paused += performance.now() - start
    }
    yield { PutRequest: { Item: { pk: `USER#${i}`, sk: 'PROFILE', name: `User ${i}`, logins: i } } }
  }
}

const start = performance.now()
await client.batchWrite({ RequestItems: { app: writes() } }, { keyAttributes: { app: ['pk', 'sk'] } })
if (received !== count) throw new Error(`${received} of ${count} writes arrived.`)
console.log(JSON.stringify({ count, ms: performance.now() - start - paused, peakBytes: peak }))
