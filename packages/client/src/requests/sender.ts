import { checkOptions, fail, type Item, wholeNumber } from '@dynaloom/expressions/internal'
import type { Call, CallOptions, ClientOptions, Transport } from '../types.js'
import { mapItems } from '../wire/map-items.js'
import { marshall, unmarshall } from '../wire/marshall.js'
import { completeError } from '../wire/service-error.js'
import { abortable, sleep } from './abort.js'

export const CALL_OPTIONS = ['signal', 'timeoutMs', 'onCapacity', 'label', 'entity']

/** One call by the user, which may take many requests. */
export interface Scope {
  options: CallOptions
  signal: AbortSignal | undefined
}

/** Sends single requests through the middleware, and knows how long to wait between tries. */
export interface Sender {
  send(operation: Call['operation'], params: Item, scope: Scope, attempt: number): Promise<any>
  maxAttempts: number
  /** Waits before the try that follows `failures` failed ones. */
  backOff(failures: number, signal: AbortSignal | undefined): Promise<void>
}

export function createSender(transport: Transport, { middleware = [], retry = {} }: ClientOptions): Sender {
  if (!Array.isArray(middleware) || middleware.some((layer) => typeof layer !== 'function')) {
    fail('INVALID_OPTIONS', 'middleware must be an array of functions (call, next) => Promise.')
  }
  checkOptions('retry', retry, ['maxAttempts', 'baseDelayMs', 'maxDelayMs'])
  const baseDelayMs = wholeNumber('baseDelayMs', retry.baseDelayMs, 50, 0, 3_600_000)
  const maxDelayMs = wholeNumber('maxDelayMs', retry.maxDelayMs, 5000, 0, 3_600_000)

  const transmit = async ({ operation, params, signal }: Call): Promise<any> => {
    const input = mapItems(params, marshall)
    let output: any
    try {
      output = await transport(operation, input, signal)
    } catch (error) {
      throw completeError(error)
    }
    // In place, to keep what the SDKs hang on a reply out of sight, such as v2's $response.
    return Object.assign(output, mapItems(output, unmarshall))
  }

  const dispatch: (call: Call) => Promise<any> = middleware.reduceRight(
    (next, layer) => async (call: Call) => {
      const output = await layer(call, (changed = call) => next(changed))
      if (typeof output !== 'object' || !output)
        fail('INVALID_OPTIONS', 'A middleware must return the reply of next().')
      return output
    },
    transmit,
  )

  return {
    maxAttempts: wholeNumber('maxAttempts', retry.maxAttempts, 12),
    backOff: (failures, signal) =>
      sleep(Math.random() * Math.min(maxDelayMs, baseDelayMs * 2 ** Math.min(failures - 1, 32)), signal),
    send(operation, given, { options: { label, entity, onCapacity }, signal }, attempt) {
      const ask = onCapacity && !operation.match(/Table|Live/) && (given.ReturnConsumedCapacity ?? 'NONE') === 'NONE'
      const params = ask ? { ...given, ReturnConsumedCapacity: 'TOTAL' } : given
      const run = (own?: AbortSignal) => dispatch({ operation, params, attempt, signal: own, label, entity })
      const reply = signal ? abortable(signal, run) : run()
      if (!onCapacity) return reply
      return reply.then((output) => {
        for (const capacity of [output.ConsumedCapacity ?? []].flat()) onCapacity(capacity)
        return output
      })
    },
  }
}
