import { fail } from '@dynaloom/expressions/internal/errors'
import { isScalarKind, kindOf, type Numeric, type Scalar, storable } from '@dynaloom/expressions/internal/values'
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
    tuple.push(storable(part, name) as Scalar)
  }
  return tuple
}

/** A key of several values, in order. Missing parts at the end are dropped; a gap is an error. */
export const multiAttributeKey = (...parts: TuplePart[]): KeyTuple => tupleOf(parts)

type Level = string | Numeric
type Optional = Level | null | undefined

/** `[tenant, customer, department]`. */
export const multiTenantKey = (tenant: Level, customer: Level, department?: Optional): KeyTuple =>
  tupleOf([tenant, customer, department], ['tenant', 'customer', 'department'], 2)

/** The levels of a tree, from the top. */
export const hierarchicalMultiKey = (top: Level, ...below: Optional[]): KeyTuple => tupleOf([top, ...below])

/** `[category, epoch milliseconds, subcategory]`. */
export function timeSeriesMultiKey(category: Level, date: Date | number, subcategory?: Optional): KeyTuple {
  if (typeof date !== 'number' && !isDate(date)) fail('INVALID_KEY', 'must be a Date or epoch milliseconds.', 'date')
  return tupleOf([category, date, subcategory], ['category', 'date', 'subcategory'], 2)
}

/** `[country, region, city, district]`. */
export const locationMultiKey = (country: Level, region?: Optional, city?: Optional, district?: Optional): KeyTuple =>
  tupleOf([country, region, city, district], ['country', 'region', 'city', 'district'])

/** `[category, subcategory, brand, line]`. */
export const productCategoryMultiKey = (
  category: Level,
  subcategory?: Optional,
  brand?: Optional,
  line?: Optional,
): KeyTuple => tupleOf([category, subcategory, brand, line], ['category', 'subcategory', 'brand', 'line'])

/** `[major, minor, patch, build]`. The first three are numbers, so that 2.10.0 sorts after 2.9.0. */
export function versionMultiKey(
  major: number,
  minor?: number | null,
  patch?: number | null,
  build?: Optional,
): KeyTuple {
  const names = ['major', 'minor', 'patch', 'build']
  const tuple = tupleOf([major, minor, patch, build], names)
  const text = tuple.slice(0, 3).findIndex((part) => kindOf(part) !== 'N')
  if (text >= 0) fail('INVALID_KEY', 'must be a number, or versions would sort as text.', names[text])
  return tuple
}
