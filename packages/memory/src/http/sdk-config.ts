import { REGION } from '../storage/schema.js'
import type { Send } from '../transport.js'
import type { SdkConfig } from '../types.js'
import { exchange } from './exchange.js'

interface SdkRequest {
  headers: Record<string, string>
  body?: string | Uint8Array
}

/** Settings under which SDK v3 hands its HTTP requests to `send`. Each call gives new ones, since the SDK adds to them. */
export const sdkConfigFor = (send: Send): SdkConfig => ({
  region: REGION,
  // Nothing can listen on port 0, so a client that is given another handler reaches no server.
  endpoint: 'http://127.0.0.1:0',
  credentials: { accessKeyId: 'memory', secretAccessKey: 'memory' },
  requestHandler: {
    async handle({ headers, body = '' }: SdkRequest, { abortSignal }: { abortSignal?: AbortSignal } = {}) {
      const target = Object.entries(headers).find(([name]) => name.toLowerCase() === 'x-amz-target')?.[1]
      const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body
      return { response: await exchange(send, target, bytes, abortSignal) }
    },
    updateHttpClientConfig() {},
    httpHandlerConfigs: () => ({}),
  },
  streamCollector: async (body) => body as Uint8Array,
})
