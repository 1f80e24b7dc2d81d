// Upgrades, markers and secrets, on items that another deployment or program wrote.
import assert from 'node:assert/strict'
import * as P from '@dynaloom/patterns'
import { encrypted } from '@dynaloom/patterns/encryption'
import { eachSdk } from '@dynaloom/test/each-sdk'
import { rejectsCode } from '@dynaloom/test/expect'
import { z } from 'zod'
import { FIRST } from '../encryption/patients.js'
import { liveTable } from '../entities/shop.js'
import { ID, setting } from './setting.js'

const bound = encrypted({ ...FIRST, bindToItem: true })
const keys = { pk: 'THING#{id}', sk: 'THING' }

await eachSdk.needs('transactions')('items from other deployments', (test, context) => {
  test('an upgrade that would double a unique value is stored only for a write that changes it', async () => {
    const { deploy, table } = await setting(context)
    const attributes = { email: z.string(), n: z.int().default(0) }
    const Old = deploy(attributes, { unique: ['email'], revisions: P.revisions() })
    const lower = P.revisions((item) => ({ ...item, email: item.email.toLowerCase() }))
    const New = deploy(attributes, { unique: ['email'], revisions: lower })
    await Old.create({ ...ID, email: 'Ada' })
    await New.create({ id: 'b', email: 'ada' })
    await rejectsCode(New.update(ID, { n: 1 }), 'UNIQUE_VIOLATION')
    await rejectsCode(table.transactWrite([New.plan.update(ID, { n: 1 })]), 'UNIQUE_VIOLATION')
    await rejectsCode(New.upsert({ ...(await New.get(ID)), n: 1 }), 'UNIQUE_VIOLATION')
    await rejectsCode(P.moveItem(New, ID, { id: 'c' }), 'UNIQUE_VIOLATION')
    assert.equal((await Old.get(ID)).email, 'Ada')
    assert.equal((await New.update(ID, { email: 'bo' })).email, 'bo')
  })

  test('an upgrade starts again when older code sets an attribute that it looked for', async () => {
    const interruptions = []
    const between = async ({ operation }, next) => {
      if (operation === 'update') await interruptions.shift()?.()
      return next()
    }
    const { deploy } = await setting(context, [between])
    const Old = deploy({ discount: z.number().optional() }, { revisions: P.revisions() })
    const inCents = ({ discount, ...item }) => ({ ...item, cents: discount && discount * 100 })
    const New = deploy({ cents: z.int().optional() }, { revisions: P.revisions(inCents) })
    await Old.create(ID)
    interruptions.push(() => Old.update(ID, { discount: 5 }))
    await P.upgradeItems(New, { segments: 1 })
    assert.deepEqual(await New.get(ID), { ...ID, cents: 500 })
  })

  test("a value is free once another entity's item has replaced its owner", async () => {
    const { table } = await setting(context)
    const attributes = { id: z.string(), email: z.string() }
    const Thing = P.defineEntity(table, { name: 'Thing', attributes, keys, unique: ['email'] })
    const Tombstone = P.defineEntity(table, { name: 'Tombstone', attributes, keys })
    await Tombstone.put(await Thing.create({ ...ID, email: 'x' }))
    assert.equal((await Thing.create({ id: 'b', email: 'x' })).email, 'x')
  })

  test('a unique value needs a key of plain values, which a derived attribute can give', async () => {
    const { deploy } = await setting(context)
    const attributes = { o: z.object({ c: z.string() }), email: z.string() }
    const rule = { from: ['o'], value: ({ o }) => o.c }
    const item = { ...ID, o: { c: 'x' }, email: 'x' }
    const direct = deploy(attributes, { keys: { pk: rule }, unique: ['email'] })
    await assert.rejects(direct.create(item), { code: 'INVALID_KEY', message: /"o" .* derived attribute/ })
    const derived = deploy(attributes, { derived: { c: rule }, keys: { pk: '{c}' }, unique: ['email'] })
    await derived.create(item)
    await rejectsCode(derived.create({ ...item, o: { c: 'y' } }), 'UNIQUE_VIOLATION')
  })

  test('a move by an entity that cannot see a bound secret in a set is refused', async () => {
    const { deploy } = await setting(context)
    const Thing = deploy({ s: P.attribute(z.set(z.string()), { each: { codec: bound } }) })
    const item = await Thing.create({ ...ID, s: new Set(['x']) })
    await rejectsCode(P.moveItem(deploy({}), ID, { id: 'b' }), 'INVALID_VALUE')
    assert.deepEqual(await Thing.get(ID), item)
  })

  test('a migration binds a secret to the key as it is stored', async () => {
    const { table } = await liveTable(context)
    const secret = P.attribute(z.string().optional(), { codec: bound })
    const Event = P.defineEntity(table, { name: 'Event', attributes: { pk: z.string(), sk: z.date(), secret } })
    await table.put({ pk: 'a', sk: '2026-01-01T00:00:00Z', _type: 'Event' })
    await P.migrate(Event, (event) => ({ ...event, secret: 's' }), { name: 'add', segments: 1 })
    assert.deepEqual(await Event.scan().all(), [{ pk: 'a', sk: new Date('2026-01-01'), secret: 's' }])
  })
})
