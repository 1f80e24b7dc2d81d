import type { Segment } from './paths/types.js'

/** Every `code` that a `DynaloomError` can have. docs/errors.md gives the cause and the fix of each. */
export type ErrorCode =
  | 'ABORTED'
  | 'BATCH_INCOMPLETE'
  | 'CONDITION_FAILED'
  | 'DUPLICATE_KEY'
  | 'INVALID_DEFINITION'
  | 'INVALID_PLAN'
  | 'NO_CLIENT'
  | 'NOT_CONFIRMED'
  | 'INVALID_CONDITION'
  | 'INVALID_CURSOR'
  | 'INVALID_KEY'
  | 'INVALID_KEY_CONDITION'
  | 'INVALID_OPTIONS'
  | 'INVALID_PARAMS'
  | 'INVALID_PATH'
  | 'INVALID_UPDATE'
  | 'INVALID_VALUE'
  | 'KEY_IN_FILTER'
  | 'KEY_UPDATE'
  | 'LIMIT_EXCEEDED'
  | 'OVERLAPPING_PATHS'
  | 'TIMED_OUT'

/** The one class of error that dynaloom throws. Errors from DynamoDB stay the SDK's own. */
export class DynaloomError extends Error {
  /** Stable across releases, unlike the message. */
  declare readonly code: ErrorCode
  /** The attribute at fault, such as `address.lines[0]`, where there is one. */
  declare readonly path?: string

  constructor(code: ErrorCode, message: string, details?: { path?: string | undefined; cause?: unknown }) {
    super(message)
    Object.assign(this, details, { name: 'DynaloomError', code })
  }
}

/** A path as a person would write it. */
export const formatPath = (path: string | readonly Segment[]): string =>
  Array.isArray(path)
    ? path
        .map((segment, i) => (typeof segment === 'number' ? `[${segment}]` : (i ? '.' : '') + String(segment)))
        .join('')
    : String(path)

/** Throws. With a path, the message continues a sentence that starts with the path. */
export function fail(code: ErrorCode, message: string, at?: string | readonly Segment[]): never {
  if (at === undefined) throw new DynaloomError(code, message)
  const path = formatPath(at)
  throw new DynaloomError(code, `"${path}" ${message}`, { path })
}

/** Throws when `size` is over one of DynamoDB's limits. */
export function checkLimit(what: string, size: number, limit: number, unit: string, fix = 'Make it smaller.'): void {
  if (size > limit) fail('LIMIT_EXCEEDED', `${what} reached ${size} ${unit}; the limit is ${limit}. ${fix}`)
}
