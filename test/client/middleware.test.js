import assert from 'node:assert/strict'
import { rejectsCode } from '../harness/expect.js'
import { behindProxy, keyOf, put, times } from './behind-proxy.js'

await behindProxy('middleware', (test) => {
  test('sees every request, with its attempt, label and entity', async ({ connect, proxy, table }) => {
    const seen = []
    const record = (call, next) => {
      seen.push([call.operation, call.attempt, call.label, call.entity].join(' '))
      return next()
    }
    const client = connect({ middleware: [record] })
    const options = { label: 'job', entity: 'User' }
    proxy.script('throttle', null, 'partial')
    await client.put({ TableName: table, Item: keyOf(0) }, options)
    await client.batchWrite({ RequestItems: { [table]: times(30, put) } }, options)
    await client.scanItems({ TableName: table, Limit: 20 }, options).all()
    const expected = ['put 1', 'put 2', 'batchWrite 1', 'batchWrite 2', 'batchWrite 1', 'scan 1', 'scan 1']
    assert.deepEqual(
      seen,
      expected.map((call) => `${call} job User`),
    )
    assert.equal(proxy.requests.length, seen.length)
  })

  test('runs first outermost, and can change a request and its reply', async ({ connect, table }) => {
    const tag = (name) => async (call, next) => {
      const { Item } = call.params
      const output = await next({ ...call, params: { ...call.params, Item: { ...Item, trail: Item.trail + name } } })
      return { ...output, back: (output.back ?? '') + name }
    }
    const client = connect({ middleware: [tag('a'), tag('b')] })
    const params = { TableName: table, Item: { ...keyOf(1), trail: '' }, ReturnValues: 'ALL_OLD' }
    await client.put(params)
    const { Attributes, back } = await client.put(params)
    assert.deepEqual([Attributes.trail, back], ['ab', 'ba'])
  })

  test('can answer or refuse without sending, but must return a reply', async ({ connect, proxy, table }) => {
    const get = (layer) => connect({ middleware: [layer] }).get({ TableName: table, Key: keyOf(1) })
    assert.deepEqual(await get(() => ({ Item: { cached: true } })), { Item: { cached: true } })
    await assert.rejects(
      get(() => assert.fail('Not allowed.')),
      /Not allowed/,
    )
    await rejectsCode(
      get(() => {}),
      'INVALID_OPTIONS',
      /must return the reply/,
    )
    assert.deepEqual(proxy.requests, [])
  })

  test('that renames a table and does not map replies back loses no write, and fails a read', async (t) => {
    const rename = (call, next) =>
      next({ ...call, params: { RequestItems: { [t.table]: call.params.RequestItems.alias } } })
    const client = t.connect({ middleware: [rename] })
    t.proxy.script('partial')
    await client.batchWrite({ RequestItems: { alias: times(10, put) } })
    assert.deepEqual(await t.stored(), times(10, keyOf))
    await rejectsCode(
      client.batchGet({ RequestItems: { alias: { Keys: [keyOf(1)] } } }),
      'BATCH_INCOMPLETE',
      /map replies back/,
    )
  })

  test('onCapacity asks for capacity, and is given it', async ({ client, proxy, table }) => {
    const units = []
    const onCapacity = ({ TableName, CapacityUnits }) => units.push([TableName, CapacityUnits])
    await client.put({ TableName: table, Item: keyOf(1) }, { onCapacity })
    await client.get({ TableName: table, Key: keyOf(1), ReturnConsumedCapacity: 'INDEXES' }, { onCapacity })
    assert.deepEqual(units, [
      [table, 1],
      [table, 0.5],
    ])
    assert.deepEqual(
      proxy.requests.map(({ params }) => params.ReturnConsumedCapacity),
      ['TOTAL', 'INDEXES'],
    )
  })
})
