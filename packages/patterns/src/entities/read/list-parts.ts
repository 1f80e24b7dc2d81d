import { type Segment, valueAt } from '@dynaloom/expressions/internal/paths'
import type { Item } from '@dynaloom/expressions/internal/values'

// Under the projection `lines[0].sku`, a read gives a list that looks whole. `save` must not write it in place of the real one.

const parts = new WeakSet<object>()

/** True for a list of which a read gave only some elements, or only some of their members. */
export const isPartOfList = (value: unknown): value is unknown[] => Array.isArray(value) && parts.has(value)

/** Notes each list that one of the projected `paths` goes into, and gives the values back. */
export function notingListParts(values: Item, paths: readonly (readonly Segment[])[]): Item {
  for (const path of paths) {
    const position = path.findIndex((segment) => typeof segment === 'number')
    const list = position > 0 && valueAt(values, path.slice(0, position))
    if (Array.isArray(list)) parts.add(list)
  }
  return values
}
