import type { Condition } from '@dynaloom/expressions'
import { conditionCheckParams, deleteParams, putParams, updateParams } from '@dynaloom/expressions'
import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import type { Item, Skipped } from '@dynaloom/expressions/internal/values'
import { actionsIn, type PathAction, updateOf } from './changes.js'
import {
  checkKeySizes,
  isMultiAttribute,
  primaryKey,
  tableItem,
  tupleAttributes,
  writtenAttributes,
} from './key-values.js'
import type { Layout } from './layout.js'
import { CALL_OPTIONS } from './plan.js'
import type { WriteOptions } from './types.js'

export const WRITE_OPTIONS = [...CALL_OPTIONS, 'condition', 'once']

/** The options of a write to any type of item. */
interface AnyWriteOptions extends Omit<WriteOptions<unknown>, 'condition'> {
  condition?: Condition | Skipped
}

// The old item costs nothing, and is what tells why a condition failed.
function guard(verb: string, options: AnyWriteOptions = {}) {
  checkOptions(verb, options, WRITE_OPTIONS)
  const { condition } = options
  return { condition, ReturnValuesOnConditionCheckFailure: condition ? ('ALL_OLD' as const) : undefined }
}

const NUMERIC = /^(increment|decrement|plus|minus)$/

/** The actions with what they write to index keys and to the time to live checked, packed and spread. */
export function checkActions(layout: Layout, actions: readonly PathAction[]): PathAction[] {
  return actions.flatMap(([path, [verb, value, second]], i): PathAction[] => {
    const name = path[0] as string
    const type = layout.keyAttributes.get(name)?.type
    if ((!type && name !== layout.ttlAttribute) || (verb === 'remove' && path.length === 1)) return [actions[i]]
    const plain = (verb === 'set' || verb === 'ifNotExists') && typeof value !== 'function'
    if (path.length > 1 || /pend|Set/.test(verb) || (NUMERIC.test(verb) && type && type !== 'N')) {
      fail('INVALID_UPDATE', 'is a key or the time to live, and would get the wrong type. Set it to a value.', path)
    }
    if (!plain) return [actions[i]]
    const written = writtenAttributes(layout, name, value)
    const stale = Array.isArray(value) && tupleAttributes(layout, name)[written.length]
    if (stale) {
      fail('INVALID_UPDATE', `is given a tuple that would leave "${stale}" as it was. Give it whole, or by name.`, path)
    }
    return written.map(([attribute, member]) => [[attribute], [verb, member, second]])
  })
}

export const putPlan = (layout: Layout, item: Item, options?: AnyWriteOptions) => ({
  operation: 'put' as const,
  params: putParams({ TableName: layout.name, Item: tableItem(layout, item), ...guard('put', options) }),
})

/** Checks the multi-attribute keys of an item on what its key and an update show of them. The rest only adds. */
export function checkUpdatedKeySizes({ indexes }: Layout, Key: Item, actions: readonly PathAction[]): void {
  if (!indexes.some(isMultiAttribute)) return
  const given = actions.flatMap(([path, [verb, value]]) =>
    path.length === 1 && verb === 'set' && typeof value !== 'function' ? [[path[0], value]] : [],
  )
  checkKeySizes(indexes, { ...Key, ...Object.fromEntries(given) })
}

export function updatePlan(layout: Layout, key: Item, changes: unknown, options?: AnyWriteOptions) {
  const Key = primaryKey(layout, key)
  const actions = checkActions(layout, actionsIn(changes))
  const params = updateParams({
    TableName: layout.name,
    Key,
    ReturnValues: 'ALL_NEW',
    update: updateOf(actions),
    ...guard('update', options),
  })
  checkUpdatedKeySizes(layout, Key, actions)
  return { operation: 'update' as const, params }
}

export const deletePlan = (layout: Layout, key: Item, options?: AnyWriteOptions) => ({
  operation: 'delete' as const,
  params: deleteParams({
    TableName: layout.name,
    Key: primaryKey(layout, key),
    ReturnValues: 'ALL_OLD',
    ...guard('delete', options),
  }),
})

export const checkPlan = (layout: Layout, key: Item, condition: Condition) => ({
  operation: 'conditionCheck' as const,
  params: conditionCheckParams({
    TableName: layout.name,
    Key: primaryKey(layout, key),
    ...guard('conditionCheck', { condition }),
  }),
})
