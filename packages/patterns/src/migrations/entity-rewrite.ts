import { assign, type Item, own, storable, without } from '@dynaloom/expressions/internal/values'
import { attributeOf, type Field, fieldNamed } from '../entities/define/fields.js'
import { isDirect } from '../entities/define/key-makers.js'
import type { Model } from '../entities/define/model.js'
import { UNKNOWN } from '../entities/define/rules.js'
import { addKept, fieldFor, isKept } from '../entities/define/undeclared.js'
import { keyOf, valueIn } from '../entities/format.js'
import { accepted, checkRule, failOnMade, type Issues, notAnAttribute, orUndefined } from '../entities/issues.js'
import { checkedStored, fillDefaults, primaryKeyOf, reading, storedItem, timeOf } from '../entities/parse.js'
import { upgraded } from '../entities/revision.js'
import { isSame } from '../entities/values/same.js'
import { markerChanges } from '../entities/write/markers.js'
import type { Rewrite } from './job.js'
import { changedNames } from './values.js'

/** A stored item under the entity's names, whether or not it fits the schemas. */
export interface OldItem {
  /** As it is in the table, and after any upgrades. */
  original: Item
  stored: Item
  values: Item
  /** The attributes that could not be decoded, each with its error. */
  unreadable: Map<Field, unknown>
}

export function readOldItem(model: Model, original: Item): OldItem {
  const stored = upgraded(model, original)
  const old: OldItem = { original, stored, values: addKept(model, {}, stored), unreadable: new Map() }
  for (const field of model.fields) {
    try {
      // Not rounded, so that a number which the function moves to another attribute keeps its digits.
      const value = valueIn(model, stored, field, false)
      if (value !== undefined) assign(old.values, field.name, value)
    } catch (error) {
      old.unreadable.set(field, error)
    }
  }
  return old
}

/** The checked values of the item that the user's function returned, in the order of the fields. */
function newValues(model: Model, { values: old, unreadable }: OldItem, result: Item): unknown[] {
  const issues: Issues = Object.keys(result)
    .filter((name) => !fieldFor(model, name) && result[name] !== undefined)
    .map((name) => notAnAttribute(model, name))
  const values = model.fields.map((field) => {
    const { name, mapper, derive, onCreate = field.onUpdate } = field
    if (derive) return undefined
    const named = field !== model.version && Object.hasOwn(result, name)
    if (!named && unreadable.has(field)) throw unreadable.get(field)
    // What callers do not give to a write is not lost by being left out.
    const implied = !named && (field.hidden || field.readOnly || onCreate)
    const value = own(implied ? old : result, name)
    const was = own(old, name)
    if (value === undefined && !named && field.fallback) return UNKNOWN
    if (value !== undefined && !mapper.checkOnRead && isSame(was, value)) return value
    return accepted(field, value === undefined ? onCreate?.(timeOf()) : value, issues, was ?? null)
  })
  failOnMade(model, issues)
  fillDefaults(model, values)
  return values
}

/** A value that has kept the digits of its content, as a read would give it. */
const rounded = ({ mapper }: Field, value: unknown): unknown =>
  typeof value === 'object' || typeof value === 'bigint' ? mapper.valueOf(value).value : value

/** The step from a stored item to the one that has these values, with its keys made afresh, and its markers. */
export function rewriteItem(
  model: Model,
  old: OldItem,
  result: Item,
  dropped: ReadonlySet<string>,
): Pick<Rewrite, 'after' | 'markers'> {
  const { stored, unreadable } = old
  const values = newValues(model, old, result)
  // Keys and rules see a value as a read gives it.
  const asRead = (): unknown[] => model.fields.map((field) => rounded(field, values[field.position]))
  checkRule(model, reading(model, asRead()))
  const [oldKey, key] = [keyOf(model, stored), primaryKeyOf(model, reading(model, asRead()))]
  const store = (field: Field, value: unknown): unknown => {
    const was = unreadable.has(field) ? undefined : attributeOf(stored, field.stored)
    // Not the value as it is read, which has lost the digits that a double cannot hold.
    const exact = field.derive ? value : values[field.position]
    return field.mapper.rewrite(exact, was, oldKey, { storesDefaults: true }, key)
  }
  // A key attribute that did not change keeps its stored form, and a secret must be bound to that.
  for (const { attribute, copy } of model.primary.filter(isDirect)) {
    if (copy && !copy.derive) key[attribute] = checkedStored(model, copy, store(copy, undefined))
  }
  // What the entity does not declare stays as it is stored, unless the function was shown it.
  const unshown = without(stored, (name) => isKept(model, name))
  const undeclared = without(addKept(model, unshown, result), (name) => dropped.has(name))
  const build = (): Item => storable({ ...undeclared, ...storedItem(model, asRead(), key, store) }, [])
  let after = build()
  // A write that rests on an earlier read must now fail, as after any other change.
  if (model.version && changedNames(stored, after).length > 0) {
    values[model.version.position] = Number(values[model.version.position]) + 1
    after = build()
  }
  const oldValue = (name: string): unknown =>
    orUndefined(() => valueIn(model, old.original, fieldNamed(model, name))) ?? own(old.original, name)
  const before = { key: oldKey, read: oldValue }
  return { after, markers: markerChanges(model, model.unique, before, { key, read: reading(model, asRead()) }, true) }
}
