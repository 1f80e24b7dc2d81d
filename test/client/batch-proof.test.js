import assert from 'node:assert/strict'
import { createRandom } from '../expressions/generators.js'
import { FAULTS } from '../harness/fault-proxy.js'
import { behindProxy, keyOf, put, remove, times } from './behind-proxy.js'

/** Random puts and deletes, with repeats both near and far apart, and the table that they must leave. */
function workload(seed, count, keys) {
  const random = createRandom(seed)
  const model = new Map()
  let key = 0
  const writes = times(count, (version) => {
    if (random.chance(0.9)) key = random.int(0, keys - 1)
    const write = random.chance(0.15) ? remove(key) : put(key, { version })
    model.set(key, write.PutRequest?.Item)
    return write
  })
  return { writes, expected: times(keys, (i) => model.get(i)).filter(Boolean) }
}

await behindProxy('batches under random faults', (test) => {
  test('10,000 writes with repeated keys, 30% faulted, leave exactly the expected table', async (t) => {
    const { writes, expected } = workload(1, 10_000, 3000)
    t.proxy.reset({ seed: 1, rate: 0.3 })
    await t.client.batchWrite({ RequestItems: { [t.table]: writes.values() } }, { keyAttributes: t.keyAttributes })
    assert.deepEqual(await t.stored(), expected)
    for (const kind of FAULTS) assert.ok(kind === 'conflict' || t.proxy.counts[kind] > 5, kind)
    const share = t.proxy.requests.filter((request) => request.fault).length / t.proxy.requests.length
    assert.ok(share > 0.25 && share < 0.35, `${share}`)
    assert.ok(t.proxy.peak > 1)

    t.proxy.reset({ seed: 2, rate: 0.3 })
    const { Responses } = await t.client.batchGet({
      RequestItems: { [t.table]: { Keys: times(3000, keyOf).reverse() } },
    })
    assert.deepEqual(Responses[t.table], expected.reverse())
    assert.ok(t.proxy.requests.length > 30)
  })

  test('so do writes without keyAttributes', async ({ client, proxy, table, stored }) => {
    const { writes, expected } = workload(3, 200, 80)
    proxy.reset({ seed: 3, rate: 0.3, slowMs: 5 })
    await client.batchWrite({ RequestItems: { [table]: writes } })
    assert.deepEqual(await stored(), expected)
    assert.equal(proxy.peak, 1)
  })

  test('so do writes that the SDK retries too', async ({ connect, proxy, table, keyAttributes, stored }) => {
    const { writes, expected } = workload(4, 400, 2000)
    proxy.reset({ seed: 4, rate: 0.3 })
    await connect({ sdkRetries: true }).batchWrite({ RequestItems: { [table]: writes } }, { keyAttributes })
    assert.deepEqual(await stored(), expected)
  })

  test('so does passing unprocessed back each time the batch gives up', async (t) => {
    const { writes, expected } = workload(5, 600, 400)
    const client = t.connect({ retry: { maxAttempts: 1 } })
    t.proxy.reset({ seed: 5, rate: 0.6, slowMs: 5 })
    let rounds = 0
    for (let RequestItems = { [t.table]: writes }; RequestItems; rounds++) {
      RequestItems = await client.batchWrite({ RequestItems }, { keyAttributes: t.keyAttributes }).then(
        () => undefined,
        (error) => error.unprocessed ?? Promise.reject(error),
      )
    }
    assert.ok(rounds > 3, `${rounds} rounds`)
    assert.deepEqual(await t.stored(), expected)
  })
})
