import { equalValues, fail, type Item, kindOf, mapValues, own, tagOf } from '@dynaloom/expressions/internal'
import { isPlain, isSame } from '../entities/same.js'
import { isDate } from '../keys/part.js'

/** A deep copy. Instances of other classes are shared, where `structuredClone` would flatten them. */
export function copyOf(value: any): any {
  if (Array.isArray(value)) return value.map(copyOf)
  if (isPlain(value)) return mapValues(value, copyOf)
  if (isDate(value)) return new Date(value)
  const tag = tagOf(value)
  if (tag === 'Set') return new Set([...value].map(copyOf))
  if (tag === 'Map') return new Map(copyOf([...value]))
  // This keeps a Buffer a Buffer, whose own `slice` would share the bytes.
  return tag === 'Uint8Array' ? Uint8Array.prototype.slice.call(value) : value
}

/** The attributes that differ between two stored items. */
export const changedNames = (before: Item, after: Item): string[] =>
  Object.keys({ ...before, ...after }).filter((name) => !equalValues(own(before, name), own(after, name)))

/** What the user's function makes of an item. It gets a copy, since the guards are made from the original. */
export async function resultFor(change: (item: Item) => unknown, item: Item): Promise<Item | undefined> {
  const copy = copyOf(item)
  const result: any = await change(copy)
  if (result === undefined ? !isSame(copy, item) : kindOf(result) !== 'M') {
    fail('INVALID_ITEM', 'The function must return the new item, or leave the item as it is and return undefined.')
  }
  return tagOf(result) === 'Map' ? Object.fromEntries(result) : result
}
