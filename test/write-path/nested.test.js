// Dates, codecs and stored names inside maps and lists.
import assert from 'node:assert/strict'
import { Condition, KeyCondition, Update } from '@dynaloom/expressions'
import { attribute, Codec, typed } from '@dynaloom/patterns'
import { encrypted } from '@dynaloom/patterns/encryption'
import { eachSdk } from '@dynaloom/test/each-sdk'
import { rejectsCode, throwsCode } from '@dynaloom/test/expect'
import { type } from 'arktype'
import Joi from 'joi'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { FIRST, SECRET } from '../encryption/patients.js'
import { ID, refusal, setting } from './setting.js'

const [EARLY, LATE] = [new Date('2026-01-02T03:04:05.006Z'), new Date('2026-01-02T03:04:05.007Z')]

await eachSdk('values inside values', (test, context) => {
  const DATED = {
    zod: [z.date(), z.object({ log: z.array(z.object({ at: z.date().nullable() })) })],
    zod3: [z3.date(), z3.object({ log: z3.array(z3.object({ at: z3.date() })) })],
    valibot: [v.date(), v.object({ log: v.array(v.object({ at: v.optional(v.date()) })) })],
    arktype: [type('Date'), type({ log: type({ at: 'Date' }).array() })],
    joi: [Joi.date(), Joi.object({ log: Joi.array().items(Joi.object({ at: Joi.date() })) })],
  }
  for (const [library, [at, meta]] of Object.entries(DATED)) {
    test(`a date of ${library} is stored as text at any depth`, async () => {
      const { deploy, stored } = await setting(context)
      const Thing = deploy({ at, meta, text: attribute(meta, { codec: Codec.json }) })
      const item = { ...ID, at: EARLY, meta: { log: [{ at: EARLY }] }, text: { log: [{ at: LATE }] } }
      assert.deepEqual([await Thing.create(item), await Thing.get(ID)], [item, item])
      const raw = await stored()
      assert.deepEqual(
        [raw.at, raw.meta.log[0].at, raw.text],
        [EARLY.toJSON(), EARLY.toJSON(), JSON.stringify(item.text)],
      )
    })
  }

  test('a date works in keys, updates, conditions and projections', async () => {
    const { deploy, operations } = await setting(context)
    const meta = z.object({ seen: z.date(), log: z.array(z.date()), days: z.set(z.date()) })
    const Thing = deploy({ at: z.date(), meta }, { keys: { gsi1pk: 'ALL', gsi1sk: { attribute: 'at' } } })
    await Thing.create({ ...ID, at: EARLY, meta: { seen: EARLY, log: [], days: new Set([EARLY]) } })
    operations()
    const changes = {
      at: LATE,
      meta: Update.map({ seen: LATE, log: Update.append([LATE]) }),
    }
    const condition = Condition.and(Condition.lt('meta.seen', LATE), Condition.contains('meta.days', EARLY))
    const before = await Thing.update(ID, Thing.parse(changes, 'update'), { condition })
    assert.deepEqual(before.meta, { seen: LATE, log: [LATE], days: new Set([EARLY]) })
    assert.deepEqual(operations(), ['update'])
    assert.equal((await refusal(Thing.update(ID, changes, { condition }))).failure, 'condition')
    const after = { ...before, meta: { ...before.meta, log: [LATE, EARLY] } }
    assert.deepEqual(await Thing.save(before, after), after)
    assert.deepEqual(await Thing.get(ID, { projection: ['meta.seen'] }), { meta: { seen: LATE } })
    assert.deepEqual(await Thing.get(ID, { validate: false }), after)
    assert.equal(await Thing.query({ at: KeyCondition.gt(EARLY) }, { index: 'gsi1' }).count(), 1)
  })

  test('a date that would come back as text is refused', async () => {
    const { deploy } = await setting(context)
    await rejectsCode(deploy({ a: z.union([z.string(), z.date()]) }).create({ ...ID, a: EARLY }), 'INVALID_ITEM')
    await rejectsCode(deploy({ a: z.looseObject({}) }).create({ ...ID, a: { at: EARLY } }), 'INVALID_VALUE')
    await rejectsCode(deploy({ a: typed() }).create({ ...ID, a: EARLY }), 'INVALID_VALUE')
    await rejectsCode(deploy({ a: z.date() }).create({ ...ID, a: new Date(3e14) }), 'INVALID_VALUE')
  })

  const line = z.object({ sku: z.string(), count: z.int().min(0), at: z.date(), data: z.any().optional() })
  const members = {
    sku: { codec: Codec.prefix('S#') },
    count: { storedAs: 'n' },
    at: { storedAs: 't', codec: Codec.epochDate },
    data: { codec: Codec.json },
  }
  const lines = attribute(z.array(line), { storedAs: 'l', each: { members } })

  test.needs('listProjections')('members have codecs and names of their own', async () => {
    const { deploy, stored, operations } = await setting(context)
    const Thing = deploy({ lines })
    const first = { sku: 'a', count: 1, at: EARLY, data: [1] }
    await Thing.create({ ...ID, lines: [first] })
    assert.deepEqual((await stored()).l, [{ sku: 'S#a', n: 1, t: +EARLY, data: '[1]' }])
    operations()
    const condition = Condition.and(Condition.le('lines[0].at', EARLY), Condition.beginsWith('lines[0].sku', 'a'))
    await Thing.update(ID, [Update.at('lines[0].count', Update.decrement()), Update.at('lines[0].at', LATE)], {
      condition,
    })
    await Thing.update(ID, { lines: Update.append([first]) })
    assert.deepEqual(operations(), ['update', 'update'])
    assert.deepEqual((await Thing.get(ID)).lines, [{ ...first, count: 0, at: LATE }, first])
    assert.deepEqual(await Thing.get(ID, { projection: ['lines[1].at'] }), { lines: [{ at: EARLY }] })
    assert.equal(
      (await refusal(Thing.update(ID, Update.at('lines[0].count', Update.decrement())))).path,
      'lines[0].count',
    )
    assert.equal(await Thing.scan({ filter: Condition.eq('lines[1].count', 1) }).count(), 1)
    throwsCode(() => Thing.plan.scan({ filter: Condition.eq('lines[0].data', [1]) }), 'INVALID_CONDITION')
    throwsCode(() => Thing.plan.scan({ filter: Condition.eq('lines[0].data[0]', 1) }), 'INVALID_PATH')
  })

  test.needs('documentEquality')('a member can be encrypted, and changed', async () => {
    const { deploy, stored } = await setting(context)
    const codec = encrypted({ ...FIRST, bindToItem: true })
    const card = attribute(v.object({ pan: v.pipe(v.string(), v.minLength(5)), uses: v.number() }), {
      members: { pan: { codec } },
    })
    const Thing = deploy({ card })
    await Thing.create({ ...ID, card: { pan: SECRET, uses: 0 } })
    assert.deepEqual((await Thing.update(ID, { card: Update.map({ uses: Update.increment() }) })).card, {
      pan: SECRET,
      uses: 1,
    })
    assert.ok((await stored()).card.pan instanceof Uint8Array)
    assert.equal(await Thing.scan({ filter: Condition.eq('card.uses', 1) }).count(), 1)
    const { message, issues } = await refusal(Thing.update(ID, { card: Update.map({ pan: '7731' }) }))
    assert.doesNotMatch(JSON.stringify([message, issues]), /7731/)
  })

  test('options for members are checked', () => {
    const options = [
      { codec: Codec.json, members: { a: { storedAs: 'b' } } },
      { members: { a: { storedAs: 'c' }, b: { storedAs: 'c' } } },
      { each: { storedAs: 'a' } },
      { members: { a: { codec: {} } } },
    ]
    for (const each of options) throwsCode(() => attribute(line, each), 'INVALID_DEFINITION')
    throwsCode(() => attribute(line, { members: { sku: { hidden: true } } }), 'INVALID_OPTIONS')
  })
})
