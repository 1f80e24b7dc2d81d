import type { Defined } from '../conditions/condition.js'
import { ALWAYS } from '../conditions/logic.js'
import { fail } from '../error.js'
import type { Slot } from '../prepared/types.js'
import { storableItem } from '../values/item-size.js'
import { storableKey } from '../values/key.js'
import { kindOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { addFilter, addProjection, addQuery } from './read-parts.js'
import { type AddParts, build, nativeFields } from './request.js'
import type * as P from './types.js'
import { addCondition, addUpdate } from './write-parts.js'

type WithSlots<T> = { [K in keyof T]: T[K] | Slot<Defined<T[K]>> }
export type PutInput<T, Fields> = Omit<P.Native<Fields>, 'Item'> & {
  Item: unknown extends T ? object : T | WithSlots<T>
}
export type ConditionCheckInput<T> = P.Native<P.DeleteAction> & P.ConditionPart<T>

function keyed<Params extends Item>(input: Item, allowed: readonly string[], add: AddParts): Params {
  const params = nativeFields(input, allowed)
  params.Key = storableKey(params.Key)
  return build(params, input, add)
}

/** Params for `get`, with an optional `projection`. */
export function getParams<T = unknown>(input: NoInfer<P.Native<P.GetParams> & P.ProjectionPart<T>>): P.GetParams {
  return keyed(input, ['projection'], addProjection)
}

/**
 * Params for `put`, with an optional `condition`. The item's values and size are checked.
 * @example
 * putParams({ TableName: 'app', Item: { pk: 'USER#1', sk: 'PROFILE' }, condition: Condition.notExists('pk') })
 */
export function putParams<T = unknown>(input: NoInfer<PutInput<T, P.PutParams> & P.ConditionPart<T>>): P.PutParams {
  const params = nativeFields(input, ['condition'])
  params.Item = storableItem(params.Item)
  return build(params, input, addCondition)
}

/**
 * Params for `update`, from an `update` and an optional `condition`.
 * @example
 * updateParams({ TableName: 'app', Key, update: { logins: Update.increment() }, condition: Condition.exists('pk') })
 */
export function updateParams<T = unknown>(input: NoInfer<P.Native<P.UpdateParams> & P.UpdatePart<T>>): P.UpdateParams {
  return keyed(input, ['update', 'condition'], addUpdate)
}

/** Params for `delete`, with an optional `condition`. */
export function deleteParams<T = unknown>(
  input: NoInfer<P.Native<P.DeleteParams> & P.ConditionPart<T>>,
): P.DeleteParams {
  return keyed(input, ['condition'], addCondition)
}

/** Params for a ConditionCheck action of a transaction. */
export function conditionCheckParams<T = unknown>(input: NoInfer<ConditionCheckInput<T>>): P.ConditionCheckParams {
  return keyed(input, ['condition'], (params, exp, parts) => {
    addCondition(params, exp, parts)
    if (parts.condition === ALWAYS) params.ConditionExpression ??= ALWAYS(exp)
    if (!params.ConditionExpression) fail('INVALID_CONDITION', 'A ConditionCheck needs a condition.')
  })
}

/**
 * Params for `query`, from a `keyCondition` and an optional `filter` and `projection`.
 * @example
 * queryParams({ TableName: 'app', keyCondition: { pk: 'USER#1' }, filter: Condition.gt('total', 10) })
 */
export function queryParams<T = unknown>(input: NoInfer<P.Native<P.QueryParams> & P.QueryPart<T>>): P.QueryParams {
  const params = build<P.QueryParams & { KeyConditions?: unknown }>(
    nativeFields(input, ['keyCondition', 'filter', 'projection']),
    input,
    addQuery,
  )
  if (!params.KeyConditionExpression && !params.KeyConditions) {
    fail('INVALID_KEY_CONDITION', 'A query needs a keyCondition. To read a whole table, scan it.')
  }
  return params
}

/** Params for `scan`, with an optional `filter` and `projection`. */
export function scanParams<T = unknown>(input: NoInfer<P.Native<P.ScanParams> & P.FilterPart<T>>): P.ScanParams {
  return build(nativeFields(input, ['filter', 'projection']), input, addFilter)
}

type Expressions = { [Field in keyof P.ExpressionFields]: P.ExpressionFields[Field] } & {
  [Field in `${'Update' | 'Condition' | 'KeyCondition' | 'Filter' | 'Projection'}Expression`]?: string
}

/** A copy of any params with `parts` added. Hand-written expressions in them are kept, and combined with the parts. */
// biome-ignore lint/suspicious/noExplicitAny: where only `T` is written, the user's params cannot be inferred
export function addParams<T = unknown, Params extends object = any>(
  params: Params,
  parts: NoInfer<P.Parts<T>>,
): Params & Expressions {
  if (kindOf(params) !== 'M') fail('INVALID_PARAMS', 'Params must be an object.')
  const allowed = partsFor(params)
  const [stray] = Object.keys(nativeFields(parts, allowed))
  if (stray) fail('INVALID_PARAMS', `"${stray}" is a native field. Pass it in the first argument of addParams.`)
  return build({ ...params }, parts, (copy, exp) => {
    addUpdate(copy, exp, parts)
    addQuery(copy, exp, parts)
  })
}

// The SDKs would drop, say, a filter on a put without a word.
function partsFor(params: Item): string[] {
  if (params.Item) return ['condition']
  if (params.Key) return ['update', 'condition', 'projection']
  const reads = ['keyCondition', 'filter', 'projection']
  return params.KeyConditionExpression || params.FilterExpression ? reads : ['update', 'condition', ...reads]
}
