import { checkLimit, fail } from '../error.js'
import { MAX_DIGITS, MAX_SUBSTITUTION_BYTES } from '../limits.js'
import { checkDepth, extended, isName } from '../paths/parse.js'
import type { AnyPath, Segment } from '../paths/types.js'
import { preparing } from '../prepared/deferral.js'
import { scalarId } from './compare.js'
import { isStorableDouble, isStorableNumber } from './decimal.js'
import { bytesOf, isPlain, isScalarKind, type Kind, kindOf, membersOf, tagOf } from './kind.js'
import type { Binary, Item } from './types.js'
import { utf8Length } from './utf8.js'

/** A running total that is never more than the stored size of the values counted into it. */
export interface Tally {
  bytes: number
}

/**
 * Checks a value, and returns it in the form that both SDKs read alike: maps as plain objects without their
 * `undefined` members, binary as `Uint8Array`, sets without repeats. Only what has to change is copied.
 */
export function storable(item: object, path: readonly [], tally?: Tally): Item
export function storable(value: unknown, path: AnyPath, tally?: Tally): unknown
export function storable(value: unknown, path: AnyPath, tally: Tally = { bytes: 0 }): unknown {
  return isSimple(value, tally) ? value : storableOther(value, path, tally)
}

/** True for what most values are: a short string, a fit number or a boolean. It counts such a value into `tally`. */
export function isSimple(value: unknown, tally: Tally): boolean {
  if (typeof value === 'string' && value.length <= 256) tally.bytes += value.length
  else if (typeof value === 'number' ? isStorableDouble(value) : typeof value === 'boolean') tally.bytes++
  else return false
  return true
}

// Apart from `storable`, so that what most values need is small enough for V8 to inline.
function storableOther(value: unknown, path: AnyPath, tally: Tally): unknown {
  // Shared references can make a small object stand for an endless one, so stop as soon as it is too large.
  checkTally(tally)
  // Asking for a prototype is slow, so it is done once.
  const plain = value?.constructor === Object && Object.getPrototypeOf(value) === Object.prototype
  const kind = plain ? 'M' : kindOf(value)
  if (kind !== 'L' && kind !== 'M' && kind !== 'SET') return storableScalar(value, kind, path, tally)
  tally.bytes++
  if (kind === 'SET') return isSimpleSet(value, tally) ? value : storableSet(value, path, tally)
  checkDepth(typeof path === 'string' ? 2 : path.length + 1, path)
  return Array.isArray(value) ? storableList(value, path, tally) : storableMap(value as Item, plain, path, tally)
}

/** The path of a container's members. Its last segment is set for each in turn. */
const trailBelow = (path: AnyPath): Segment[] => (typeof path === 'string' ? [path, ''] : extended(path, ''))

function storableScalar(value: unknown, kind: Kind | undefined, path: AnyPath, tally: Tally): unknown {
  if (typeof value === 'string') {
    tally.bytes += utf8Length(value)
    return value
  }
  if (kind === 'B') {
    const bytes = bytesOf(value as Binary)
    tally.bytes += bytes.byteLength
    return bytes
  }
  if (!kind) {
    const tag = tagOf(value)
    const fix = tag === 'Date' ? 'Use toISOString() or getTime().' : 'Use plain data, or null.'
    return (
      preparing.defer?.(storable, value, path) ??
      fail('INVALID_VALUE', `is ${value === undefined ? value : `a ${tag}`}, which DynamoDB cannot store. ${fix}`, path)
    )
  }
  if (kind === 'N' && !isStorableNumber(value)) {
    fail('INVALID_VALUE', `is ${value}. Use a finite number of up to ${MAX_DIGITS} digits, 1e-130 to 1e125.`, path)
  }
  tally.bytes++
  return value
}

/** True for a native set of short strings or of fit numbers, which it counts into `tally`. */
function isSimpleSet(set: unknown, tally: Tally): boolean {
  if (!(set instanceof Set)) return false
  const counted = { bytes: 0 }
  let texts = 0
  for (const member of set) {
    if (typeof member === 'boolean' || !isSimple(member, counted)) return false
    if (typeof member === 'string') texts++
  }
  if (set.size === 0 || (texts > 0 && texts < set.size)) return false
  tally.bytes += counted.bytes
  return true
}

function storableSet(set: unknown, path: AnyPath, tally: Tally): unknown {
  const members = membersOf(set)
  const kind = kindOf(members[0])
  if (!isScalarKind(kind) || members.some((member) => kindOf(member) !== kind)) {
    const problem = members.length > 0 ? 'a set of mixed or unfit types' : 'an empty set'
    return (
      preparing.defer?.(storable, set, path) ??
      fail('INVALID_VALUE', `is ${problem}. A set holds one or more strings, numbers or binaries.`, path)
    )
  }
  // Even a native set can hold 1 beside 1n, or the same bytes twice.
  const stored = members.map((member) => storable(member, path, tally))
  const distinct = [...new Map(stored.map((member) => [scalarId(member), member])).values()]
  return distinct.length === members.length && distinct.every((member, i) => member === members[i])
    ? set
    : new Set(distinct)
}

function storableList(list: unknown[], path: AnyPath, tally: Tally): unknown {
  let trail: Segment[] | undefined
  let result = list
  for (let i = 0; i < list.length; i++) {
    const element = list[i]
    tally.bytes++
    if (isSimple(element, tally)) continue
    trail ??= trailBelow(path)
    trail[trail.length - 1] = i
    // A list keeps its `undefined` and fails on it, since dropping it would shift the other elements.
    const stored = storableOther(element, trail, tally)
    if (stored === element) continue
    if (result === list) result = [...list]
    result[i] = stored
  }
  return result
}

/** A plain copy of an object. A function on an instance of a class is one of its methods, and is left out. */
export function fieldsOf(object: Item): Item {
  const fields = { ...object }
  if (!isPlain(object)) for (const name in fields) if (typeof fields[name] === 'function') delete fields[name]
  return fields
}

function storableMap(container: Item, plain: boolean, path: AnyPath, tally: Tally): unknown {
  let trail: Segment[] | undefined
  let result = container
  if (!plain && Object.getPrototypeOf(container) !== Object.prototype) {
    const map = tagOf(container) === 'Map'
    if (map) for (const name of container.keys()) enter(name, trailBelow(path))
    result = map ? Object.fromEntries(container as Map<string, unknown>) : fieldsOf(container)
  }
  const source = result
  for (const name in source) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside for-in, V8 makes this form free and not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(source, name)) continue
    const member = source[name]
    if (member !== undefined) tally.bytes += name.length
    if (isName(name) && isSimple(member, tally)) continue
    trail ??= trailBelow(path)
    enter(name, trail)
    const stored = member === undefined ? member : storableOther(member, trail, tally)
    if (member !== undefined && stored === member) continue
    if (result === container) result = { ...container }
    if (member === undefined) delete result[name]
    else result[name] = stored
  }
  return result
}

function enter(name: unknown, trail: Segment[]): void {
  trail[trail.length - 1] = typeof name === 'string' ? name : Object(name) === name ? tagOf(name) : String(name)
  if (!isName(name)) fail('INVALID_VALUE', 'has a bad name. Use a string of 1 to 65535 bytes.', trail)
}

export const checkTally = (tally: Tally): void => checkLimit('The data', tally.bytes, MAX_SUBSTITUTION_BYTES, 'bytes')
