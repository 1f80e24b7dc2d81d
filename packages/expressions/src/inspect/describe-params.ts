import { fail } from '../error.js'
import { kindOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { ITEM_FIELDS, innerRequests, isExpressionField, SETTINGS, unwrap } from './fields.js'
import { hidesValues, type InspectOptions, showExpression, showName, showValue } from './format.js'
import { entriesOf, NAMES, VALUES } from './read.js'

// Every attribute is listed, and only its value is cut short or hidden.
function showItem(item: unknown, hide: boolean): string {
  const members = entriesOf(item).map(([name, value]) => `${showName(name)}: ${showValue(value, hide)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : showValue(item, hide)
}

function showField(request: Item, field: string, hide: boolean): string {
  const value = request[field]
  if (isExpressionField(field) && typeof value === 'string') return showExpression(value, request, hide)
  if (ITEM_FIELDS.includes(field)) return showItem(value, hide)
  if (field === 'Keys' && Array.isArray(value)) return value.map((key) => showItem(key, hide)).join(', ')
  // A field that is not known to be free of data is hidden too.
  return showValue(value, hide && !SETTINGS.includes(field))
}

const linesOf = (request: Item, hide: boolean, omitted: string[] = []): string[] =>
  entriesOf(request)
    .filter(([field]) => field !== NAMES && field !== VALUES && !omitted.includes(field))
    .map(([field]) => `${showName(field)}: ${showField(request, field, hide)}`)

/** Any params as text, a field to a line, with names and values in place of placeholders. They need not be valid. */
export function describeParams(params: object, options?: InspectOptions): string {
  const hide = hidesValues('describeParams', options)
  if (kindOf(params) !== 'M') fail('INVALID_PARAMS', 'Params must be an object.')
  const action = unwrap(params)
  const inner = action ? [action] : innerRequests(params)
  return [
    ...(action ? [] : linesOf(params, hide, inner.length > 0 ? ['TransactItems', 'RequestItems'] : [])),
    ...inner.flatMap(([where, request]) => [`${where}:`, ...linesOf(request, hide).map((line) => `  ${line}`)]),
  ].join('\n')
}
