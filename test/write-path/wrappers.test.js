// A wrapper around a schema, such as a fallback or an intersection, must not change what a write does to the value inside.
import assert from 'node:assert/strict'
import { ExactNumber, Update } from '@dynaloom/expressions'
import { attribute, Codec } from '@dynaloom/patterns'
import { eachSdk } from '@dynaloom/test/each-sdk'
import { rejectsCode } from '@dynaloom/test/expect'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { sealed } from '../encryption/patients.js'
import { ID, setting } from './setting.js'

const AT = new Date('2026-01-02T03:04:05.678Z')
const VALUE = { count: 0, sum: 1000.1, big: 5n, at: AT, list: ['a', 'b'], text: 'x' }

function zodCases(name, z) {
  const members = { count: z.number().min(0), sum: z.number(), big: z.bigint(), at: z.date() }
  const more = { list: z.array(z.string()).max(2), text: z.string() }
  const inner = z.object({ ...members, ...more })
  const eachCaught = Object.entries(inner.shape).map(([member, schema]) => [member, schema.catch(null)])
  return Object.entries({
    catch: inner.catch(null),
    'catch on each member': z.object(Object.fromEntries(eachCaught)),
    intersection: z.intersection(z.object(members), z.object(more)),
    preprocess: z.preprocess((value) => value, inner),
    lazy: z.lazy(() => inner),
    'union with a part of itself': z.union([inner, z.object({ other: z.string() }).strict()]),
  }).map(([wrapper, schema]) => [`${name} ${wrapper}`, schema])
}

function valibotCases() {
  const members = { count: v.pipe(v.number(), v.minValue(0)), sum: v.number(), big: v.bigint(), at: v.date() }
  const more = { list: v.pipe(v.array(v.string()), v.maxLength(2)), text: v.string() }
  const inner = v.object({ ...members, ...more })
  const eachCaught = Object.entries(inner.entries).map(([member, schema]) => [member, v.fallback(schema, null)])
  return Object.entries({
    fallback: v.fallback(inner, null),
    'fallback on each member': v.object(Object.fromEntries(eachCaught)),
    intersect: v.intersect([v.object(members), v.object(more)]),
    'lazy with the input': v.lazy((_) => inner),
  }).map(([wrapper, schema]) => [`Valibot ${wrapper}`, schema])
}

await eachSdk('schemas inside wrappers', (test, context) => {
  for (const [name, schema] of [...zodCases('Zod 4', z), ...zodCases('Zod 3', z3), ...valibotCases()]) {
    test.needs('documentEquality')(
      `${name}: a value is read as it was written, keeps its digits and stays within its bounds`,
      async () => {
        const { deploy, stored } = await setting(context)
        const Thing = deploy({ a: schema })
        await Thing.put({ ...ID, a: VALUE })
        const before = await Thing.get(ID)
        assert.deepEqual(before.a, VALUE)
        await Thing.save(before, { ...before, a: { ...VALUE, text: 'y' } })
        await Thing.update(ID, { a: Update.map({ sum: Update.increment(new ExactNumber('0.00000000000000000001')) }) })
        for (const change of [{ count: Update.decrement() }, { list: Update.append(['c']) }]) {
          await rejectsCode(Thing.update(ID, { a: Update.map(change) }), 'INVALID_ITEM')
        }
        assert.equal(`${(await stored()).a.sum}`, '1000.10000000000000000001')
        assert.deepEqual((await Thing.get(ID)).a, { ...VALUE, text: 'y' })
      },
    )
  }

  test.needs('documentEquality')('a value that falls back already can be changed, and is not replaced', async () => {
    const { deploy, store, stored } = await setting(context)
    const Thing = deploy({ o: z.object({ theme: z.enum(['light']), n: z.number() }).catch({ theme: 'light', n: 0 }) })
    await store({ o: { theme: 'new', n: 1 } })
    const before = await Thing.update(ID, { o: Update.map({ n: Update.increment() }) })
    await Thing.save(before, { ...before, o: { ...before.o, n: before.o.n + 1 } })
    assert.deepEqual((await stored()).o, { theme: 'new', n: 3 })
  })

  test('a fallback on one member does not make another unreadable', async () => {
    const { deploy, stored } = await setting(context)
    await deploy({ o: z.object({ t: z.string().catch('a'), m: z.any() }) }).put({
      ...ID,
      o: { t: 'b', m: new Map([['a', 1]]) },
    })
    assert.deepEqual((await stored()).o, { t: 'b', m: { a: 1 } })
  })

  test.needs('listProjections')('a projection does not take the type of another option or position', async () => {
    const options = [z.object({ k: z.literal('a'), n: z.bigint() }), z.object({ k: z.literal('b'), n: z.number() })]
    const Thing = (await setting(context)).deploy({ u: z.union(options), t: z.tuple([z.bigint(), z.number()]) })
    await Thing.put({ ...ID, u: { k: 'b', n: 1 }, t: [5n, 7] })
    assert.deepEqual(await Thing.get(ID, { projection: ['u.n', 't[1]'] }), { u: { n: 1 }, t: [7] })
  })

  test.needs('documentEquality')('save reorders a list that was projected whole', async () => {
    const Thing = (await setting(context)).deploy({ o: z.object({ l: z.array(z.object({ k: z.int() })), m: z.int() }) })
    const l = [{ k: 1 }, { k: 2 }]
    await Thing.put({ ...ID, o: { l, m: 1 } })
    const before = await Thing.get(ID, { projection: ['id', 'o.l'] })
    assert.deepEqual((await Thing.save(before, { ...before, o: { l: l.toReversed() } })).o, { l: l.toReversed(), m: 1 })
  })

  test('a custom rule that throws on other types is still a rule', async () => {
    const Thing = (await setting(context)).deploy({ n: v.custom((n) => n >= 0) })
    await Thing.put({ ...ID, n: 0 })
    await rejectsCode(Thing.update(ID, { n: Update.decrement() }), 'INVALID_ITEM')
  })

  test.needs('documentEquality')('a nested exactOptional starts from its default', async () => {
    const { deploy, store } = await setting(context)
    const members = { n: v.exactOptional(v.number(), 5), l: v.exactOptional(v.array(v.string()), ['a']) }
    await store({ o: {} })
    const changes = { o: Update.map({ n: Update.increment(), l: Update.append(['b']) }) }
    assert.deepEqual((await deploy({ o: v.object(members) }).update(ID, changes)).o, { n: 6, l: ['a', 'b'] })
  })

  test('what a schema turns into undefined is left out, or refused if a read needs it', async () => {
    const { deploy, stored } = await setting(context)
    const needed = z.string().transform((text) => text || undefined)
    const link = z.preprocess((text) => text || undefined, z.url().optional())
    const Thing = deploy({ needed, o: z.object({ link, needed }) })
    const item = { ...ID, needed: 'a', o: { link: 'https://a.example', needed: 'a' } }
    await rejectsCode(Thing.put({ ...item, needed: '' }), 'INVALID_ITEM')
    await Thing.put(item)
    await rejectsCode(Thing.update(ID, { o: Update.map({ needed: '' }) }), 'INVALID_ITEM')
    await Thing.update(ID, { o: Update.map({ link: '' }) })
    assert.deepEqual((await stored()).o, { needed: 'a' })
  })

  test.needs('documentEquality')('a sum does not go through a transform again', async () => {
    const cents = z.object({ n: z.number().transform((n) => n * 100) })
    const attributes = {
      plain: cents,
      union: z.union([cents, z.string()]),
      json: attribute(cents, { codec: Codec.json }),
      secret: sealed(cents),
    }
    const each = (value) => Object.fromEntries(Object.keys(attributes).map((name) => [name, value]))
    const Thing = (await setting(context)).deploy(attributes)
    await Thing.put({ ...ID, ...each({ n: 1 }) })
    assert.deepEqual(await Thing.update(ID, each(Update.map({ n: Update.increment() }))), {
      ...ID,
      ...each({ n: 101 }),
    })
  })

  test('a change to a record takes the keys that a put does', async () => {
    const Thing = (await setting(context)).deploy({
      years: z.record(z.number(), z.string()),
      loose: z.looseRecord(z.string().startsWith('x'), z.string()),
    })
    await Thing.put({ ...ID, years: {}, loose: {} })
    const changed = await Thing.update(ID, { years: Update.map({ 2025: 'a' }), loose: Update.map({ y: 'b' }) })
    assert.deepEqual(changed, { ...ID, years: { 2025: 'a' }, loose: { y: 'b' } })
    await rejectsCode(Thing.update(ID, { years: Update.map({ soon: 'a' }) }), 'INVALID_ITEM')
  })

  test('a date is kept where a later option of its union would drop it', async () => {
    const a = z.union([z.object({ at: z.date(), k: z.string() }), z.object({ k: z.string() })])
    const Thing = (await setting(context)).deploy({ a })
    await Thing.put({ ...ID, a: { at: AT, k: 'k' } })
    assert.deepEqual((await Thing.get(ID)).a, { at: AT, k: 'k' })
  })

  test('a nested projection gives the types of the schema', async () => {
    const options = [z.object({ t: z.literal('a'), at: z.date() }), z.object({ t: z.literal('b') })]
    const o = z.object({ big: z.bigint(), map: z.map(z.string(), z.number()), tags: z.set(z.string()) })
    const Thing = (await setting(context)).deploy({ u: z.discriminatedUnion('t', options), o })
    const map = new Map([['a', 1]])
    await Thing.put({ ...ID, u: { t: 'a', at: AT }, o: { big: 5n, map, tags: new Set(['a']) } })
    const read = await Thing.get(ID, { projection: ['u.at', 'o.big', 'o.map'] })
    assert.deepEqual(read, { u: { at: AT }, o: { big: 5n, map } })
  })

  test('a change is refused where it would land in another place of a tuple, or be read as its limit', async () => {
    const t = z.tuple([z.string(), z.number().optional(), z.boolean().optional()])
    const Thing = (await setting(context)).deploy({ t, low: z.number().gt(1), high: z.number().lt(1) })
    const item = await Thing.put({ ...ID, t: ['a'], low: 1.0000000000000002, high: 0.9999999999999999 })
    for (const change of [
      Update.at('t[2]', true),
      { low: Update.decrement(1.9e-16) },
      { high: Update.increment(9e-17) },
    ]) {
      await rejectsCode(Thing.update(ID, change), 'INVALID_ITEM')
    }
    assert.deepEqual(await Thing.get(ID), item)
  })

  test("a set of dates is changed by its dates, and keeps another program's texts", async () => {
    const { deploy, store, stored } = await setting(context)
    const Thing = deploy({ days: z.set(z.date()) })
    const [short, long] = ['2026-01-01T00:00:00Z', '2026-01-02T00:00:00.123456Z']
    const saving = (...days) => Thing.get(ID).then((before) => Thing.save(before, { ...ID, days: new Set(days) }))
    for (const [write, expected] of [
      [() => Thing.update(ID, { days: Update.addToSet([new Date(short)]) }), [short, long]],
      [() => Thing.update(ID, { days: Update.removeFromSet([new Date(long)]) }), [short]],
      [() => saving(new Date(long)), [long]],
      [() => saving(new Date(long), AT), [long, AT.toISOString()]],
    ]) {
      await store({ days: new Set([short, long]) })
      await write()
      assert.deepEqual((await stored()).days, new Set(expected))
    }
  })

  test.needs('documentEquality')('so is one inside a map', async () => {
    const { deploy, store, stored } = await setting(context)
    const Thing = deploy({ o: z.object({ days: z.set(z.date()) }) })
    await store({ o: { days: new Set(['2026-01-01T00:00:00Z']) } })
    await Thing.update(ID, Update.at('o.days', Update.addToSet([new Date('2026-01-01'), AT])))
    assert.deepEqual((await stored()).o.days, new Set(['2026-01-01T00:00:00Z', AT.toISOString()]))
  })

  test.needs('listProjections')('save refuses to reorder a list that was read in part', async () => {
    const Thing = (await setting(context)).deploy({ l: z.array(z.object({ k: z.string(), n: z.int().default(0) })) })
    const item = await Thing.put({ ...ID, l: [5, 6].map((n) => ({ k: `k${n}`, n })) })
    const before = await Thing.get(ID, { projection: ['id', 'l[0].k', 'l[1].k'] })
    await rejectsCode(Thing.save(before, { ...before, l: before.l.toReversed() }), 'INVALID_ITEM')
    assert.deepEqual(await Thing.get(ID), item)
  })
})
