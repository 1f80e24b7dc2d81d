import { updateParams } from '@dynaloom/expressions'
import { applyWrites } from '@dynaloom/expressions/internal/resolvers'
import type { Item } from '@dynaloom/expressions/internal/values'
import { type PathAction, updateOf } from '../../tables/changes.js'
import { checkUpdatedKeySizes } from '../../tables/writes.js'
import { type Field, fieldNamed } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { codeOf } from '../issues.js'
import { checkedStored, type ParsedKey } from '../parse.js'
import { REVISION } from '../reserved.js'
import { setOrRemove } from './actions.js'
import type { Changes, KeyParts } from './changes.js'
import { conditionFields, type Demands, hasOtherVersion } from './demands.js'
import { type Affected, affectedBy, type Effects, effectsOf, refuseKeyUpdate, sourcesOf } from './effects.js'
import type { Guard } from './guards.js'
import { CurrentItem, type Known } from './known.js'
import { type Bounds, boundsOf, nativeActions } from './native.js'
import { workOutEdits } from './needs.js'
import { NextItem } from './next-item.js'
import type { UpdateVerb, WriteOptions } from './options.js'
import { type ItemNeeded, type ItemWrite, itemNeeded, upgradeNeeded, withMarkers } from './request.js'
import { withFallbacks } from './starts.js'

/** An update whose input is checked. */
export interface Intent {
  model: Model
  verb: UpdateVerb
  key: ParsedKey
  /** The parts of the key that it tells exactly. */
  exact: KeyParts
  options: WriteOptions
}

/** From checked changes and what is known of the item to a request, or to the read that must come first. */
export function planUpdate(intent: Intent, asked: Changes, known: Known): ItemWrite | ItemNeeded {
  const { model, verb, key, exact } = intent
  const upsert = verb === 'upsert'
  const upgrade = upgradeNeeded(model, known)
  if (upgrade) return upgrade
  const current = new CurrentItem(model, key.Key, known)
  // The conditions alone then give the error that any such update gets.
  if (isBoundToFail(intent, current)) return request(intent, [], current)

  // The next item. Nothing of it is worked out until a later step asks.
  const changes = upsert ? withFallbacks(current, asked, exact) : asked
  if (!changes) return itemNeeded(key.Key, current.lacking)
  const next = new NextItem(current, changes, exact)

  // Effects: index keys, derived attributes and markers.
  const affected = affectedBy(model, changes, key.parts, upsert)
  const { keyPart } = affected
  if (keyPart && !upsert && changes.get(keyPart)?.kind !== 'replace') refuseKeyUpdate(model, keyPart)
  const effects = effectsOf(next, affected)
  if (!effects) return readNeeded(next, affected)

  // Needs: the other edits are sent, or worked out here. Markers make it a transaction, which returns no item.
  const needsResult = effects.markers.length > 0 && !known.fromCopy
  const bounds = boundsOf(changes)
  const trustsBounds = !!bounds && !known.guardFailed
  try {
    if (!workOutEdits(next, verb, needsResult, trustsBounds)) return readNeeded(next, affected)
  } catch (error) {
    return conditionProbe(intent, current, error)
  }

  // Request.
  const actions = storedActions(next, effects, upsert)
  const write = request(intent, actions, current, guardsOfSent(next, bounds))
  write.repeatable = !model.version && ![...changes.values()].some(({ kind }) => kind === 'partial')
  if (needsResult) write.after = itemAfter(known.item ?? key.Key, actions)
  return withMarkers(write, effects.markers, known)
}

/** True when the item is known to be missing, or was read with another version than the update demands. */
function isBoundToFail({ model, verb, options }: Intent, current: CurrentItem): boolean {
  const { item, fromCopy } = current.known
  if (item && !fromCopy && hasOtherVersion(model, item, options.version)) return true
  return verb !== 'upsert' && current.exists() === false
}

/** Names the attributes that are lacking, for the error of a plan. */
function readNeeded({ current, changes, parts }: NextItem, affected: Affected): ItemNeeded {
  const isSupplied = (name: string): boolean =>
    parts.has(name) || changes.get(fieldNamed(current.model, name))?.kind === 'replace'
  const sources = current.known.item ? [] : sourcesOf(affected, isSupplied)
  return itemNeeded(current.key, [...current.lacking, ...sources])
}

/**
 * Suppose a decrement would take `stock` below its minimum, and has the condition `stock > 0`. The user expects that
 * condition to fail, not an invalid item. So a write that changes nothing is sent, to learn whether it does.
 */
function conditionProbe(intent: Intent, current: CurrentItem, refusal: unknown): ItemWrite {
  const code = codeOf(refusal)
  const isInvalid = code === 'INVALID_ITEM' || code === 'INVALID_UPDATE'
  if (!current.known.mayRead || !intent.options.condition || !current.exists() || !isInvalid) throw refusal
  const { tag } = intent.model
  const sameTag: PathAction[] =
    tag && !Object.hasOwn(current.key, tag.attribute) ? [[[tag.attribute], ['set', tag.value]]] : []
  return { ...request(intent, sameTag, current), refusal }
}

/** All that the update writes, in stored names and forms. */
function storedActions(
  { current, changes, outcomes, parts }: NextItem,
  effects: Effects,
  upsert: boolean,
): PathAction[] {
  const { model, key } = current
  const actions: PathAction[] = []
  const write = (name: string, stored: unknown): void => {
    if (!Object.hasOwn(key, name)) actions.push([[name], setOrRemove(stored)])
  }
  const writeField = (field: Field, stored: unknown): void => write(field.stored, checkedStored(model, field, stored))

  for (const [name, stored] of effects.writes) write(name, stored)
  for (const [field, edit] of changes) {
    const outcome = outcomes.get(field)
    if (outcome) writeField(field, effects.filledIn?.get(field) ?? outcome.stored)
    else if (edit.kind === 'replace') writeField(field, field.mapper.write(edit.value, key))
    else for (const action of nativeActions(model, field, edit, key)) actions.push(action)
  }
  if (!upsert) return actions

  // A new item also needs the parts of its key as attributes, its tag and its revision.
  for (const field of model.fields) {
    if (parts.has(field.name) && !field.derive && !changes.has(field)) {
      writeField(field, field.mapper.write(parts.get(field.name), key))
    }
  }
  if (model.tag) write(model.tag.attribute, model.tag.value)
  if (model.revisions) write(REVISION, model.revisions.count)
  return actions
}

/** The bounds of the edits that are left to DynamoDB. */
function guardsOfSent({ outcomes }: NextItem, bounds: Bounds | undefined): Guard[] {
  const guards: Guard[] = []
  for (const [field, ofField] of bounds ?? []) if (!outcomes.has(field)) guards.push(...ofField)
  return guards
}

/** The item after actions that all set or remove. */
const itemAfter = (item: Item, actions: readonly PathAction[]): Item =>
  applyWrites(
    item,
    actions.map(([path, [, value]]) => [path, value]),
  )

function request(intent: Intent, actions: PathAction[], current: CurrentItem, guards?: Guard[]): ItemWrite {
  const { model, verb, options } = intent
  const { key } = current
  const expects = verb === 'upsert' ? 'either' : 'present'
  const demands: Demands = { expects, version: options.version, condition: options.condition, current, guards }
  const update = updateOf(actions)
  const params = updateParams({ Key: key, ReturnValues: 'ALL_NEW', update, ...conditionFields(model, demands) })
  checkUpdatedKeySizes(model.layout, key, actions)
  return { verb, key, plan: { operation: 'update', params }, demands }
}
