import assert from 'node:assert/strict'
import { migrate, migrationStatus, revertMigrations, runMigrations } from '@dynaloom/patterns'
import { eachSdk } from '@dynaloom/test/each-sdk'
import { rejectsCode } from '@dynaloom/test/expect'
import { offlineTable } from '../entities/shop.js'
import { logging, numbersIn, scaling } from './lists.js'
import { MARK, numbered, setUp } from './setting.js'

const KEY = { pk: 'dynaloom:migrations', sk: 'dynaloom:migrations' }
const RECORD = 'dynaloom:record'

await eachSdk('named migrations', (test, sdk) => {
  test('run once each and in order, up and down', async () => {
    const { table, sent } = await setUp(sdk)
    const { log, list } = logging('abc')
    assert.deepEqual(await migrationStatus(table), { applied: [] })
    assert.deepEqual(await runMigrations(table, list, { to: 'a' }), ['a'])
    assert.deepEqual(await runMigrations(table, list), ['b', 'c'])
    sent.length = 0
    assert.deepEqual([await runMigrations(table, list), await runMigrations(table, list.slice(0, 1))], [[], []])
    assert.deepEqual(
      sent.map((call) => call.operation),
      ['get', 'get'],
    )
    assert.deepEqual(await revertMigrations(table, list, { to: 'a' }), ['c', 'b'])
    assert.deepEqual(
      (await migrationStatus(table)).applied.map(({ name }) => name),
      ['a'],
    )
    assert.deepEqual(await revertMigrations(table, list, { to: null }), ['a'])
    assert.equal(log.join(' '), '+a +b +c -c -b -a')
  })

  test('up after down changes the items again', async () => {
    const { table, stored } = await setUp(sdk, numbered(3))
    const list = [{ name: 'cents', up: scaling(table, 100), down: scaling(table, 0.01) }]
    await runMigrations(table, list)
    await revertMigrations(table, list, { to: null })
    assert.deepEqual(await numbersIn(stored), [1, 1, 1])
    await runMigrations(table, list)
    assert.deepEqual(await numbersIn(stored), [100, 100, 100])
  })

  test('a step that is run again goes back for the items that failed', async () => {
    const { table, stored } = await setUp(sdk, numbered(6))
    let broken = 'p3'
    async function up({ step }) {
      const change = (item) => (item.pk === broken ? null : { ...item, n: item.n * 2 })
      const { failed } = await migrate(table, change, { ...step('double'), pageSize: 2, onFailure() {} })
      if (failed > 0) throw new Error('Some failed')
    }
    await assert.rejects(runMigrations(table, [{ name: 'a', up }]), /Some failed/)
    broken = undefined
    await runMigrations(table, [{ name: 'a', up }])
    assert.deepEqual(await numbersIn(stored), Array(6).fill(2))
  })

  test('a runner whose record was taken does not write over it', async () => {
    const { table, direct } = await setUp(sdk)
    const theirs = { ...KEY, [RECORD]: { version: 1, revision: 'theirs', runs: 5, applied: [] } }
    await rejectsCode(runMigrations(table, [{ name: 'a', up: () => direct.put(theirs) }]), 'WRITE_CONFLICT')
    assert.deepEqual(await direct.get(KEY), theirs)
  })

  test('lost replies to the writes of the record do no harm', async () => {
    const { table, intercept } = await setUp(sdk)
    let puts = 0
    intercept(async (call, next) => {
      const output = await next()
      if (call.operation === 'put' && puts++ % 2 === 0) throw new Error('No reply')
      return output
    })
    const { log, list } = logging('ab')
    assert.deepEqual(
      [await runMigrations(table, list), log],
      [
        ['a', 'b'],
        ['+a', '+b'],
      ],
    )
  })

  test('one that fails or is aborted frees the lease, stays unfinished, and must be finished first', async () => {
    const { table } = await setUp(sdk)
    const { log, list } = logging('ab')
    const oops = new Error('Oops')
    await assert.rejects(runMigrations(table, [{ name: 'a', up: () => Promise.reject(oops) }, list[1]]), oops)
    assert.deepEqual(await migrationStatus(table), { applied: [], unfinished: { name: 'a', direction: 'up' } })
    await rejectsCode(revertMigrations(table, list, { to: null }), 'MIGRATION_FAILED', /"a".*runMigrations/)
    await runMigrations(table, list)
    const controller = new AbortController()
    const down = ({ signal }) => {
      controller.abort()
      log.push(signal.aborted)
    }
    const aborted = revertMigrations(table, [list[0], { ...list[1], down }], { to: null, signal: controller.signal })
    await rejectsCode(aborted, 'ABORTED')
    await rejectsCode(runMigrations(table, list), 'MIGRATION_FAILED', /"b".*revertMigrations/)
    await revertMigrations(table, list, { to: 'a' })
    assert.deepEqual(log, ['+a', '+b', true, '-b'])
  })

  test('the format of the record is fixed', async () => {
    const { table, direct } = await setUp(sdk, numbered(1))
    const applied = [{ name: 'a', at: '2026-01-02T03:04:05.678Z' }]
    const checkpoint = {
      version: 1,
      table: table.name,
      entity: null,
      name: 'b/2/scale',
      dryRun: false,
      segments: ['start'],
    }
    const unfinished = (segments) => ({ name: 'b', direction: 'up', checkpoints: [{ ...checkpoint, segments }] })
    const left = { version: 1, revision: 'dead', leaseMs: 100, runs: 2, applied, unfinished: unfinished(['start']) }
    await direct.put({ ...KEY, [RECORD]: left })
    let during
    const onProgress = async () => {
      during = await direct.get(KEY)
    }
    await runMigrations(table, [...logging('a').list, { name: 'b', up: scaling(table, 2, { onProgress }) }])
    const { revision } = during[RECORD]
    assert.match(revision, /^[\da-f-]{36}$/)
    assert.deepEqual(during, {
      ...KEY,
      [RECORD]: { ...left, revision, leaseMs: 30_000, unfinished: unfinished(['done']) },
    })
    const { [RECORD]: after } = await direct.get(KEY)
    const at = new Date(after.applied[1].at).toISOString()
    assert.deepEqual(after, { version: 1, revision: after.revision, runs: 2, applied: [...applied, { name: 'b', at }] })
    assert.deepEqual((await direct.get({ pk: 'p0', sk: 'a' }))[MARK], new Set(['b/2/scale']))
    await direct.put({ ...KEY, [RECORD]: { ...after, version: 2 } })
    await rejectsCode(migrationStatus(table), 'INVALID_STORED_ITEM', /Upgrade/)
  })

  test('the record has a key in a table with any sort key, or none', async () => {
    for (const [type, sk] of [['N', 0], ['B', Uint8Array.of(0)], []]) {
      const { table, stored } = await setUp(sdk, [], { partitionKey: 'pk', sortKey: type && { name: 'sk', type } })
      await runMigrations(table, logging('a').list)
      assert.deepEqual(
        (await stored()).map((item) => [item.pk, item.sk]),
        [[KEY.pk, sk]],
      )
    }
  })

  test('a list that does not fit the record, and other mistakes, are refused', async () => {
    const { table } = await setUp(sdk)
    const { log, list } = logging('abc')
    const [a, b, c] = list
    await runMigrations(table, [a, b])
    const upWith = (up) => runMigrations(table, [a, b, { name: 'c', up }])
    for (const [promise, message] of [
      [() => runMigrations(table, [a, c, b]), /has "b" as migration 1/],
      [() => revertMigrations(table, [a], { to: null }), /has "b" as migration 1/],
      [() => revertMigrations(table, [{ ...a, down: undefined }, b], { to: null }), /"a" has no down/],
      [() => revertMigrations(table, list), /Give null/],
      [() => runMigrations(table, list, { to: 'x' }), /to is x/],
      [() => runMigrations(table, list, { leaseMs: 1 }), /leaseMs/],
      [() => runMigrations(table, list, { signal: {} }), /AbortSignal/],
      [() => runMigrations(table, [a, a]), /Two migrations/],
      [() => runMigrations(table, [{ name: 'a' }]), /needs up/],
      [() => runMigrations(table, [null]), /needs a name/],
      [() => runMigrations(table, { a }), /array/],
      [() => runMigrations(undefined, list), /need a table/],
      [() => migrationStatus(offlineTable({ partitionKey: { name: 'pk', type: 'N' } })), /cannot hold/],
      [() => runMigrations(table, Array(1)), /needs a name/],
      [() => upWith(({ step }) => migrate(table, () => {}, step('x', { segments: 2 }))), /onProgress must be/],
      [() => upWith(({ step }) => [step('x'), step('x')]), /two steps/],
      [() => upWith(({ step }) => migrate(table, () => {}, { ...step('x'), dryRun: true })), /dry run/],
    ]) {
      await rejectsCode(promise(), 'INVALID_OPTIONS', message)
    }
    assert.deepEqual(log, ['+a', '+b'])
  })
})
