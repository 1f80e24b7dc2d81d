import { assign, fail, type Item, isObject, kindOf, without } from '@dynaloom/expressions/internal'
import { readPattern } from '../keys/pattern.js'
import type { Layout } from '../tables/layout.js'
import { conform, isCopy } from './conform.js'
import { attributeOf, decode, type Field, whenMissing } from './define/fields.js'
import type { Model } from './define/model.js'
import { addIssues, failOn, type Issues, withItemKey } from './issues.js'
import { keptParts } from './kept-parts.js'

/** The partition key of every item that dynaloom keeps for itself starts with this. */
export const RESERVED = 'dynaloom:'

export const isReserved = (layout: Layout, item: Item): boolean =>
  !!item[layout.primary.keys[0]]?.startsWith?.(RESERVED)

export const keyOf = ({ layout }: Model, stored: Item): Item =>
  Object.fromEntries(layout.primary.keys.map((name) => [name, stored[name]]))

/** True when the item's primary key is one that the entity could have made. */
export const hasOwnKey = (model: Model, stored: Item): boolean =>
  !isReserved(model.layout, stored) &&
  model.primary.every(({ pattern, attribute }) => !pattern || readPattern(pattern, stored[attribute]))

/** True for an item of this entity: by its tag or, if it has none, by the form of its key. */
export const owns = (model: Model, stored: Item): boolean =>
  model.tag ? stored[model.tag.attribute] === model.tag.value : hasOwnKey(model, stored)

/** The attributes to take from a stored item, each with whether all of it was read. */
type Selection = ReadonlyMap<Field, boolean>

/** `true` refuses what a schema does, `false` does not ask it, and `'lenient'` takes its output only if it has one. */
type Validation = boolean | 'lenient'

export function valueIn(field: Field, raw: unknown, issues: Issues, validate: Validation): any {
  const value = decode(field, raw)
  if (raw !== undefined && !(validate && field.checkOnRead)) return value
  const verdict = raw === undefined ? whenMissing(field) : conform(field, value)
  if (!verdict.issues) return isCopy(value, verdict.value) ? value : keptParts(value, value, verdict.value, true)
  if (validate === true) addIssues(issues, [field.name], verdict.issues)
  return value
}

/** The values of a stored item under the entity's names, hidden ones included. */
export function valuesIn(model: Model, stored: Item, validate: Validation, selection?: Selection): Item {
  const values: Item = {}
  const issues: Issues = []
  for (const field of model.fields) {
    const whole = selection ? selection.get(field) : true
    if (whole === undefined) continue
    try {
      const raw = attributeOf(stored, field.stored)
      const value = whole ? valueIn(field, raw, issues, validate) : raw
      if (value !== undefined) assign(values, field.name, value)
    } catch (error) {
      if ((error as Item)?.code !== 'INVALID_VALUE') throw withItemKey(model, error, keyOf(model, stored))
      issues.push({ path: field.name, message: (error as Error).message.slice(field.name.length + 3) })
    }
  }
  if (issues.length > 0) failOn(model, issues, keyOf(model, stored))
  return values
}

/** A whole stored item as the user gets it. */
export function formatItem(model: Model, stored: Item, validate: Validation): any {
  let item = valuesIn(model, stored, validate)
  for (const [name, compute] of model.computed) assign(item, name, compute(item))
  if (model.hidden.length > 0) item = without(item, (name) => model.hidden.includes(name))
  return model.toInstance ? model.toInstance(item) : item
}

/** Throws unless `stored` is an unmarshalled item of this entity. */
export function checkStored(model: Model, stored: Item): void {
  if (!isObject(stored) || kindOf(stored[model.primary[0].attribute]) === 'M') {
    fail('INVALID_VALUE', "A stored item must be an object of plain values. Pass a stream's image through unmarshall.")
  }
  if (owns(model, stored)) return
  const { attribute = '', value } = model.tag ?? {}
  const message = value
    ? `is not "${value}". For items without a tag, set tag: false.`
    : "The key is not of this entity's form."
  failOn(model, [{ path: attribute, message }], keyOf(model, stored))
}
