import { fail } from '@dynaloom/expressions/internal/errors'
import { mapValues, own } from '@dynaloom/expressions/internal/values'
import { isDate } from '../../keys/part.js'
import { namedMembers, shapedLike } from './same.js'

// A date that has no codec is stored as ISO text, at any depth.

/** Other years have six digits, and would not sort as text. */
const ISO_START = /^\d{4}-\d\d-\d\d/

export function dateText(date: Date): string {
  const text = Number.isNaN(+date) ? '' : date.toISOString()
  return ISO_START.test(text) ? text : fail('INVALID_VALUE', 'A date must be valid, and from year 0 to 9999.')
}

export const isIsoText = (value: unknown): value is string =>
  typeof value === 'string' && ISO_START.test(value) && !Number.isNaN(Date.parse(value))

/** The date that a stored value stands for, or else the value. */
export const asDate = (value: unknown): unknown => (isIsoText(value) ? new Date(value) : value)

/** The text that we would store for a date that another program wrote, or else the value. */
export const usualText = (value: unknown): unknown => (isIsoText(value) ? new Date(value).toISOString() : value)

/** `value`, with a date in each place where `like` has one. */
export function withDatesOf(like: unknown, value: unknown): unknown {
  if (isDate(like)) return like
  if (Array.isArray(like) && Array.isArray(value)) return value.map((member, i) => withDatesOf(like[i], member))
  if (like instanceof Set && [...like].some(isDate)) return like
  const [others, members] = [namedMembers(like), namedMembers(value)]
  if (!others || !members) return value
  return shapedLike(
    value,
    mapValues(members, (member, name) => withDatesOf(own(others, name), member)),
  )
}

/** True when `other` has a date in each place where `value` has one. */
export function keepsDates(value: unknown, other: unknown): boolean {
  if (isDate(value)) return isDate(other)
  if (typeof value !== 'object') return true
  if (value instanceof Set) return ![...value].some(isDate) || (other instanceof Set && [...other].some(isDate))
  const others = namedMembers(other) ?? Object(other)
  const members = Array.isArray(value) ? value : (namedMembers(value) ?? {})
  return Object.entries(members).every(([name, member]) => keepsDates(member, own(others, name)))
}
