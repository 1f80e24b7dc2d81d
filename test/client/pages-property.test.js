import assert from 'node:assert/strict'
import { Condition, KeyCondition, queryParams, scanParams } from '@dynaloom/expressions'
import fc from 'fast-check'
import { eachSdk } from '../harness/each-sdk.js'
import { createTestTable } from '../harness/sdks.js'

const seed = Number(process.env.DYNALOOM_SEED ?? 1)
const upTo = (max, min = 0) => fc.integer({ min, max })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

// Index keys repeat, and some items have none.
const row = fc.record({ pk: fc.constantFrom('a', 'b'), rank: fc.option(upTo(5), { nil: undefined }), roll: upTo(99) })
const reading = fc.record({
  operation: fc.constantFrom('query', 'query', 'scan'),
  index: fc.boolean(),
  forward: fc.boolean(),
  from: maybe(upTo(3)),
  below: maybe(upTo(100)),
  project: fc.boolean(),
  dropOdd: fc.boolean(),
  Limit: maybe(upTo(15, 4)),
  limits: fc.array(upTo(14, 1), { minLength: 2, maxLength: 4 }),
  maxRequests: maybe(upTo(3, 1)),
})

await eachSdk('pages joined', (test, { client, endpoint, name }) => {
  test('equal the whole result', async () => {
    const own = seed + (name === 'v2' ? 1000 : 0)
    const TableName = await createTestTable(endpoint, { pk: 'S', sk: 'N' }, { ranked: { group: 'S', rank: 'N' } })
    const rows = fc.sample(row, { seed: own, numRuns: 40 }).map((item, id) => ({ ...item, id, sk: id / 4, group: 'g' }))
    await client.batchWrite({ RequestItems: { [TableName]: rows.map((Item) => ({ PutRequest: { Item } })) } })

    const property = fc.asyncProperty(reading, async (given) => {
      const { operation, index, forward, from, below, project, dropOdd, Limit, limits, maxRequests } = given
      const shared = {
        TableName,
        IndexName: index ? 'ranked' : undefined,
        filter: below !== undefined && Condition.lt('roll', below),
        projection: project && ['id'],
      }
      const sortKey = index ? 'rank' : 'sk'
      const keyCondition = index ? { group: 'g' } : { pk: 'a' }
      if (from !== undefined) keyCondition[sortKey] = KeyCondition.ge(from)
      const scan = operation === 'scan'
      const params = scan ? scanParams(shared) : queryParams({ ...shared, keyCondition, ScanIndexForward: forward })
      const kept = (item) => !dropOdd || item.id % 2 === 0
      const whole = (await client[operation](params)).Items.filter(kept)
      const expected = rows
        .filter((item) => kept(item) && item.roll < (below ?? 100) && item[sortKey] !== undefined)
        .filter((item) => scan || ((index || item.pk === 'a') && item[sortKey] >= (from ?? 0)))
      assert.deepEqual(new Set(whole.map(({ id }) => id)), new Set(expected.map(({ id }) => id)))

      const mapItems = dropOdd ? (items) => items.map((item) => (kept(item) ? item : undefined)) : undefined
      const results = client[`${operation}Items`]({ ...params, Limit }, { mapItems })
      const joined = []
      for (let i = 0, cursor; i === 0 || cursor; i++) {
        assert.ok(i <= rows.length, 'The pages do not end.')
        const limit = limits[i % limits.length]
        const page = await results.page({ limit, cursor, maxRequests })
        if (maxRequests) assert.ok(page.items.length <= limit)
        else assert.equal(page.items.length, Math.min(limit, whole.length - joined.length))
        joined.push(...page.items)
        cursor = page.cursor
      }
      assert.deepEqual(joined, whole)
      assert.deepEqual(await results.all(), whole)
    })
    await fc.assert(property, { seed: own, numRuns: 40, endOnFailure: true })
  })
})
