// A plan whose copy of the item is true, but cannot show how the item is stored.
import assert from 'node:assert/strict'
import { addParams, Condition, ExactNumber, Update } from '@dynaloom/expressions'
import { revisions } from '@dynaloom/patterns'
import { eachSdk } from '@dynaloom/test/each-sdk'
import { z } from 'zod'
import { ID, KEY, refusal, setting } from './setting.js'

const indexed = (gsi1sk) => ({ keys: { gsi1pk: 'ALL', gsi1sk } })

// What is stored, the entity, the change, and what must then be stored.
const CASES = {
  'a default map that is not stored': [
    {},
    [{ prefs: z.record(z.string(), z.string()).default({}) }],
    { prefs: Update.map({ a: 'b' }) },
    { prefs: { a: 'b' } },
  ],
  'a number with more digits': [
    { n: new ExactNumber('1.00000000000000000001'), s: 'a' },
    [{ n: z.number(), s: z.string() }, indexed('{s}#{n}')],
    { s: 'b' },
    { gsi1sk: 'b#1', n: new ExactNumber('1.00000000000000000001') },
  ],
  "another program's text for a date": [
    { at: '2026-01-01T00:00:00Z', s: 'a' },
    [{ at: z.date(), s: z.string() }, indexed('{s}#{at:date}')],
    { s: 'b' },
    { s: 'b', at: '2026-01-01T00:00:00Z' },
  ],
}

await eachSdk.needs('transactions')('plans that are made again', (test, context) => {
  for (const [name, [item, definition, changes, expected]] of Object.entries(CASES)) {
    test(`${name}: applied, also inside another transaction, but not under a token`, async () => {
      const { deploy, store, stored, table } = await setting(context)
      const Thing = deploy(...definition)
      for (const wrap of [(plan) => plan, (plan) => table.plan.transactWrite([plan])]) {
        await store(item)
        const plan = wrap(Thing.plan.update(ID, changes, { current: await Thing.get(ID) }))
        const error = await refusal(table.transactWrite([plan], { token: crypto.randomUUID() }))
        assert.equal(error.failure, 'stale')
        assert.equal(error.failedPlans[0].plan, plan)
        await table.transactWrite([plan])
        const now = await stored()
        for (const [attribute, value] of Object.entries(expected)) assert.deepEqual(now[attribute], value)
      }
    })
  }

  test("an action that was added to a transaction's plan fails with DynamoDB's own error", async () => {
    const { table } = await setting(context)
    const outer = table.plan.transactWrite([table.plan.put(KEY)])
    outer.params.TransactItems.push({
      ConditionCheck: table.plan.conditionCheck({ pk: 'x', sk: 'x' }, Condition.exists('pk')).params,
    })
    const error = await refusal(table.transactWrite([outer]))
    assert.equal(error.code, 'TransactionCanceledException')
    assert.equal(error.failedPlans[0].plan, outer)
  })

  test('a copy that is out of date is still stale', async () => {
    const { deploy, store, table } = await setting(context)
    const [item, definition, changes] = CASES['a number with more digits']
    const Thing = deploy(...definition)
    await store(item)
    const current = await Thing.get(ID)
    await Thing.update(ID, { n: 2 })
    assert.equal((await refusal(table.transactWrite([Thing.plan.update(ID, changes, { current })]))).failure, 'stale')
  })

  test('a plan keeps the condition that it was made with, and is not made again once it is edited', async () => {
    const { deploy, store, stored, table } = await setting(context)
    const Thing = deploy({ owner: z.string(), prefs: z.record(z.string(), z.string()).default({}) })
    const item = await store({ owner: 'eve' })
    const changes = { prefs: Update.map({ a: 'b' }) }
    const options = { condition: Condition.eq('owner', 'ann') }
    const guarded = Thing.plan.update(ID, changes, options)
    options.condition = undefined
    assert.equal((await refusal(table.transactWrite([guarded]))).failure, 'condition')

    const edited = Thing.plan.update(ID, changes)
    edited.params = addParams(edited.params, { update: { audit: 1 } })
    const outer = table.plan.transactWrite([Thing.plan.update(ID, changes)])
    outer.params.TransactItems.push({ Delete: { TableName: table.name, Key: { pk: 'x', sk: 'x' } } })
    for (const plan of [edited, outer]) assert.equal((await refusal(table.transactWrite([plan]))).failure, 'stale')
    assert.deepEqual(await stored(), item)
  })

  test('a plan that was made again gives way to the first, which still checks the copy', async () => {
    const between = []
    const { deploy, store, stored, table } = await setting(context, [
      async ({ operation }, next) => {
        if (operation === 'transactWrite') await between.shift()?.()
        return next()
      },
    ])
    const prefs = z.record(z.string(), z.string()).default({})
    const Thing = deploy({ s: z.string(), t: z.string(), prefs }, indexed('{s}#{t}'))
    async function overtakenBy(changes) {
      await store({ s: 'a', t: 'a' })
      const plan = Thing.plan.update(ID, { s: 'b', prefs: Update.map({ a: 'b' }) }, { current: await Thing.get(ID) })
      between.push(undefined, () => Thing.update(ID, changes))
      return table.transactWrite([plan])
    }
    assert.equal((await refusal(overtakenBy({ t: 'b' }))).failure, 'stale')
    await overtakenBy({ prefs: { c: 'd' } })
    assert.deepEqual((await stored()).prefs, { a: 'b', c: 'd' })
  })

  test("an item that is older than a unique rule gives up its value, and spares the owner's marker", async () => {
    const { deploy, store, table } = await setting(context)
    const Thing = deploy({ email: z.string() }, { unique: ['email'] })
    await store({ email: 'x' })
    await Thing.create({ id: 'b', email: 'x' })
    await table.transactWrite([Thing.plan.update(ID, { email: 'y' }, { current: await Thing.get(ID) })])
    for (const email of ['x', 'y']) {
      assert.equal((await refusal(Thing.create({ id: 'c', email }))).code, 'UNIQUE_VIOLATION')
    }
  })

  test('a transaction inside another still upgrades, clears orphans and tells its failure', async () => {
    const { deploy, store, stored, table } = await setting(context)
    const nested = (plan) => table.transactWrite([table.plan.transactWrite([plan])])
    const attributes = { email: z.string(), n: z.int() }
    const Thing = deploy(attributes, { unique: ['email'], revisions: revisions((item) => ({ ...item, n: 10 })) })
    await store({ email: 'x' })
    await nested(Thing.plan.update(ID, { n: Update.increment() }))
    assert.equal((await stored()).n, 11)
    await Thing.update(ID, { email: 'y' })
    await table.delete(KEY)
    await nested(Thing.plan.create({ id: 'b', email: 'y', n: 0 }))
    assert.equal((await refusal(nested(Thing.plan.update(ID, { n: 1 })))).failure, 'missing')
  })
})
