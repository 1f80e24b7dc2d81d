import assert from 'node:assert/strict'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { runMigrations } from '@dynaloom/patterns'
import { eachSdk } from '@dynaloom/test/each-sdk'
import { rejectsCode } from '@dynaloom/test/expect'
import { logging, numbersIn, scaling } from './lists.js'
import { numbered, setUp, times } from './setting.js'

await eachSdk('the lease on named migrations', (report, sdk) => {
  // These mostly wait for leases to run out, so all start at once.
  function test(name, body) {
    const done = body()
    done.catch(() => {})
    report(name, () => done)
  }

  test('of runners that start at once one does the work, for longer than its lease, and the others wait', async () => {
    const { table } = await setUp(sdk)
    const { log, list } = logging('b')
    list.unshift({ name: 'a', up: () => sleep(2500).then(() => log.push('+a')) })
    const results = await Promise.all(
      times(5, () => runMigrations(table, list, { leaseMs: 2000 }).then((done) => [done, log.length])),
    )
    assert.deepEqual(log, ['+a', '+b'])
    assert.deepEqual(results.sort(), [...times(4, () => [[], 2]), [['a', 'b'], 2]])
  })

  test('when a runner is cut off it stops, and another takes over from its checkpoint', async () => {
    const { table, direct, intercept, stored } = await setUp(sdk, numbered(10))
    let successor
    let scanned
    const onProgress = () => {
      intercept(async (call, next) => {
        if (call.operation !== 'put') return next()
        await once(call.signal, 'abort')
        throw new Error('Cut off')
      })
      const up = scaling(direct, 2, { onProgress: (progress) => ({ scanned } = progress) })
      successor = runMigrations(direct, [{ name: 'a', up }])
    }
    const first = runMigrations(table, [{ name: 'a', up: scaling(table, 2, { onProgress }) }], { leaseMs: 1500 })
    await rejectsCode(first, 'WRITE_CONFLICT', /lease/)
    // Ten items and the record, less the first page.
    assert.deepEqual([await successor, scanned], [['a'], 9])
    assert.deepEqual(await numbersIn(stored), Array(10).fill(2))
  })

  test('a runner that hears too late that it has the lease does not start', async () => {
    const { table, direct, intercept } = await setUp(sdk)
    const { log, list } = logging('a')
    await assert.rejects(runMigrations(direct, [{ name: 'a', up: () => Promise.reject(new Error('Oops')) }]))
    intercept(async (call, next) => {
      const output = await next()
      if (call.operation === 'put') await runMigrations(direct, list)
      return output
    })
    await rejectsCode(runMigrations(table, list, { leaseMs: 100 }), 'WRITE_CONFLICT', /lease/)
    assert.deepEqual(log, ['+a'])
  })
})
