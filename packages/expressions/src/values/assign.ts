import type { Item } from './types.js'

/** Sets an attribute. Plain assignment to `__proto__` would change the prototype instead. */
export function assign(item: Item, name: string, value: unknown): void {
  if (name !== '__proto__') item[name] = value
  else Object.defineProperty(item, name, { value, enumerable: true, writable: true, configurable: true })
}

/** A copy of an object with each of its values converted. */
export function mapValues<V, W>(source: Record<string, V>, convert: (value: V, name: string) => W): Record<string, W> {
  const result = {}
  for (const name of Object.keys(source)) assign(result, name, convert(source[name], name))
  return result
}

/** A copy of an item that lacks the attributes for which `dropped` is true. */
export const without = (item: Item, dropped: (name: string) => boolean): Item =>
  Object.fromEntries(Object.entries(item).filter(([name]) => !dropped(name)))
