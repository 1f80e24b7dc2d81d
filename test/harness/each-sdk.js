import { createClient as createClientV2 } from '@dynaloom/client-v2'
import { createClient as createClientV3 } from '@dynaloom/client-v3'
import { suite } from 'uvu'
import { localEndpoint } from './dynamodb-local.js'
import { documentClientV2, documentClientV3 } from './sdks.js'

/** `connect(endpoint, options)` gives our client. With `sdkRetries: false` the SDK beneath it tries only once. */
export const sdks = [
  {
    name: 'v3',
    connect: (endpoint, { sdkRetries = true, ...options } = {}) =>
      createClientV3(documentClientV3(endpoint, sdkRetries ? {} : { maxAttempts: 1 }), options),
  },
  {
    name: 'v2',
    connect: (endpoint, { sdkRetries = true, ...options } = {}) =>
      createClientV2(documentClientV2(endpoint, sdkRetries ? {} : { maxRetries: 0 }), options),
  },
]

/** Runs one uvu suite on each SDK: `await eachSdk('title', (test, { client, endpoint, connect, name }) => …)`. */
export async function eachSdk(title, define) {
  const endpoint = await localEndpoint()
  for (const sdk of sdks) {
    const test = suite(`${title} (${sdk.name})`)
    define(test, { ...sdk, endpoint, client: sdk.connect(endpoint) })
    test.run()
  }
}
