import { Condition, DynaloomError, deleteParams, putParams } from '@dynaloom/expressions'
import { type Item, kindOf, toBase64 } from '@dynaloom/expressions/internal'
import { compositeKey } from '../../keys/composite.js'
import { tableItem } from '../../tables/key-values.js'
import type { Model, Unique } from '../define/model.js'
import type { Read } from '../define/rules.js'
import { RESERVED } from '../format.js'
import { primaryKeyOf } from '../parse.js'

// Markers are stored in users' tables, so their format is fixed. docs/formats.md specifies it.
export const OWNER = `${RESERVED}owner`

const asPart = (value: any): any => (kindOf(value) === 'B' ? toBase64(value) : value)

/** The key of the marker for an item's values. Undefined when one of them is missing. */
export function markerKey(model: Model, { attributes, ignoreCase }: Unique, read: Read): string | undefined {
  const parts = [`${RESERVED}unique`, model.name, attributes.join()]
  for (const name of attributes) {
    const value = read(name)
    if (value == null) return
    // By way of upper case, so that ß is ss and ς is σ.
    parts.push(ignoreCase && typeof value === 'string' ? value.toUpperCase().toLowerCase().normalize() : asPart(value))
  }
  return compositeKey(parts)
}

/** An item by the values in its key, not by the key itself, so that its markers outlive a change of key template. */
export function ownerOf(model: Model, read: Read): string {
  const parts = new Map<string, unknown>()
  primaryKeyOf(model, (name) => parts.set(name, read(name)).get(name))
  const names = [...parts.keys()].filter((name) => parts.get(name) != null).sort()
  return ownerText(model, names, (name) => parts.get(name))
}

export const ownerText = (model: Model, names: readonly string[], read: Read): string =>
  compositeKey([model.name, ...names.flatMap((name) => [name, asPart(read(name))])])

/** The primary key of a marker, which has one text in each key attribute. */
export const markerItemKey = ({ layout }: Model, text: string): Item =>
  Object.fromEntries(layout.primary.keys.map((name) => [name, text]))

/** One action on a marker, beside the write of its item. */
export interface MarkerWrite {
  action: Item
  key: string
  /** The rule, when the action claims a value. Otherwise it frees one. */
  claims?: Unique
}

/** The actions that take the markers of `rules` from one state of an item to another. Undefined is no item. */
export function markerWrites(
  model: Model,
  rules: readonly Unique[],
  before: Read | undefined,
  after: Read | undefined,
  foreign: readonly string[] = [],
): MarkerWrite[] {
  const { layout } = model
  const TableName = layout.name
  return rules.flatMap((rule) => {
    const [oldKey, newKey] = [before, after].map((read) => read && markerKey(model, rule, read))
    if (!oldKey && !newKey) return []
    const [oldOwner, newOwner] = [before, after].map((read) => read && ownerOf(model, read))
    if (oldKey === newKey && oldOwner === newOwner) return []
    // An item that is older than the rule has no marker.
    const condition = Condition.or(Condition.notExists([OWNER]), Condition.eq([OWNER], oldOwner ?? newOwner))
    const writes: MarkerWrite[] = []
    if (newKey) {
      const Item = tableItem(layout, { ...markerItemKey(model, newKey), [OWNER]: newOwner })
      writes.push({ key: newKey, claims: rule, action: { Put: putParams({ TableName, Item, condition }) } })
    }
    if (oldKey && oldKey !== newKey && !foreign.includes(oldKey)) {
      writes.push({
        key: oldKey,
        action: { Delete: deleteParams({ TableName, Key: markerItemKey(model, oldKey), condition }) },
      })
    }
    return writes
  })
}

export function uniqueViolation(model: Model, { attributes }: Unique, cause: unknown): DynaloomError {
  const message = `Another ${model.name} has the same ${attributes.map((name) => `"${name}"`).join(' and ')}. Use another value.`
  return new DynaloomError('UNIQUE_VIOLATION', message, { path: attributes[0], attributes, cause })
}
