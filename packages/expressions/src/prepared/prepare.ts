import { checkLimit, fail } from '../error.js'
import { MAX_ITEM_BYTES } from '../limits.js'
import { checkActions } from '../params/transactions.js'
import { storableItem, TALLY_FACTOR, valueSize } from '../values/item-size.js'
import { kindOf } from '../values/kind.js'
import { checkTally, storable } from '../values/storable.js'
import type { Item } from '../values/types.js'
import { partOf } from './compile.js'
import { type Check, type Defer, preparing } from './deferral.js'
import { requestFiller } from './request.js'
import { createSlots, Deferred, slotsIn } from './slots.js'
import type { Slots } from './types.js'

// An argument that is an array is a path, which its builder goes on to change.
const defer = (check: Check, ...args: unknown[]): Deferred | undefined =>
  args.flatMap(slotsIn).length > 0
    ? new Deferred(
        check,
        args.map((arg, position) => (position === 1 && Array.isArray(arg) ? [...arg] : arg)),
      )
    : undefined

function buildWithSlots(build: (slots: never) => unknown, taken: Set<string>): Item {
  const outer = preparing.defer
  preparing.defer = defer as Defer
  try {
    const params = (typeof build === 'function' && build(createSlots(taken) as never)) as Item
    if (kindOf(params) !== 'M' || params.RequestItems) {
      fail('INVALID_PARAMS', 'prepare needs a function that returns the params of one request, other than a batch.')
    }
    return params
  } finally {
    preparing.defer = outer
  }
}

const actionsOf = (params: Item): Item[] => params.TransactItems?.flatMap(Object.values) ?? [params]

/** The limits that values can pass only together. */
function checkSizes({ Item, UpdateExpression, ExpressionAttributeValues: values = {} }: Item): void {
  if (Item) storableItem(Item)
  const tally = { bytes: 0 }
  const updated = new Set<string>(UpdateExpression?.match(/:\w+/g))
  for (const id of updated) storable(values[id], id, tally)
  checkLimit('The update', tally.bytes, MAX_ITEM_BYTES, 'bytes')
  for (const id in values) if (!updated.has(id)) storable(values[id], id, tally)
  checkTally(tally)
}

/**
 * Builds a request once, with slots for its values. The function that it returns checks the values of each call, and
 * gives new params with them filled in.
 */
export function prepare<Values extends object = Item, Params extends object = Item>(
  build: (slots: Slots<Values>) => Params,
): (values: Values) => Params {
  const taken = new Set<string>()
  const used = new Set<string>()
  const template = buildWithSlots(build, taken)
  const fill = requestFiller(template, (value) => partOf(value, used))
  for (const name of taken) {
    if (used.has(name)) continue
    const fix = 'A slot has no value yet, so it cannot decide anything. Prepare one request for each case.'
    fail('INVALID_PARAMS', `The slot "${name}" was read, but is not in the request. ${fix}`)
  }
  const transaction = 'TransactItems' in template
  const spareBytes = (MAX_ITEM_BYTES - valueSize(template)) / TALLY_FACTOR

  return (values) => {
    if (typeof values !== 'object' || !values) fail('INVALID_PARAMS', 'A prepared request needs an object of values.')
    const tally = { bytes: 0 }
    const params = fill(values, tally) as Params & Item
    if (tally.bytes > spareBytes) actionsOf(params).forEach(checkSizes)
    if (transaction) checkActions(actionsOf(params))
    return params
  }
}
