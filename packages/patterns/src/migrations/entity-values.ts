import { assign, type Item, own } from '@dynaloom/expressions/internal'
import { attributeOf, type Field } from '../entities/define/fields.js'
import type { Model } from '../entities/define/model.js'
import { valuesIn } from '../entities/format.js'
import { checked, checkRule, failOn, type Issues } from '../entities/issues.js'
import { now } from '../entities/parse.js'
import { isSame } from './values.js'

/** A stored item under the entity's names, whether or not it fits the schemas. */
export interface OldValues {
  values: Item
  /** The attributes that could not be decoded, each with its error. */
  unreadable: Map<Field, unknown>
}

/** One attribute, decoded and not validated, or its default. */
export const storedAttribute = (model: Model, stored: Item, field: Field): unknown =>
  own(valuesIn(model, stored, false, new Map([[field, true]])), field.name)

export function oldValues(model: Model, stored: Item): OldValues {
  const old: OldValues = { values: {}, unreadable: new Map() }
  for (const field of model.fields) {
    try {
      const value = storedAttribute(model, stored, field)
      if (value !== undefined) assign(old.values, field.name, value)
    } catch (error) {
      old.unreadable.set(field, error)
    }
  }
  return old
}

/** A value that the function left alone. It must be valid, but is not transformed again nor stripped of members. */
function kept(field: Field, value: unknown, issues: Issues): unknown {
  if (!field.checkOnRead) return value
  const output = checked(field, value, issues)
  return typeof output === typeof value && !(value === null && output) ? value : output
}

/** The checked values of the item that the user's function returned. Derived ones are left to `storedItem`. */
export function newValues(model: Model, { values: old, unreadable }: OldValues, result: Item): Item {
  const values: Item = {}
  const issues: Issues = Object.keys(result)
    .filter((name) => !model.byName.has(name) && result[name] !== undefined)
    .map((path) => ({ path, message: `is not an attribute of ${model.name}.` }))
  for (const field of model.fields) {
    if (field.derive) break
    const { name, onCreate = field.onUpdate } = field
    const named = field !== model.version && Object.hasOwn(result, name)
    if (!named && unreadable.has(field)) throw unreadable.get(field)
    // What callers do not give to a write is not lost by being left out.
    const implied = !named && (field.hidden || field.readOnly || onCreate)
    let value = own(implied ? old : result, name)
    const same = value !== undefined && isSame(value, own(old, name))
    if (value === undefined) value = onCreate?.(now())
    value = same ? kept(field, value, issues) : checked(field, value, issues)
    if (value !== undefined) assign(values, name, value)
  }
  failOn(model, issues)
  if (model.rule) checkRule(model, (name) => attributeOf(values, name))
  return values
}
