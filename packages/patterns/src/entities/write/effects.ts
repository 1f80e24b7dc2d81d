import { fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf } from '@dynaloom/expressions/internal/values'
import { type Field, fieldNamed } from '../define/fields.js'
import { type KeyMaker, makeKey } from '../define/key-makers.js'
import type { Model, Unique } from '../define/model.js'
import { type Read, type Rule, UNKNOWN } from '../define/rules.js'
import { checkRule } from '../issues.js'
import { checkedStored, primaryKeyOf, storedKeyValue, withDerived } from '../parse.js'
import { afterTrip, storedForm } from '../values/forms.js'
import { withDefaults } from '../values/kept-parts.js'
import type { Changes, KeyParts } from './changes.js'
import type { CurrentItem } from './known.js'
import { type MarkerChange, markerChanges } from './markers.js'
import type { NextItem } from './next-item.js'

/** What an update has to work out again. */
export interface Affected {
  keys: KeyMaker[]
  derived: Field[]
  unique: Unique[]
  rule: Rule | undefined
  /** A changed attribute that the primary key rests on. */
  keyPart: Field | undefined
}

/** What follows from an update: stored attributes with their new values, where `undefined` removes, and markers. */
export interface Effects {
  writes: Map<string, unknown>
  markers: MarkerChange[]
  /** What to store in place of the outcomes that lack a default which the effects were made from. */
  filledIn: ReadonlyMap<Field, unknown> | undefined
}

/** An upsert also has to write what a new item has from the `parts` of its key alone. */
export function affectedBy(model: Model, changes: Changes, parts: KeyParts, upsert: boolean): Affected {
  const newItem = upsert ? withDerived(model, (name) => parts.get(name)) : undefined
  const touches = (sources: Rule['from']): boolean =>
    sources ? sources.some((name) => changes.has(fieldNamed(model, name))) : changes.size > 0
  let keyPart: Field | undefined
  for (const field of changes.keys()) {
    if (parts.has(field.name) || model.primary.some(({ sources }) => sources?.includes(field.name))) keyPart ??= field
  }
  return {
    keys: model.secondary.filter(
      (maker) => touches(maker.sources) || (newItem && makeKey(maker, newItem) !== undefined),
    ),
    derived: model.fields.filter(
      ({ derive }) => derive && (touches(derive.from) || (newItem && derive.run(newItem) !== undefined)),
    ),
    unique: model.unique.filter(
      ({ sources, attributes }) => touches(sources) || (newItem && attributes.every((name) => newItem(name) != null)),
    ),
    rule: model.rule && (newItem || touches(model.rule.from)) ? model.rule : undefined,
    keyPart,
  }
}

/** The attributes whose stored values the effects may need. A marker needs the old value even of one that `isSupplied`. */
export const sourcesOf = (
  { keys, derived, unique, rule }: Affected,
  isSupplied: (name: string) => boolean,
): string[] => [
  ...[...keys.map((maker) => maker.sources), ...derived.map((field) => field.derive?.from), rule?.from]
    .flatMap((sources) => sources ?? [])
    .filter((name) => !isSupplied(name)),
  ...unique.flatMap(({ sources = [] }) => sources),
]

export const refuseKeyUpdate = (model: Model, { name }: Field): never =>
  fail('KEY_UPDATE', `is part of the primary key of ${model.name}. To change it, use moveItem.`, [name])

/**
 * Suppose `zone` is not stored, and an index key is made from its default. The default may differ at the next read, or in
 * the next release, and the key would be stale. So it is stored too. This gives what to store, or undefined for nothing.
 */
export function defaultToStore({ name, mapper }: Field, value: unknown, stored: unknown, key: Item): unknown {
  if (value === undefined || (stored !== undefined && kindOf(value) !== 'M' && kindOf(value) !== 'L')) return
  // Its stored form may differ each time, so it is the content that is compared.
  const content = stored !== undefined && mapper.codec?.opaque ? mapper.contentOf(stored, key) : undefined
  if (content !== undefined && withDefaults(content, storedForm(mapper.outline, value, mapper.part)) === content) return
  const next = mapper.rewrite(value, stored, key, { storesDefaults: true })
  return equalValues(afterTrip(next, name), stored) ? undefined : next
}

/** The same for an attribute that the update does not change. */
function unchangedDefault(current: CurrentItem, field: Field): unknown {
  const stored = current.stored(field)
  if (stored === UNKNOWN) return
  return current.mayBeDefault(field, stored) ? stored : defaultToStore(field, current.value(field), stored, current.key)
}

/** Throws if the update changes the primary key, or breaks the entity's rule. False when that cannot be told. */
function checkAllowed({ current: { model, key }, after }: NextItem, { keyPart, rule }: Affected): boolean {
  if (keyPart) {
    const newKey = primaryKeyOf(model, after)
    if (Object.values(newKey).includes(UNKNOWN)) return false
    if (!equalValues(newKey, key)) refuseKeyUpdate(model, keyPart)
  }
  return !rule || checkRule(model, after) !== UNKNOWN
}

/** Undefined when something rests on a value that is not known. `target` is the item's key afterwards. */
export function effectsOf(next: NextItem, affected: Affected, target = next.current.key): Effects | undefined {
  if (!checkAllowed(next, affected)) return
  const { keys, derived, unique } = affected
  const { current } = next
  const { model, key } = current
  const sources = new Set<Field>()
  const after: Read = withDerived(model, (name) => {
    if (!next.parts.has(name)) sources.add(fieldNamed(model, name))
    return next.after(name)
  })

  const writes = new Map<string, unknown>()
  for (const maker of keys) {
    const value = makeKey(maker, after)
    if (value === UNKNOWN) return
    writes.set(maker.attribute, value === undefined ? value : storedKeyValue(model, maker, value))
  }
  for (const field of derived) {
    const value = after(field.name)
    if (value === UNKNOWN) return
    writes.set(field.stored, checkedStored(model, field, field.mapper.write(value)))
  }

  const exists = unique.length > 0 && current.exists()
  if (exists === undefined) return
  const before = exists ? { key, read: next.before } : undefined
  const markers = markerChanges(model, unique, before, { key: target, read: after })
  if (!markers) return

  let filledIn: Effects['filledIn']
  for (const field of sources) {
    const outcome = next.outcomes.get(field)
    if (outcome) {
      const stored = defaultToStore(field, outcome.value, outcome.stored, key)
      if (stored != null) filledIn = new Map(filledIn).set(field, stored)
    } else if (!next.changes.has(field)) {
      const stored = unchangedDefault(current, field)
      if (stored !== undefined) writes.set(field.stored, checkedStored(model, field, stored))
    }
  }
  return { writes, markers, filledIn }
}
