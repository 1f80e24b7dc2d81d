import { type AnyPath, parsePath, type Segment, valueAt } from '@dynaloom/expressions/internal/paths'
import type { Item } from '@dynaloom/expressions/internal/values'

// Under the projection `lines[0].sku`, a read gives a list that looks whole. `save` must not write it in place of the real one.

const parts = new WeakSet<object>()

/** True for a list of which a read gave only some elements, or only some of their members. */
export const isPartOfList = (value: unknown): value is unknown[] => Array.isArray(value) && parts.has(value)

/** The paths of the lists that a projection goes into. */
export const listsEnteredBy = (projection: readonly AnyPath[]): Segment[][] =>
  projection.flatMap((given) => {
    const path = parsePath(given)
    const position = path.findIndex((segment) => typeof segment === 'number')
    return position > 0 ? [path.slice(0, position)] : []
  })

/** Notes the `lists` of an item that was read as parts, and gives the values back. */
export function notingListParts(values: Item, lists: readonly Segment[][]): Item {
  for (const path of lists) {
    const list = valueAt(values, path)
    if (Array.isArray(list)) parts.add(list)
  }
  return values
}
