import { fail } from '@dynaloom/expressions/internal/errors'
import { assign, type Item, kindOf, mapValues } from '@dynaloom/expressions/internal/values'
import { isDate } from '../keys/part.js'
import { checkKeySizes, keyValue } from '../tables/key-values.js'
import { attributeOf, type Field, fieldNamed } from './define/fields.js'
import { type KeyMaker, makeKey } from './define/key-makers.js'
import type { Model } from './define/model.js'
import { type Read, UNKNOWN } from './define/rules.js'
import { isKept, undeclaredIn } from './define/undeclared.js'
import { accepted, checkRule, collect, failOn, type Issues, notAnAttribute } from './issues.js'
import { RESERVED, REVISION } from './reserved.js'

const YEAR_10000 = 253_402_300_800_000

let lastTime = -1
let lastText = ''

/** The time of a write as ISO text, which is kept: making it would be a large part of the cost of a plan. */
export function timeOf(now: Date | number = Date.now()): string {
  const time = typeof now === 'number' || isDate(now) ? +now : Number.NaN
  if (!(time >= 0 && time < YEAR_10000)) fail('INVALID_OPTIONS', 'now must be a Date, or epoch milliseconds.')
  if (time !== lastTime) lastText = new Date(time).toISOString()
  lastTime = time
  return lastText
}

/** The attributes of an object or a Map, or of an instance of the user's class. */
export function attributesOf(model: Model, given: unknown): Item {
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    fail('INVALID_ITEM', `A ${model.name}, or its key, must be an object of attributes.`)
  }
  const prototype = Object.getPrototypeOf(given)
  if (prototype === Object.prototype || !prototype) return given
  if (given instanceof Map) return Object.fromEntries(given)
  return model.fromInstance && Object.getPrototypeOf(prototype) ? model.fromInstance(given) : given
}

/**
 * The values of a whole item, checked, with defaults and generated values, in the order of the entity's fields. Derived
 * and unknown ones are left out. A list is filled several times as fast as an object.
 */
export function parseItem(model: Model, given: unknown, now?: Date | number): unknown[] {
  const input = attributesOf(model, given)
  const issues: Issues = []
  const time = model.generates ? timeOf(now) : ''
  const values = model.fields.map((field) => {
    if (field.derive) return undefined
    const value = field.onUpdate ? field.onUpdate(time) : attributeOf(input, field.name)
    if (value === undefined && field.fallback) return UNKNOWN
    return accepted(field, value === undefined && field.onCreate ? field.onCreate(time) : value, issues)
  })
  if (model.undeclared) {
    for (const name of undeclaredIn(model, input)) {
      if (!isKept(model, name)) issues.push(notAnAttribute(model, name))
    }
  }
  failOn(model, issues)
  if (values.includes(UNKNOWN)) fillDefaults(model, values)
  if (model.rule) checkRule(model, reading(model, values))
  return values
}

/** The checked default of an attribute, from the others. */
export function defaultOf(model: Model, field: Field, read: Read): unknown {
  const given = field.fallback?.run(read)
  const issues: Issues = []
  const value = given === UNKNOWN ? given : accepted(field, given, issues)
  failOn(model, issues)
  return value
}

/** Puts its default in place of each value that is `UNKNOWN`. One default may rest on another. */
export function fillDefaults(model: Model, values: unknown[]): void {
  const read: Read = (name) => {
    const field = fieldNamed(model, name)
    if (values[field.position] !== UNKNOWN) return values[field.position]
    // A default that reads itself finds nothing.
    values[field.position] = undefined
    values[field.position] = defaultOf(model, field, read)
    return values[field.position]
  }
  for (const { name } of model.fields) read(name)
}

/** A `Read` of values from `parseItem`. */
export const reading = (model: Model, values: readonly unknown[]): Read =>
  withDerived(model, (name) => values[fieldNamed(model, name).position])

/** A `Read` that also works out derived attributes. */
export function withDerived(model: Model, read: Read): Read {
  if (!model.fields.at(-1)?.derive) return read
  return (name) => {
    const derive = model.byName.get(name)?.derive
    return derive ? derive.run(read) : read(name)
  }
}

/** A key attribute's value, checked against the table. */
export function storedKeyValue({ layout }: Model, maker: KeyMaker, value: unknown): unknown {
  // Only a function may give a tuple to pack: an attribute would not be read back as it was written.
  return keyValue(layout, maker.attribute, maker.copy && Array.isArray(value) ? null : value)
}

/** The stored primary key. When a part is `UNKNOWN`, so is a member of the key. */
export function primaryKeyOf(model: Model, read: Read): Item {
  const key = {}
  for (const maker of model.primary) {
    const value = maker.run(read)
    if (value === UNKNOWN) return { [maker.attribute]: value }
    if (value == null) {
      const missing = maker.from?.find((name) => read(name) == null) ?? maker.attribute
      fail('INVALID_KEY', `is missing, and the primary key of ${model.name} needs it.`, [missing])
    }
    if (typeof value === 'string' && value.startsWith(RESERVED) && maker === model.primary[0]) {
      fail('INVALID_KEY', `starts with "${RESERVED}", which is kept for the library's own items. Use another value.`, [
        maker.attribute,
      ])
    }
    assign(key, maker.attribute, storedKeyValue(model, maker, value))
  }
  return key
}

/** What is to be stored for one attribute, checked if it is also a key or the time to live. */
export function checkedStored(model: Model, field: Field, stored: unknown): unknown {
  if (stored === undefined) return
  if (field.isKey) return storedKeyValue(model, model.makers.get(field.stored) as KeyMaker, stored)
  if (field.stored === model.layout.ttlAttribute && stored !== null && kindOf(stored) !== 'N') {
    fail('INVALID_VALUE', 'is the time to live. Give it a Date or epoch seconds.', [field.name])
  }
  return stored
}

/** Gives the stored form of an attribute's value, for the item at `key`. */
type Store = (field: Field, value: unknown, key: Item) => unknown

const afresh: Store = ({ mapper }, value, key) => mapper.write(value, key)

/** The item to store for values from `parseItem`, whose primary key is `key`. */
export function storedItem(model: Model, values: readonly unknown[], key: Item, store = afresh): Item {
  const read = reading(model, values)
  // Not a spread: V8 adds properties to such a copy several times as slowly.
  const item = mapValues(key, (value) => value)
  for (const field of model.fields) {
    const value = checkedStored(
      model,
      field,
      store(field, field.derive ? read(field.name) : values[field.position], key),
    )
    if (value !== undefined) assign(item, field.stored, value)
  }
  for (const maker of model.secondary) {
    const value = makeKey(maker, read)
    if (value !== undefined) assign(item, maker.attribute, storedKeyValue(model, maker, value))
  }
  if (model.tag) assign(item, model.tag.attribute, model.tag.value)
  if (model.revisions) item[REVISION] = model.revisions.count
  checkKeySizes(model.layout.indexes, item)
  return item
}

/** A primary key, and the checked values that went into it. */
export interface ParsedKey {
  Key: Item
  parts: Map<string, unknown>
}

/** The key of an object that has its parts: a whole item will do. One that `isNew` may leave a part to its default. */
export function parseKey(model: Model, given: unknown, isNew = false): ParsedKey {
  const input = attributesOf(model, given)
  const parts = new Map<string, unknown>()
  const issues: Issues = []
  const source: Read = (name) => accepted(fieldNamed(model, name), attributeOf(input, name), issues)
  const read: Read = (name) => {
    if (parts.has(name)) return parts.get(name)
    const field = fieldNamed(model, name)
    const value = attributeOf(input, name)
    const { derive, mapper } = field
    if (value === undefined && derive) parts.set(name, derive.run(read))
    else if (value === undefined && isNew && field.fallback) parts.set(name, defaultOf(model, field, source))
    else parts.set(name, mapper.settled(collect(issues, name, mapper.validate(value))))
    return parts.get(name)
  }
  // Declared parts are read first, so that one error names all that are wrong.
  for (const maker of model.primary)
    for (const name of maker.from ?? []) if (!model.byName.get(name)?.derive) read(name)
  const Key = primaryKeyOf(model, (name) => {
    const value = read(name)
    failOn(model, issues)
    return value
  })
  return { Key, parts }
}
