import { type ErrorCode, fail } from '../error.js'
import { LEGACY_FIELDS } from '../params/request.js'
import { kindOf } from '../values/kind.js'
import { storable } from '../values/storable.js'
import type { Item } from '../values/types.js'
import { isKnownField, unwrap } from './fields.js'
import type { Node } from './parse.js'
import type { Reports } from './problem.js'
import { entriesOf, readExpression, readSubstitutions } from './read.js'

/** One request that is about to be tried on an item. */
export interface Request {
  params: Item
  /** Parses an expression field, and throws if DynamoDB would reject it. */
  read(field: string): Node[]
}

const ERROR_CODES = /^(INVALID_(KEY|KEY_CONDITION|PARAMS|VALUE)|KEY_UPDATE|LIMIT_EXCEEDED|OVERLAPPING_PATHS)$/

const throwing: Reports = (field) => (code, message, fix, position) => {
  const general = field === 'UpdateExpression' ? 'INVALID_UPDATE' : 'INVALID_CONDITION'
  const where = position === undefined ? field : `${field}, at position ${position}`
  fail(ERROR_CODES.test(code) ? (code as ErrorCode) : general, `${where}: ${message} ${fix}`)
}

/** Takes the params of one request, or one action of a transaction. Refuses any whose guard would go unread. */
export function openRequest(given: object): Request {
  if (kindOf(given) !== 'M') fail('INVALID_PARAMS', 'Params must be an object.')
  const params = unwrap(given)?.[1] ?? given
  for (const [field] of entriesOf(params)) {
    if (field === 'TransactItems' || field === 'RequestItems') {
      fail('INVALID_PARAMS', `${field} holds many requests. Pass one of them.`)
    }
    if (LEGACY_FIELDS.includes(field)) fail('INVALID_PARAMS', `${field} cannot be read. Rewrite it as an expression.`)
    if (!isKnownField(field)) fail('INVALID_PARAMS', `"${field}" is not a DynamoDB field. Pass finished params.`)
  }
  const substitutions = readSubstitutions(params, throwing)
  return { params, read: (field) => readExpression(params, field, substitutions, throwing(field)) }
}

/** The item as it would be stored. */
export function openItem(item: object | undefined): Item | undefined {
  if (item === undefined) return
  if (kindOf(item) !== 'M') fail('INVALID_VALUE', 'An item must be an object of attributes, or undefined for none.')
  return storable(item, [])
}
