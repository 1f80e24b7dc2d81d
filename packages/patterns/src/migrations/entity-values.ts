import { assign, type Item, own } from '@dynaloom/expressions/internal'
import { conform } from '../entities/conform.js'
import { attributeOf, type Field, roundTripped } from '../entities/define/fields.js'
import type { Model } from '../entities/define/model.js'
import { valuesIn } from '../entities/format.js'
import { addIssues, checkRule, failOn, type Issues } from '../entities/issues.js'
import { keptParts } from '../entities/kept-parts.js'
import { now } from '../entities/parse.js'
import { isSame } from '../entities/same.js'

/** A stored item under the entity's names, whether or not it fits the schemas. */
export interface OldValues {
  values: Item
  /** The attributes that could not be decoded, each with its error. */
  unreadable: Map<Field, unknown>
}

/** One attribute in the form of its schema, or its default. One that does not fit is only decoded. */
export function storedAttribute(model: Model, stored: Item, field: Field): unknown {
  const value = own(valuesIn(model, stored, false, new Map([[field, true]])), field.name)
  if (value === undefined || !field.checkOnRead) return value
  const verdict = conform(field, value)
  return verdict.issues ? value : keptParts(value, value, verdict.value)
}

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

/** A value must be valid. What the function left alone of it is not transformed again, nor stripped of members. */
function newValue(field: Field, old: unknown, value: unknown, issues: Issues): unknown {
  if (value !== undefined && !field.checkOnRead && isSame(old, value)) return value
  // An old value that did not fit as a whole may still have a number for a bigint.
  const verdict = conform(field, value)
  if (verdict.issues) return addIssues(issues, [field.name], verdict.issues)
  return roundTripped(field, keptParts(old, value, verdict.value))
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
    const given = own(implied ? old : result, name)
    const value = newValue(field, own(old, name), given === undefined ? onCreate?.(now()) : given, issues)
    if (value !== undefined) assign(values, name, value)
  }
  failOn(model, issues)
  if (model.rule) checkRule(model, (name) => attributeOf(values, name))
  return values
}
