import { Condition, conditionCheckParams, deleteParams } from '@dynaloom/expressions'
import { equalValues, fromBase64, type Item, keyId, own, toBase64 } from '@dynaloom/expressions/internal/values'
import { partText } from '../../keys/part.js'
import { failedCondition } from '../../tables/failed-condition.js'
import { type Model, modelsOn, otherVersionsOf } from '../define/model.js'
import { owns, readingStored } from '../format.js'
import { orUndefined } from '../issues.js'
import { primaryKeyOf } from '../parse.js'
import { revisionsBehind } from '../revision.js'
import { unchanged } from './guards.js'
import type { Marker } from './known.js'
import {
  asRead,
  foldCase,
  type MarkerChange,
  markerKey,
  markerText,
  namesItem,
  OWNER,
  OWNER_KEY,
  ownerOf,
  ownerParts,
} from './markers.js'
import { load, type Session } from './session.js'

// A marker is an orphan when its owner was deleted, or changed, by something other than the entity: a time to live,
// another program, or a deployment that does not know the rule.

/** With more keys to look under than this, the owner is taken to be there. */
const MAX_KEYS = 16

/** The values that a part of an owner may have been made from: '7' may have been text, a number or a bigint. */
function formsOf(name: string, text: string): unknown[] {
  const typed = [Number(text), orUndefined(() => BigInt(text)), new Date(text), text === 'true'].filter(
    (form) => orUndefined(() => partText(form, name)) === text,
  )
  const bytes = orUndefined(() => fromBase64(text))
  return [text, ...typed, ...(bytes && toBase64(bytes) === text ? [bytes] : [])]
}

/** The keys that one definition of the entity would give the owner. None when it makes its keys from other parts. */
function keysUnder(model: Model, owner: string): Item[] {
  let choices: Item[] = [{}]
  for (const [name, text] of ownerParts(owner)) {
    choices = choices.flatMap((parts) => formsOf(name, text).map((form) => ({ ...parts, [name]: form })))
  }
  return choices.flatMap((parts) => {
    const unread = new Set(Object.keys(parts))
    const read = (name: string): unknown => {
      unread.delete(name)
      return own(parts, name)
    }
    const key = orUndefined(() => primaryKeyOf(model, read))
    return key && unread.size === 0 ? [key] : []
  })
}

/** The keys at which the owner of a marker may be. */
export function ownerKeys(model: Model, { owner, ownerKey }: Pick<Marker, 'owner' | 'ownerKey'>): Item[] {
  const versions = [model, ...otherVersionsOf(model)]
  const found = [...(ownerKey ? [ownerKey] : []), ...versions.flatMap((version) => keysUnder(version, owner))]
  return [...new Map(found.map((key) => [keyId(key, model.layout.primary.keys), key])).values()]
}

/** True when the item that is being written would be found from its own marker. Otherwise no owner would be. */
const isFindable = ({ model, holder }: MarkerChange): boolean =>
  keysUnder(model, ownerOf(model, holder) as string).some((key) => equalValues(key, holder.key))

const looksLike = (a: unknown, b: unknown): boolean =>
  typeof a === 'string' && typeof b === 'string' ? foldCase(a) === foldCase(b) : equalValues(a, b)

/** True unless the item is known not to have the marker's value. */
function holdsValue(change: MarkerChange, item: Item): boolean {
  const { model, rule, text } = change
  // Only a known entity counts as another. An unknown tag may be one that this entity had or will have.
  if (modelsOn(model.layout).some((other) => other.name !== model.name && other.tag && owns(other, item))) return false
  // In another revision the value may have another name or form.
  if (revisionsBehind(model, item) !== 0) return true
  const values = orUndefined(() => rule.attributes.map(readingStored(model, item)))
  if (!values) return true
  // Another deployment may store the value under another name.
  const isThere = (name: string): boolean => {
    const stored = orUndefined(() => model.byName.get(name)?.mapper.write(change.holder.read(name)))
    const declared = model.fields.map((field) => field.stored)
    return Object.keys(item).some(
      (other) => !declared.includes(other) && !model.layout.keyAttributes.has(other) && looksLike(item[other], stored),
    )
  }
  const missing = rule.attributes.filter((_, i) => values[i] === undefined)
  if (missing.length > 0 && missing.every(isThere)) return true
  // The marker may have been made under either form of the rule.
  const [exact, folded] = [false, true].map((ignoreCase) =>
    orUndefined(() => markerText(model, rule, values, ignoreCase)),
  )
  return exact === text || folded === text || (rule.ignoreCase && !!exact && foldCase(exact) === foldCase(text))
}

/**
 * Reads a marker. One that stands in the way of a claim and is an orphan is deleted first. Resolves to `null` for none,
 * and to undefined when another write got in between.
 */
export async function readMarker(session: Session, change: MarkerChange): Promise<Marker | null | undefined> {
  const { model } = change
  const stored = await load(session, markerKey(model, change.text))
  const [owner, ownerKey]: [string | undefined, Item | undefined] = [stored?.[OWNER], stored?.[OWNER_KEY]]
  if (!owner) return null
  const marker = { owner, ownerKey, ours: namesItem(change, owner, ownerKey) }
  if (marker.ours || change.kind === 'frees') return marker

  const keys = ownerKeys(model, marker)
  if (keys.length === 0 || keys.length > MAX_KEYS || !isFindable(change)) return marker
  const items = await Promise.all(keys.map((key) => load(session, key)))
  const holder = keys.find((_, i) => items[i] && holdsValue(change, items[i]))
  if (holder) return { ...marker, ours: equalValues(holder, change.before?.key) }
  return session.dryRun ? null : deleteOrphan(session, change, marker, keys, items)
}

/** Deletes a marker if it, and the `items` at the `keys` where its owner may be, are still as they were read. */
function deleteOrphan(
  session: Session,
  { model, rule, text }: MarkerChange,
  marker: Marker,
  keys: readonly Item[],
  items: readonly (Item | undefined)[],
): Promise<null | undefined> {
  const TableName = session.table
  const names = model.fields.filter(({ name }) => rule.sources?.includes(name) ?? true).map(({ stored }) => stored)
  if (model.tag) names.push(model.tag.attribute)
  const checks = keys.map((key, i) => {
    const item = items[i]
    const guards = item
      ? names.map((name) => unchanged(name, own(item, name)).condition)
      : [Condition.notExists([Object.keys(key)[0]])]
    return { ConditionCheck: conditionCheckParams({ TableName, Key: key, condition: Condition.and(...guards) }) }
  })
  const stillThere = Condition.and(asRead(marker), unchanged(OWNER_KEY, marker.ownerKey).condition)
  const Delete = deleteParams({ TableName, Key: markerKey(model, text), condition: stillThere })
  return session.client.transactWrite({ TransactItems: [{ Delete }, ...checks] }, session.call()).then(
    () => null,
    (error) => (failedCondition(error) ? undefined : Promise.reject(error)),
  )
}
