import { putParams } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal/values'
import { attributeOf } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { UNKNOWN } from '../define/rules.js'
import { addKept } from '../define/undeclared.js'
import { owns } from '../format.js'
import { attributesOf, parseItem, primaryKeyOf, reading, storedItem } from '../parse.js'
import { REVISION } from '../reserved.js'
import { conditionFields, type Demands } from './demands.js'
import { unchanged } from './guards.js'
import { CurrentItem } from './known.js'
import { markersForReplacing, oldItemNeeded } from './old-markers.js'
import { checkWriteOptions, versionIn, type WriteOptions } from './options.js'
import { type Draft, type ItemWrite, upgradeNeeded, withMarkers } from './request.js'

const makesRandomId = (model: Model, attributes: Item): boolean =>
  model.generates && model.fields.some(({ name, isRandom }) => isRandom && attributeOf(attributes, name) === undefined)

/** A condition is about the item that is there, so in a union it may use the names of any entity, its owner's first. */
const withPeerNames = (model: Model, peers: readonly Model[], owner: Model): Model =>
  peers.length === 0
    ? model
    : { ...model, byName: new Map([...peers, model, owner].flatMap(({ byName }) => [...byName])) }

/**
 * A create or a put, which needs nothing of the old item but its version and its unique values. `peers` are the other
 * entities of a union, whose item may be at the key. Its version is then carried on, and its markers freed.
 */
export function draftPut(
  model: Model,
  verb: 'create' | 'put',
  input: unknown,
  options: WriteOptions = {},
  peers: readonly Model[] = [],
): Draft {
  checkWriteOptions(model, verb, options)
  const values = parseItem(model, input, options.now)
  const attributes = attributesOf(model, input)
  const { version } = model
  const { condition } = options
  const create = verb === 'create'
  const expectedVersion = create ? undefined : versionIn(model, attributes)
  const hasRandomId = makesRandomId(model, attributes)
  // A condition is written for this revision, so under one an older item is upgraded first.
  const replaces = !condition
  const needsOwner = peers.some((peer) => peer.unique.length > 0 || peer.revisions || condition)
  const needsOldItem = !create && (version || model.unique.length > 0 || needsOwner)

  return (known) => {
    const { item } = known
    const owner = (item && peers.find((peer) => owns(peer, item))) || model
    const upgrade = create ? undefined : upgradeNeeded(owner, known, replaces)
    if (upgrade) return upgrade

    // What the old item gives: its version, and the markers to free.
    const read = reading(model, values)
    const key = primaryKeyOf(model, read)
    const current = needsOldItem ? new CurrentItem(owner, key, known) : undefined
    if (current && needsOwner && current.exists() === undefined) return oldItemNeeded(model, key, current)
    const oldVersion = version ? (expectedVersion ?? current?.value(owner.version ?? version) ?? 0) : undefined
    if (version && oldVersion !== UNKNOWN) values[version.position] = Number(oldVersion) + 1
    const markers = markersForReplacing(model, current, { key, read })
    if (oldVersion === UNKNOWN || !markers) return oldItemNeeded(model, key, current)

    // The request. The entity's own guard on the revision does not cover a peer's item.
    const guards = item && owner !== model ? [unchanged(REVISION, item[REVISION])] : undefined
    const expects = create ? 'absent' : undefined
    const demands: Demands = { expects, version: expectedVersion, condition, current, replaces, guards }
    const params = putParams({
      Item: addKept(model, storedItem(model, values, key), attributes),
      ...conditionFields(withPeerNames(model, peers, owner), demands),
    })
    const plan = { operation: 'put', params }
    const write: ItemWrite = { verb, key, plan, demands, after: params.Item, repeatable: !version, hasRandomId }
    return withMarkers(write, markers, known)
  }
}
