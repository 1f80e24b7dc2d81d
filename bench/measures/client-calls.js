// The time that a call takes in the process: through the whole of SDK v3, but with replies from memory.
import { Readable } from 'node:stream'
import { documentClientV3 } from '@dynaloom/test/sdks'
import { marshall } from 'dynaloom/client'
import { createClient } from 'dynaloom/client-v3'
import { TableName } from '../models/accounts.js'
import { order, storedOrder } from '../models/orders.js'

function call(title, operation, input, reply) {
  const body = Buffer.from(JSON.stringify(reply))
  const headers = { 'content-type': 'application/x-amz-json-1.0', 'content-length': `${body.length}` }
  const requestHandler = {
    handle: async () => ({ response: { statusCode: 200, headers, body: Readable.from([body]) } }),
  }
  const connect = () => documentClientV3('http://127.0.0.1:1', { requestHandler })
  const [bare, client] = [connect(), createClient(connect())]
  return {
    title,
    input: (i) => ({ TableName, ...input(storedOrder(order(i))) }),
    comparable: (output) => output.Item ?? output.Items,
    contenders: { sdk: (params) => bare[operation](params), dynaloom: (params) => client[operation](params) },
  }
}

const stored = (i) => marshall(storedOrder(order(i)))

export const clientCalls = [
  call('get', 'get', ({ pk, sk }) => ({ Key: { pk, sk } }), { Item: stored(1) }),
  call('put', 'put', (Item) => ({ Item }), {}),
  call(
    'query of 25 items',
    'query',
    ({ pk }) => ({ KeyConditionExpression: 'pk = :pk', ExpressionAttributeValues: { ':pk': pk } }),
    { Items: Array.from({ length: 25 }, (_, i) => stored(i)), Count: 25 },
  ),
]
