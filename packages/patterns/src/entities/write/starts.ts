import { type Field, fieldNamed } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { UNKNOWN } from '../define/rules.js'
import { accepted, type Issues } from '../issues.js'
import { defaultOf } from '../parse.js'
import { type Changes, type Edit, isManaged, type KeyParts } from './changes.js'
import type { CurrentItem } from './known.js'
import { NextItem } from './next-item.js'

// An upsert may make a new item, so each attribute that it does not give gets a `start` edit with its default.

/** Adds those that need no other attribute: the defaults of the schemas, and what `onCreate` makes. */
export function addStarts(
  model: Model,
  changes: Map<Field, Edit>,
  parts: KeyParts,
  time: string,
  issues: Issues,
): void {
  for (const field of model.fields) {
    if (isManaged(model, field) || field.fallback || changes.has(field) || parts.has(field.name)) continue
    const value = accepted(field, field.onCreate?.(time), issues)
    if (value !== undefined) changes.set(field, { kind: 'start', value })
  }
}

/** The changes, with the defaults that rest on other attributes. Undefined when those are not known. */
export function withFallbacks(current: CurrentItem, asked: Changes, parts: KeyParts): Changes | undefined {
  const { model } = current
  const changes = new Map(asked)
  const next = new NextItem(current, changes, parts)
  const waiting = new Set(model.fields.filter((field) => field.fallback && !asked.has(field) && !parts.has(field.name)))
  let known = true
  const start = (field: Field): void => {
    if (!waiting.delete(field)) return
    const value = defaultOf(model, field, (name) => {
      // One default may rest on another.
      start(fieldNamed(model, name))
      return next.after(name)
    })
    if (value === UNKNOWN) known = false
    else if (value !== undefined) changes.set(field, { kind: 'start', value })
  }
  for (const field of [...waiting]) start(field)
  return known ? changes : undefined
}
