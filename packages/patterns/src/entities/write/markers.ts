import { Condition, conditionCheckParams, DynaloomError, deleteParams, putParams } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf, toBase64 } from '@dynaloom/expressions/internal/values'
import { compositeKey, parseCompositeKey } from '../../keys/composite.js'
import type { KeyPart } from '../../keys/part.js'
import { primaryKey } from '../../tables/key-values.js'
import { type Model, otherVersionsOf, type Unique } from '../define/model.js'
import { type Read, UNKNOWN } from '../define/rules.js'
import { orUndefined } from '../issues.js'
import { primaryKeyOf } from '../parse.js'
import { RESERVED } from '../reserved.js'
import { isSame } from '../values/same.js'
import type { Known, Marker } from './known.js'

// Markers are stored in users' tables, so their format is fixed. docs/formats.md specifies it.
export const OWNER = `${RESERVED}owner`
export const OWNER_KEY = `${RESERVED}ownerKey`

/** An item on one side of a write. */
export interface Holder {
  key: Item
  read: Read
}

/** What a write does about one marker. */
export interface MarkerChange {
  /** To claim 'Ada' under `ignoreCase`, it also `checks` that no marker from before that option holds 'Ada'. */
  kind: 'claims' | 'checks' | 'frees'
  model: Model
  rule: Unique
  /** The text of the marker's key. */
  text: string
  /** A transaction with no room for it does without. */
  optional: boolean
  /** The one of `before` and `after` whose value it is. */
  holder: Holder
  before: Holder | undefined
  after: Holder | undefined
}

const asPart = (value: unknown): KeyPart => (kindOf(value) === 'B' ? toBase64(value as Uint8Array) : (value as KeyPart))

/** By way of upper case, so that ß is ss and ς is σ. */
export const foldCase = (text: string): string => text.toUpperCase().toLowerCase().normalize()

/** The primary key of a marker, which has one text in each key attribute. */
export const markerKey = ({ layout }: Model, text: string): Item =>
  primaryKey(layout, Object.fromEntries(layout.primary.keys.map((name) => [name, text])))

/** The text of the marker for some values of a rule. Undefined when one of them is missing. */
export function markerText(
  model: Model,
  { attributes }: Unique,
  values: readonly unknown[],
  ignoreCase: boolean,
): string | undefined {
  if (values.some((value) => value == null)) return
  const parts = values.map((value) => (ignoreCase && typeof value === 'string' ? foldCase(value) : asPart(value)))
  const text = compositeKey([`${RESERVED}unique`, model.name, attributes.join(), ...parts])
  markerKey(model, text)
  return text
}

function ownerText(model: Model, names: readonly string[], read: Read): string {
  const partFor = (name: string): KeyPart => {
    const value = read(name)
    if (kindOf(value) !== 'M' && kindOf(value) !== 'L' && kindOf(value) !== 'SET') return asPart(value)
    const fix = 'Make the key from a derived attribute that holds text.'
    return fail(
      'INVALID_KEY',
      `is in the primary key, but a unique value can name its owner only by plain values. ${fix}`,
      [name],
    )
  }
  return compositeKey([model.name, ...names.flatMap((name) => [name, partFor(name)])])
}

/** The name and the text of each part of an owner. */
export function ownerParts(owner: string): Map<string, string> {
  const [, ...parts] = parseCompositeKey(owner)
  return new Map(parts.flatMap((name, i) => (i % 2 === 0 ? [[name, parts[i + 1]]] : [])))
}

/** An item by the values in its key, not by the key itself, so that its markers outlive a change of key template. */
export function ownerOf(model: Model, { read }: Holder): string | typeof UNKNOWN {
  const parts = new Map<string, unknown>()
  primaryKeyOf(model, (name) => parts.set(name, read(name)).get(name))
  if ([...parts.values()].includes(UNKNOWN)) return UNKNOWN
  return ownerText(model, [...parts.keys()].filter((name) => parts.get(name) != null).sort(), (name) => parts.get(name))
}

/**
 * What takes the markers of `rules` from one state of an item to another. Undefined is no item. With `repair` it lists
 * every marker that the item should have or may have had, although its values stay the same. The result is undefined when
 * it rests on a value that is not known.
 */
export function markerChanges(
  model: Model,
  rules: readonly Unique[],
  before: Holder | undefined,
  after: Holder | undefined,
  repair = false,
): MarkerChange[] | undefined {
  const changes: MarkerChange[] = []
  for (const rule of rules) {
    const old = (before && orUndefined(() => rule.attributes.map(before.read))) ?? [undefined]
    const next = after ? rule.attributes.map(after.read) : [undefined]
    if (old.includes(UNKNOWN) || next.includes(UNKNOWN)) return
    // An old value may be of a type or a length that no marker was ever made from.
    const textOrNone = (values: unknown[], ignoreCase: boolean) =>
      orUndefined(() => markerText(model, rule, values, ignoreCase))
    const freed = textOrNone(old, rule.ignoreCase)
    const claimed = !repair && isSame(old, next) ? freed : markerText(model, rule, next, rule.ignoreCase)
    if (!repair && !freed && !claimed) continue
    const oldOwner = before && orUndefined(() => ownerOf(model, before))
    const newOwner = after && ownerOf(model, after)
    if (oldOwner === UNKNOWN || newOwner === UNKNOWN) return
    if (!repair && freed === claimed && oldOwner === newOwner) continue

    const add = (kind: MarkerChange['kind'], text: string | undefined, optional = false): void => {
      const holder = kind === 'frees' ? before : after
      if (!holder || !text || changes.some((change) => change.text === text)) return
      changes.push({ kind, model, rule, text, optional, holder, before, after })
    }
    add('claims', claimed)
    add('frees', freed)
    // The rule may be older than its `ignoreCase`, and markers from before keep their case.
    if (rule.ignoreCase || repair) add('frees', textOrNone(old, !rule.ignoreCase), true)
    if (rule.ignoreCase) add('checks', textOrNone(next, false), true)
  }
  return changes
}

/** Under another key template, an item with the same parts as a new one may be there already. */
const mayHaveTwin = ({ model, before }: MarkerChange): boolean => !before && otherVersionsOf(model).length > 0

/** True for a marker that names the item, by its parts now or by those that it had. */
export function namesItem(change: MarkerChange, owner: string, ownerKey: Item | undefined): boolean {
  const { model, before, after } = change
  const holders = [before, after].filter((holder) => holder !== undefined)
  const keyFits = ownerKey ? holders.some(({ key }) => equalValues(key, ownerKey)) : !mayHaveTwin(change)
  const ownerFor = (read: Read) => orUndefined(() => ownerText(model, [...ownerParts(owner).keys()], read))
  return keyFits && holders.some(({ read }) => ownerFor(read) === owner)
}

/** The condition that a marker which was not read is missing, or is the item's own. */
function missingOrOurs(change: MarkerChange): Condition {
  const holder = change.before ?? change.holder
  const owner = mayHaveTwin(change) ? undefined : orUndefined(() => ownerOf(change.model, holder))
  const here = Condition.or(
    Condition.notExists([OWNER_KEY]),
    Condition.and(...Object.entries(holder.key).map(([name, value]) => Condition.eq([OWNER_KEY, name], value))),
  )
  return Condition.or(Condition.notExists([OWNER]), !!owner && Condition.and(Condition.eq([OWNER], owner), here))
}

export const asRead = (marker: Marker | null): Condition =>
  marker ? Condition.eq([OWNER], marker.owner) : Condition.notExists([OWNER])

/** The action of a transaction for one change. Undefined when what was read of the marker leaves nothing to do. */
export function markerAction(change: MarkerChange, known: Known): Item | undefined {
  const { kind, model, rule, text, holder, before } = change
  const marker = known.markers?.get(text)
  if (marker && !marker.ours && kind !== 'frees') throw uniqueViolation(model, rule, undefined)
  const fields = {
    TableName: model.layout.name,
    condition: marker === undefined ? missingOrOurs(change) : asRead(marker),
  }
  const Key = markerKey(model, text)
  if (kind === 'checks')
    return marker === undefined ? { ConditionCheck: conditionCheckParams({ ...fields, Key }) } : undefined
  if (kind === 'frees')
    return marker === undefined || marker?.ours ? { Delete: deleteParams({ ...fields, Key }) } : undefined
  const owner = ownerOf(model, holder)
  const moves = before && !equalValues(before.key, holder.key)
  // A deployment with the old template could not find an item that has moved, and would take its markers for orphans.
  const ownerKey = marker?.ownerKey || moves ? holder.key : undefined
  if (marker?.owner === owner && equalValues(marker.ownerKey, ownerKey)) return
  return { Put: putParams({ ...fields, Item: { ...Key, [OWNER]: owner, [OWNER_KEY]: ownerKey } }) }
}

export function uniqueViolation(model: Model, { attributes }: Unique, cause: unknown): DynaloomError {
  const message = `Another ${model.name} has the same ${attributes.map((name) => `"${name}"`).join(' and ')}. Use another value.`
  return new DynaloomError('UNIQUE_VIOLATION', message, { path: attributes[0], attributes, cause })
}
