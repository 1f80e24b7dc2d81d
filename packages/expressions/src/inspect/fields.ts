import { EXPRESSION_FIELDS } from '../params/hand-written.js'
import { LEGACY_FIELDS } from '../params/request.js'
import { kindOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { entriesOf, NAMES, VALUES } from './read.js'

/** Fields that never hold an item's data. */
export const SETTINGS = [
  'TableName',
  'IndexName',
  'ConsistentRead',
  'Limit',
  'ScanIndexForward',
  'Segment',
  'Select',
  'TotalSegments',
  'ClientRequestToken',
  'ReturnConsumedCapacity',
  'ReturnItemCollectionMetrics',
  'ReturnValues',
  'ReturnValuesOnConditionCheckFailure',
]

/** Fields that hold one item or key. */
export const ITEM_FIELDS = ['Key', 'Item', 'ExclusiveStartKey']

export const isExpressionField = (field: string): boolean => EXPRESSION_FIELDS.some((known) => known === field)

/** True for a field of one of the ten operations on items. */
export const isKnownField = (field: string): boolean =>
  isExpressionField(field) ||
  [SETTINGS, ITEM_FIELDS, LEGACY_FIELDS, [NAMES, VALUES, 'Keys', 'TransactItems', 'RequestItems']].some((fields) =>
    fields.includes(field),
  )

/** A request, and where it is within the params. */
type Located = [where: string, request: Item]

/** The one request inside a transaction's action or a batch's write, such as `{ Put: { … } }`, with its name. */
export function unwrap(entry: unknown): Located | undefined {
  const [first, ...others] = entriesOf(entry)
  const wraps = first && /^(Put|Update|Delete|ConditionCheck|Get|PutRequest|DeleteRequest)$/.test(first[0])
  return wraps && others.length === 0 && kindOf(first[1]) === 'M' ? first : undefined
}

const unwrapAll = (where: string, entries: unknown): Located[] =>
  (Array.isArray(entries) ? entries : []).flatMap((entry, i): Located[] => {
    const inner = unwrap(entry)
    return inner ? [[`${where}[${i}].${inner[0]}`, inner[1]]] : []
  })

/** The requests inside a transaction or a batch. A batch's iterable is passed over: reading would use it up. */
export const innerRequests = (params: Item): Located[] => [
  ...unwrapAll('TransactItems', params.TransactItems),
  ...entriesOf(params.RequestItems).flatMap(([table, entry]): Located[] =>
    kindOf(entry) === 'M' ? [[`RequestItems.${table}`, entry]] : unwrapAll(`RequestItems.${table}`, entry),
  ),
]
