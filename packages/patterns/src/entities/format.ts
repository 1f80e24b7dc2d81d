import type { DynaloomError } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import { assign, type Item, isObject, kindOf, without } from '@dynaloom/expressions/internal/values'
import { readPattern } from '../keys/pattern.js'
import type { Layout } from '../tables/layout.js'
import { attributeOf, type Field, fieldNamed } from './define/fields.js'
import type { Model, OnInvalid } from './define/model.js'
import type { Read } from './define/rules.js'
import { addKept } from './define/undeclared.js'
import { codeOf, collect, failOn, failStored, type Issues, withItemKey } from './issues.js'
import { withDerived } from './parse.js'
import { RESERVED } from './reserved.js'
import { keyOf, revisionsBehind, upgraded } from './revision.js'

export { keyOf, RESERVED }

export const isReserved = (layout: Layout, item: Item): boolean =>
  !!item[layout.primary.keys[0]]?.startsWith?.(RESERVED)

/** True when the item's primary key is one that the entity could have made. */
export const hasOwnKey = (model: Model, stored: Item): boolean =>
  !isReserved(model.layout, stored) &&
  model.primary.every(({ pattern, attribute }) => !pattern || readPattern(pattern, stored[attribute]))

/** True for an item of this entity: by its tag or, if it has none, by the form of its key. */
export const owns = (model: Model, stored: Item): boolean =>
  model.tag ? stored[model.tag.attribute] === model.tag.value : hasOwnKey(model, stored)

/** The attributes to take from a stored item, each with whether all of it was read. */
type Selection = ReadonlyMap<Field, boolean>

/** `true` refuses what a schema does, and `false` does not ask it. `'lenient'` leaves as it is what cannot be read. */
type Validation = boolean | 'lenient'

/** The values of a stored item under the entity's names, hidden ones included. */
export function valuesIn(model: Model, stored: Item, validate: Validation, selection?: Selection): Item {
  const values: Item = {}
  const issues: Issues = []
  const kept =
    selection && model.undeclared === 'keep' && [...selection.keys()].filter(({ name }) => !model.byName.has(name))
  for (const field of kept ? [...model.fields, ...kept] : model.fields) {
    const whole = selection ? selection.get(field) : true
    if (whole === undefined) continue
    const { name, mapper } = field
    let value = attributeOf(stored, field.stored)
    try {
      const key = mapper.usesKey ? keyOf(model, stored) : undefined
      if (!whole && value === undefined) continue
      const verdict = whole || !validate ? mapper.read(value, key, !!validate) : mapper.readProjected(value, key)
      if (validate === true) collect(issues, name, verdict)
      value = verdict.value
    } catch (error) {
      if (codeOf(error) !== 'INVALID_VALUE') throw withItemKey(model, error, keyOf(model, stored))
      if (validate !== 'lenient') issues.push({ path: name, message: (error as Error).message.slice(name.length + 3) })
    }
    if (value !== undefined) assign(values, name, value)
  }
  if (issues.length > 0) failStored(model, issues, keyOf(model, stored), stored)
  return selection ? values : addKept(model, values, stored)
}

/** One attribute of a stored item, as a read gives it if it can. Throws only when it cannot be decoded. */
export function valueIn(model: Model, stored: Item, field: Field, round = true): unknown {
  return field.mapper.valueOf(attributeOf(valuesIn(model, stored, false, new Map([[field, true]])), field.name), round)
    .value
}

/** A `Read` of a stored item, with its derived attributes worked out afresh. */
export const readingStored = (model: Model, stored: Item): Read =>
  withDerived(model, (name) => valueIn(model, stored, fieldNamed(model, name)))

/** What `read` makes of a stored item. If it is invalid and there is an `onInvalid`, that is told, and there is no result. */
export function unlessInvalid<T>(
  onInvalid: OnInvalid | null | undefined,
  stored: Item,
  read: (stored: Item) => T,
): T | undefined {
  try {
    return read(stored)
  } catch (error) {
    if (!onInvalid || !/^(INVALID_STORED_ITEM|DECRYPTION_FAILED|NEWER_REVISION)$/.test(`${codeOf(error)}`)) throw error
    onInvalid(error as DynaloomError, stored)
  }
}

/** A stored item in the entity's revision. Without validation, one of a newer revision is taken as it is. */
export const readable = (model: Model, stored: Item, validate: Validation): Item =>
  validate !== true && revisionsBehind(model, stored) < 0 ? stored : upgraded(model, stored)

/** A whole stored item as the user gets it. */
export function formatItem(model: Model, stored: Item, validate: Validation): unknown {
  let item = valuesIn(model, readable(model, stored, validate), validate)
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
