import { isSkipped } from '../conditions/logic.js'
import { checkLimit, fail } from '../error.js'
import { MAX_TOKEN_LENGTH, MAX_TRANSACTION_ACTIONS, MAX_TRANSACTION_BYTES } from '../limits.js'
import { keyId } from '../values/compare.js'
import { valueSize } from '../values/item-size.js'
import { kindOf } from '../values/kind.js'
import type { Item, Skipped } from '../values/types.js'
import {
  type ConditionCheckInput,
  conditionCheckParams,
  deleteParams,
  getParams,
  type PutInput,
  putParams,
  updateParams,
} from './builders.js'
import { nativeFields } from './request.js'
import type * as P from './types.js'

type Builders = Record<string, (input: never) => Item>
type Input<Params, Action> = Omit<P.Native<Params>, 'TransactItems'> & {
  TransactItems: readonly (Action | Skipped)[]
}

interface WriteAction<T> {
  Put?: (PutInput<T, P.PutAction> & P.ConditionPart<T>) | undefined
  Update?: (P.Native<P.DeleteAction & { UpdateExpression?: string }> & P.UpdatePart<T>) | undefined
  Delete?: (P.Native<P.DeleteAction> & P.ConditionPart<T>) | undefined
  ConditionCheck?: ConditionCheckInput<T> | undefined
}

function updateAction(input: NonNullable<WriteAction<unknown>['Update']>): Item {
  const params = updateParams(input)
  if (!params.UpdateExpression) {
    fail('INVALID_UPDATE', 'An Update in a transaction must change something. Use a ConditionCheck, or leave it out.')
  }
  return params
}

function checkDistinctItems(actions: Item[]): void {
  // A put does not say which attributes are its key, but another action on its table may.
  const keyNames = new Map(actions.filter((a) => a.Key).map((a) => [a.TableName, Object.keys(a.Key).sort()]))
  const seen = new Map<string, number>()
  actions.forEach((action, position) => {
    const names = keyNames.get(action.TableName)
    if (!names) return
    const id = action.TableName + keyId(action.Key ?? action.Item, names)
    if (seen.has(id)) {
      fail('DUPLICATE_KEY', `Actions ${seen.get(id)} and ${position} of the transaction are on one item. Merge them.`)
    }
    seen.set(id, position)
  })
}

/** Checks what the values of a transaction's actions decide together. */
export function checkActions(actions: Item[]): void {
  checkDistinctItems(actions)
  const data = actions.map((action) => [
    action.Item ?? action.Key,
    Object.values(action.ExpressionAttributeValues ?? {}),
  ])
  checkLimit('The transaction', valueSize(data), MAX_TRANSACTION_BYTES, 'bytes', 'Split it into several.')
}

function transaction<Params>(input: Item, builders: Builders): Params {
  const params = nativeFields(input, [])
  const given: Item[] = Array.isArray(params.TransactItems) ? params.TransactItems.filter((a) => !isSkipped(a)) : []
  if (given.length === 0) fail('INVALID_PARAMS', 'TransactItems must be an array of one or more actions.')
  checkLimit('The transaction', given.length, MAX_TRANSACTION_ACTIONS, 'actions', 'Split it into several.')

  const actions: Item[] = []
  params.TransactItems = given.map((action, position) => {
    const kinds = kindOf(action) === 'M' ? Object.keys(action).filter((kind) => action[kind] !== undefined) : []
    if (kinds.length !== 1 || !Object.hasOwn(builders, kinds[0])) {
      fail('INVALID_PARAMS', `Action ${position} must have exactly one of: ${Object.keys(builders).join(', ')}.`)
    }
    actions.push(builders[kinds[0]](action[kinds[0]] as never))
    return { [kinds[0]]: actions[position] }
  })
  checkActions(actions)
  return params as Params
}

/** Params for `transactWrite`. Each action takes the parts of its own builder; `undefined` and `false` are skipped. */
export function transactWriteParams<T = unknown>(
  input: NoInfer<Input<P.TransactWriteParams, WriteAction<T>>>,
): P.TransactWriteParams {
  const builders = { Put: putParams, Update: updateAction, Delete: deleteParams, ConditionCheck: conditionCheckParams }
  const params = transaction<P.TransactWriteParams>(input, builders)
  const token = params.ClientRequestToken
  if (token !== undefined && !(typeof token === 'string' && token && token.length <= MAX_TOKEN_LENGTH)) {
    fail('INVALID_PARAMS', `ClientRequestToken must be a string of 1 to ${MAX_TOKEN_LENGTH} characters.`)
  }
  return params
}

/** Params for `transactGet`. Each `Get` takes a `projection`. */
export function transactGetParams<T = unknown>(
  input: NoInfer<Input<P.TransactGetParams, { Get: P.Native<P.GetAction> & P.ProjectionPart<T> }>>,
): P.TransactGetParams {
  return transaction(input, { Get: getParams })
}
