import { checkLimit, fail } from '../error.js'
import { MAX_DIGITS, MAX_SUBSTITUTION_BYTES } from '../limits.js'
import { checkDepth, isName } from '../paths/parse.js'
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
  // Shared references can make a small object stand for an endless one, so stop as soon as it is too large.
  checkTally(tally)
  if (typeof value === 'string') {
    tally.bytes += value.length > 256 ? utf8Length(value) : value.length
    return value
  }
  const kind = kindOf(value)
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
  return storableMembers(value, typeof path === 'string' ? [path] : [...path], tally)
}

function storableSet(set: any, path: AnyPath, tally: Tally): unknown {
  const members = membersOf(set)
  const kind = kindOf(members[0])
  if (!isScalarKind(kind) || members.some((member) => kindOf(member) !== kind)) {
    const problem = members.length > 0 ? 'a set of mixed or unfit types' : 'an empty set'
    return (
      preparing.defer?.(storable, set, path) ??
      fail('INVALID_VALUE', `is ${problem}. A set holds one or more strings, numbers or binaries.`, path)
    )
  }
  const stored = members.map((member) => storable(member, path, tally))
  // A native set can still hold 1 beside 1n, or the same bytes twice.
  if (tagOf(set) === 'Set' && stored.every((member) => typeof member === 'string' || typeof member === 'number')) {
    return set
  }
  const distinct = [...new Map(stored.map((member) => [scalarId(member), member])).values()]
  return distinct.length === members.length && distinct.every((member, i) => member === members[i])
    ? set
    : new Set(distinct)
}

function storableMembers(container: any, trail: Segment[], tally: Tally): unknown {
  const last = trail.length
  checkDepth(last + 1, trail)
  const list = Array.isArray(container)
  let source = container
  if (!list && Object.getPrototypeOf(container) !== Object.prototype) {
    const map = tagOf(container) === 'Map'
    if (map) for (const name of container.keys()) checkName(name, trail)
    source = map ? Object.fromEntries(container) : { ...container }
  }
  let result = source
  for (const name of list ? source.keys() : Object.keys(source)) {
    if (!list) checkName(name, trail)
    const member = source[name]
    trail[last] = name
    // A list keeps its `undefined` and fails on it, since dropping it would shift the other elements.
    const dropped = member === undefined && !list
    const stored = dropped ? member : storable(member, trail, tally)
    trail.pop()
    if (!dropped) tally.bytes += list ? 1 : name.length
    if (!dropped && stored === member) continue
    if (result === container) result = list ? [...container] : { ...container }
    if (dropped) delete result[name]
    else result[name] = stored
  }
  return result
}

function checkName(name: unknown, trail: Segment[]): void {
  if (!isName(name))
    fail('INVALID_VALUE', 'has a bad name. Use a string of 1 to 65535 bytes.', [...trail, String(name)])
}

export const checkTally = (tally: Tally): void => checkLimit('The data', tally.bytes, MAX_SUBSTITUTION_BYTES, 'bytes')
