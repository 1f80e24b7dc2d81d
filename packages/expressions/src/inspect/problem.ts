import { DynaloomError } from '../error.js'

/** Something in params that DynamoDB would reject, or that the SDKs would not send as it was meant. */
export interface Problem {
  /** Stable across releases, unlike the message. */
  code:
    | 'ALREADY_MARSHALLED'
    | 'DOUBLED_PARENTHESES'
    | 'DUPLICATE_KEY'
    | 'INVALID_CONDITION'
    | 'INVALID_KEY'
    | 'INVALID_KEY_CONDITION'
    | 'INVALID_OPERAND'
    | 'INVALID_PARAMS'
    | 'INVALID_SYNTAX'
    | 'INVALID_UPDATE'
    | 'INVALID_VALUE'
    | 'KEY_IN_FILTER'
    | 'KEY_UPDATE'
    | 'LIMIT_EXCEEDED'
    | 'OVERLAPPING_PATHS'
    | 'RESERVED_WORD'
    | 'UNDEFINED_PLACEHOLDER'
    | 'UNUSED_PLACEHOLDER'
  /** Where in the params, such as `TransactItems[0].Update.UpdateExpression`. Empty for the params as a whole. */
  field: string
  /** In an expression: the index of the first character at fault. */
  position?: number
  message: string
  fix: string
}

/** Takes a problem with one field. */
export type Report = (code: Problem['code'], message: string, fix: string, position?: number) => void

/** Gives the `Report` for a field. */
export type Reports = (field: string) => Report

/** Runs one of the builders' checks, and reports what it throws. Undefined when it threw. */
export function attempt<T>(report: Report, check: () => T, position?: number): T | undefined {
  try {
    return check()
  } catch (error) {
    if (!(error instanceof DynaloomError)) throw error
    // The builders' messages end with the fix, unless they are one sentence that says what is needed.
    const cut = error.message.lastIndexOf('. ') + 1
    const [message, fix] = cut ? [error.message.slice(0, cut), error.message.slice(cut + 1)] : [error.message]
    report(error.code as Problem['code'], message, fix ?? 'Change it to that.', position)
    return undefined
  }
}
