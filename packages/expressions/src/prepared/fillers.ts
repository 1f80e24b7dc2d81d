import { fail } from '../error.js'
import { MAX_SORT_KEY_BYTES } from '../limits.js'
import { assign } from '../values/assign.js'
import { isStorableNumber } from '../values/decimal.js'
import { bytesOf, kindOf, membersOf } from '../values/kind.js'
import { storable, type Tally } from '../values/storable.js'
import type { Item } from '../values/types.js'
import { Deferred, OpenSlot } from './slots.js'

/** Makes one part of a prepared request anew, from the values of a call. */
export type Filler = (values: Item, tally: Tally) => any

/** One member of an object that each call has to set. Without a `name`, only `fill` can give its value. */
interface Member {
  field: string
  fill: Filler
  name: string | undefined
  takesText: boolean
  takesNumber: boolean
  takesBoolean: boolean
}

// Text of this length fits any key, whatever its characters.
const SHORT_TEXT = Math.floor(MAX_SORT_KEY_BYTES / 3)

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' || !value

function slotFiller(name: string): Filler {
  return (values) => {
    const value = values[name]
    if (value === undefined) fail('INVALID_VALUE', `The slot "${name}" is undefined. Give every slot a value, or null.`)
    return value
  }
}

function checkFiller(deferred: Deferred, used: Set<string>): Filler {
  const { check, args } = deferred
  const [subject, path, detail, previous] = args
  const read = (arg: unknown) => (arg instanceof OpenSlot ? slotFiller(arg.name) : fillerOf(arg, used))
  const members = subject instanceof Set && [...subject].map(read)
  const fill: Filler = members
    ? (values, tally) => new Set(members.map((member) => member(values, tally)))
    : read(subject)
  for (const arg of members ? subject : [subject]) if (arg instanceof OpenSlot) used.add(arg.name)

  if (check === storable) {
    return (values, tally) => {
      // Counted apart, since the limit on the total is for one action and a transaction has many.
      const own = { bytes: 0 }
      const stored = storable(fill(values, tally), path as string, own)
      tally.bytes += own.bytes
      return stored
    }
  }
  const lower = read(previous)
  return (values, tally) =>
    check(fill(values, tally), path, detail, lower(values, tally)) ??
    fail('INVALID_VALUE', `The slot "${deferred}" is empty. A prepared update needs one or more members for a set.`)
}

/** The name of the slot behind a value, if the checks on it turn on nothing but its type and size. */
function plainSlot(value: unknown): string | undefined {
  if (value instanceof OpenSlot) return value.name
  return value instanceof Deferred && value.args[2] !== 'AND' ? plainSlot(value.args[0]) : undefined
}

function memberOf(field: string, value: unknown, used: Set<string>): Member {
  const fill = fillerOf(value, used)
  const name = plainSlot(value)
  // The checks are asked once which types they take, so that most calls need not run them.
  const takes = (sample: unknown): boolean => {
    if (name === undefined) return false
    try {
      return fill({ [name]: sample }, { bytes: 0 }) === sample
    } catch {
      return false
    }
  }
  return {
    field,
    fill,
    name,
    takesText: takes('€'.repeat(SHORT_TEXT)),
    takesNumber: takes(1),
    takesBoolean: takes(true),
  }
}

function memberValue(member: Member, values: Item, tally: Tally): unknown {
  if (member.name !== undefined) {
    const value = values[member.name]
    if (typeof value === 'string') {
      if (member.takesText && value.length > 0 && value.length <= SHORT_TEXT) {
        tally.bytes += value.length
        return value
      }
    } else if (typeof value === 'number') {
      tally.bytes++
      if (member.takesNumber && isStorableNumber(value)) return value
    } else if (typeof value === 'boolean' && member.takesBoolean) return value
  }
  return member.fill(values, tally)
}

function objectFiller(source: Item, used: Set<string>): Filler {
  const template: Item = {}
  const members: Member[] = []
  for (const [field, value] of Object.entries(source)) {
    assign(template, field, isPrimitive(value) ? value : null)
    if (!isPrimitive(value)) members.push(memberOf(field, value, used))
  }
  return (values, tally) => {
    const result = { ...template }
    for (const member of members) result[member.field] = memberValue(member, values, tally)
    return result
  }
}

/** A filler that shares no object with `value`, or with its own earlier results. It notes its slots in `used`. */
export function fillerOf(value: any, used: Set<string>): Filler {
  if (isPrimitive(value)) return () => value
  if (value instanceof Deferred) return checkFiller(value, used)
  if (value instanceof OpenSlot) {
    const fix = 'Put it in the Key, the Item or an expression of a builder, and add native fields after the call.'
    fail('INVALID_PARAMS', `The slot "${value.name}" is where nothing checks it. ${fix}`)
  }
  const kind = kindOf(value)
  if (kind === 'M') return objectFiller(value, used)
  if (kind === 'B') {
    const bytes = new Uint8Array(bytesOf(value))
    return () => bytes.slice()
  }
  if (kind === 'L' || kind === 'SET') {
    const fillers = membersOf(value).map((member) => fillerOf(member, used))
    const list: Filler = (values, tally) => fillers.map((fill) => fill(values, tally))
    return kind === 'L' ? list : (values, tally) => new Set(list(values, tally))
  }
  if (kind !== 'N') fail('INVALID_PARAMS', 'Prepared params must be plain data. Return what a builder returns.')
  const number = Object.freeze(Object.assign(Object.create(Object.getPrototypeOf(value)), value))
  return () => number
}
