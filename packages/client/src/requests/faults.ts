import type { CancellationReason } from '../types.js'

/**
 * - `throttled` and `conflict`: this try was not applied, and a later one may succeed.
 * - `unknown`: it may have been applied, and a later one may succeed.
 * - `invalid`: something in the request is at fault.
 * - `final`: anything else.
 */
export type Fault = 'throttled' | 'conflict' | 'unknown' | 'invalid' | 'final'

const THROTTLED = /^(ProvisionedThroughputExceeded(Exception)?|Throttling(Exception|Error)|RequestLimitExceeded)$/
const CONFLICT = /^(TransactionConflict(Exception)?|ReplicatedWriteConflictException)$/
const INVALID = /^((Validation|Serialization|ItemCollectionSizeLimitExceeded)Exception|RequestEntityTooLarge)$/
const UNKNOWN =
  /^(TransactionInProgressException|TimeoutError|NetworkingError|CRC32CheckFailed|EAI_AGAIN|EPIPE|ETIMEDOUT|ECONN(RESET|REFUSED|ABORTED)|E(HOST|NET)UNREACH)$/

export function faultOf(error: any): Fault {
  const code = String(error?.code ?? error?.name)
  if (error?.reasons) {
    const codes = (error.reasons as CancellationReason[]).map((reason) => reason.code).filter((c) => c !== 'None')
    if (codes.length === 0 || !codes.every((c) => THROTTLED.test(c) || CONFLICT.test(c))) return 'final'
    return codes.some((c) => THROTTLED.test(c)) ? 'throttled' : 'conflict'
  }
  if (THROTTLED.test(code)) return 'throttled'
  if (CONFLICT.test(code)) return 'conflict'
  const status = error?.$metadata?.httpStatusCode
  if (INVALID.test(code) || status === 413) return 'invalid'
  return status >= 500 || UNKNOWN.test(code) || UNKNOWN.test(error?.name) ? 'unknown' : 'final'
}

/** How many times the SDK itself sent the request behind a reply or an error. */
export const sdkAttempts = (outcome: any): number => outcome?.$metadata?.attempts || 1
