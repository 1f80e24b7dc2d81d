import {
  equalValues,
  fieldsOf,
  type Item,
  isMap,
  isPlain,
  kindOf,
  own,
  tagOf,
} from '@dynaloom/expressions/internal/values'
import { isDate } from '../../keys/part.js'

/** The members of a plain object or of a Map. Undefined for anything else. */
export const namedMembers = (value: unknown): Item | undefined =>
  isPlain(value) ? value : tagOf(value) === 'Map' ? Object.fromEntries(value as Map<string, unknown>) : undefined

/** The same for an instance of a class too, which is stored as its fields. */
export const storedMembers = (value: unknown): Item | undefined =>
  namedMembers(value) ?? (isMap(value) ? fieldsOf(value) : undefined)

/** `members` as a Map if `like` is one, and otherwise as they are. */
export const shapedLike = (like: unknown, members: Item): unknown =>
  tagOf(like) === 'Map' ? new Map(Object.entries(members)) : members

/** Equality for decoded values. Two instances of a class, whose state may be out of sight, are never equal. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (isDate(a) && isDate(b)) return a.getTime() === b.getTime()
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((member, i) => isSame(member, b[i]))
  const [x, y] = [namedMembers(a), namedMembers(b)]
  if (!x || !y) return kindOf(a) !== 'M' && equalValues(a, b)
  return tagOf(a) === tagOf(b) && Object.keys({ ...x, ...y }).every((name) => isSame(own(x, name), own(y, name)))
}

const isLiteral = (value: unknown): value is Item => value?.constructor === Object

/** True when a schema has only copied the value, as it mostly does. It may have left members out. */
export function isCopy(value: unknown, output: unknown): boolean {
  if (value === output) return true
  if (Array.isArray(value) && Array.isArray(output)) {
    for (let i = 0; i < value.length; i++) if (!isCopy(value[i], output[i])) return false
    return value.length === output.length
  }
  if (value instanceof Set && output instanceof Set) {
    for (const member of output) if (!value.has(member)) return false
    return value.size === output.size
  }
  if (!isLiteral(value) || !isLiteral(output)) return false
  for (const name in output) if (output[name] !== value[name] && !isCopy(value[name], output[name])) return false
  return true
}
