import { fail } from '@dynaloom/expressions/internal/errors'
import { type AnyPath, project } from '@dynaloom/expressions/internal/paths'
import { isSkipped } from '@dynaloom/expressions/internal/resolvers'
import { assign, type Item } from '@dynaloom/expressions/internal/values'
import { valuesBehind } from '../../keys/part-values.js'
import { readPattern, type Slot } from '../../keys/pattern.js'
import { type IndexLayout, projects } from '../../tables/layout.js'
import type { Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { formatItem, readable, valuesIn } from '../format.js'
import { locate } from '../stored-names.js'
import { listsEnteredBy, notingListParts } from './list-parts.js'
import type { EntityReadOptions } from './options.js'

/** What to ask DynamoDB for, and how to turn each stored item that it gives into a result. */
interface View {
  projection: AnyPath[] | undefined
  format(stored: Item): unknown
}

/** The view of whole items, or of the paths in `projection`. `also` names stored attributes to read besides. */
export function viewOf(model: Model, { projection, validate }: EntityReadOptions, also: readonly string[] = []): View {
  const check = validate !== false
  if (isSkipped(projection)) return { projection: undefined, format: (stored) => formatItem(model, stored, check) }
  if (!Array.isArray(projection) || projection.length === 0) {
    fail('INVALID_OPTIONS', 'projection must be an array of one or more paths. Leave it out to get every attribute.')
  }
  const selection = new Map<Field, boolean>()
  const paths = projection.map((path: AnyPath) => {
    const [field, stored] = locate(model, path)
    if (!field) fail('INVALID_PATH', `is not an attribute of ${model.name}. Read it through the table.`, stored)
    selection.set(field, selection.get(field) || stored.length === 1)
    return stored
  })
  const lists = listsEnteredBy(projection)
  const valuesOf = (stored: Item): Item => notingListParts(valuesIn(model, stored, check, selection), lists)
  // An upgrade may read any attribute, so the paths are taken from the whole item afterwards.
  if (model.revisions) {
    const keys = model.layout.primary.keys.map((name) => [name])
    const cut = (stored: Item): Item => project(readable(model, stored, check), [...paths, ...keys])
    return { projection: undefined, format: (stored) => valuesOf(cut(stored)) }
  }
  return {
    projection: [...paths, ...[...model.layout.primary.keys, ...also].map((name) => [name])],
    format: valuesOf,
  }
}

/** True when the index holds every attribute of the entity. */
export const holdsAll = ({ layout, fields, revisions, undeclared }: Model, index: IndexLayout): boolean =>
  revisions || undeclared === 'keep'
    ? index.projection === 'ALL'
    : fields.every((field) => projects(layout, index, field.stored))

/** The value, of a type that the schema takes, that a part of a key was made from. */
const partValue = ({ mapper }: Field, slot: Slot, read: unknown): unknown =>
  valuesBehind(slot, read).find((form) => !mapper.validate(form).issues)

/** The view of an index that lacks attributes: those that it has, and those that can be told from its keys. */
export function indexView(model: Model, index: IndexLayout, { validate }: EntityReadOptions): View {
  const held = model.fields.filter((field) => !field.hidden && projects(model.layout, index, field.stored))
  const selection = new Map(held.map((field) => [field, true]))
  const format = (stored: Item): Item => {
    const copies = { ...stored }
    const parts: Item = {}
    const present = new Map(selection)
    for (const { attribute, pattern, copy } of model.makers.values()) {
      if (stored[attribute] === undefined) continue
      if (copy && !copy.hidden) {
        present.set(copy, true)
        assign(copies, copy.stored, stored[attribute])
      }
      const read = pattern && readPattern(pattern, stored[attribute])
      for (const slot of (read && pattern.slots) || []) {
        const field = model.byName.get(slot.name) as Field
        const value = slot.lossy || field.hidden ? undefined : partValue(field, slot, read?.[slot.name])
        if (value !== undefined) assign(parts, slot.name, value)
      }
    }
    return { ...parts, ...valuesIn(model, copies, validate !== false, present) }
  }
  return { projection: undefined, format }
}
