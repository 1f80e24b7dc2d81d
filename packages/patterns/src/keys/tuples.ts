import { fail, isScalarKind, kindOf, type Scalar, storable } from '@dynaloom/expressions/internal'
import { isDate } from './part.js'

/** A key of several values. A table spreads it over a multi-attribute index, or packs it into one string. */
export type KeyTuple = readonly Scalar[]

/** A date becomes epoch milliseconds, and a boolean 0 or 1: a key has no type for either. */
type TuplePart = Scalar | Date | boolean | null | undefined

/** Checks the parts, under their `names` where they have them, and drops the missing ones from the end. */
export function tupleOf(parts: readonly unknown[], names: readonly string[] = [], required = 1): Scalar[] {
  let length = parts.length
  while (length > 0 && parts[length - 1] == null) length--
  const tuple: Scalar[] = []
  for (let i = 0; i < Math.max(length, required); i++) {
    const name = names[i] ?? `part ${i}`
    const given = parts[i]
    if (given == null) fail('INVALID_KEY', 'is missing. Only the last parts of a key can be left out.', name)
    const part = isDate(given) ? given.getTime() : typeof given === 'boolean' ? Number(given) : given
    if (!isScalarKind(kindOf(part)) || Number.isNaN(part)) {
      fail('INVALID_KEY', 'must be a string, number, binary, boolean or valid date.', name)
    }
    tuple.push(storable(part, name))
  }
  return tuple
}

/** A key of several values, in order. Missing parts at the end are dropped; a gap is an error. */
export const multiAttributeKey = (...parts: TuplePart[]): KeyTuple => tupleOf(parts)
