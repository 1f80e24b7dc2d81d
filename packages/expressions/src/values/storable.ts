import { checkLimit, fail } from '../error.js'
import { MAX_DEPTH, MAX_DIGITS, MAX_SUBSTITUTION_BYTES } from '../limits.js'
import { checkDepth, extended, isName } from '../paths/parse.js'
import type { AnyPath, Segment } from '../paths/types.js'
import { preparing } from '../prepared/deferral.js'
import { scalarId } from './compare.js'
import { isStorableNumber } from './decimal.js'
import { bytesOf, isScalarKind, kindOf, membersOf, tagOf } from './kind.js'
import { utf8Length } from './utf8.js'

/** A running total that is never more than the stored size of the values counted into it. */
export interface Tally {
  bytes: number
}

/**
 * Checks a value, and returns it in the form that both SDKs read alike: maps as plain objects without their
 * `undefined` members, binary as `Uint8Array`, sets without repeats. Only what has to change is copied.
 */
export function storable(value: any, path: AnyPath, tally: Tally = { bytes: 0 }): any {
  if (typeof value === 'string' && value.length <= 256) tally.bytes += value.length
  else if (typeof value === 'number' ? isStorableNumber(value) : typeof value === 'boolean') tally.bytes++
  else return storableOther(value, path, tally)
  return value
}

// Apart from `storable`, so that what most values need is small enough for V8 to inline.
function storableOther(value: any, path: AnyPath, tally: Tally): unknown {
  // Shared references can make a small object stand for an endless one, so stop as soon as it is too large.
  checkTally(tally)
  const kind = kindOf(value)
  if (kind === 'S') {
    tally.bytes += utf8Length(value)
    return value
  }
  if (kind === 'B') {
    tally.bytes += value.byteLength
    return bytesOf(value)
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
  if (kind === 'SET') return storableSet(value, path, tally)
  if (kind !== 'L' && kind !== 'M') return value
  return storableMembers(value, typeof path === 'string' ? [path, ''] : extended(path, ''), tally)
}

function storableSet(set: any, path: AnyPath, tally: Tally): unknown {
  const members = membersOf(set)
  const kind = kindOf(members[0])
  let fit = isScalarKind(kind)
  // A native set can still hold 1 beside 1n, or the same bytes twice.
  let distinctAlready = set instanceof Set || tagOf(set) === 'Set'
  for (const member of members) {
    fit &&= kindOf(member) === kind
    distinctAlready &&= typeof member === 'string' || typeof member === 'number'
  }
  if (!fit) {
    const problem = members.length > 0 ? 'a set of mixed or unfit types' : 'an empty set'
    return (
      preparing.defer?.(storable, set, path) ??
      fail('INVALID_VALUE', `is ${problem}. A set holds one or more strings, numbers or binaries.`, path)
    )
  }
  if (distinctAlready) {
    for (const member of members) storable(member, path, tally)
    return set
  }
  const stored = members.map((member) => storable(member, path, tally))
  const distinct = [...new Map(stored.map((member) => [scalarId(member), member])).values()]
  return distinct.length === members.length && distinct.every((member, i) => member === members[i])
    ? set
    : new Set(distinct)
}

/** `trail` is the path of a member: its last segment is set for each in turn. */
function storableMembers(container: any, trail: Segment[], tally: Tally): unknown {
  const last = trail.length - 1
  if (last >= MAX_DEPTH) checkDepth(last + 1, trail.slice(0, last))
  let result = container
  if (Array.isArray(container)) {
    for (let i = 0; i < container.length; i++) {
      trail[last] = i
      // A list keeps its `undefined` and fails on it, since dropping it would shift the other elements.
      const stored = storable(container[i], trail, tally)
      tally.bytes++
      if (stored === container[i]) continue
      if (result === container) result = [...container]
      result[i] = stored
    }
    return result
  }
  if (Object.getPrototypeOf(container) !== Object.prototype) {
    const map = tagOf(container) === 'Map'
    if (map) for (const name of container.keys()) enter(name, trail)
    result = map ? Object.fromEntries(container) : { ...container }
  }
  const source = result
  for (const name in source) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside for-in, V8 makes this form free and not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(source, name)) continue
    enter(name, trail)
    const member = source[name]
    const stored = member === undefined ? member : storable(member, trail, tally)
    if (member !== undefined) tally.bytes += name.length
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
