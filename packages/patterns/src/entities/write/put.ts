import { putParams } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal/values'
import { attributeOf } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { UNKNOWN } from '../define/rules.js'
import { addKept } from '../define/undeclared.js'
import { attributesOf, parseItem, primaryKeyOf, reading, storedItem } from '../parse.js'
import { conditionFields, type Demands } from './demands.js'
import { CurrentItem } from './known.js'
import { markersForReplacing, oldItemNeeded } from './old-markers.js'
import { checkWriteOptions, versionIn, type WriteOptions } from './options.js'
import type { Peers } from './peers.js'
import { type Draft, type ItemWrite, upgradeNeeded, withMarkers } from './request.js'

const makesRandomId = (model: Model, attributes: Item): boolean =>
  model.generates && model.fields.some(({ name, isRandom }) => isRandom && attributeOf(attributes, name) === undefined)

/** A create or a put, which needs nothing of the old item but its version and its unique values. */
export function draftPut(
  model: Model,
  verb: 'create' | 'put',
  input: unknown,
  options: WriteOptions = {},
  peers?: Peers,
): Draft {
  checkWriteOptions(model, verb, options)
  const values = parseItem(model, input, options.now)
  // The draft may be called again after the user has changed their object.
  const attributes = model.undeclared === 'keep' ? { ...attributesOf(model, input) } : attributesOf(model, input)
  const { version } = model
  const { condition } = options
  const create = verb === 'create'
  const expectedVersion = create ? undefined : versionIn(model, attributes)
  const hasRandomId = makesRandomId(model, attributes)
  // A condition is written for this revision, so under one an older item is upgraded first.
  const replaces = !condition
  const needsOldItem = !create && (version || model.unique.length > 0 || peers?.needsOwner)

  return (known) => {
    const owner = peers?.owner(known.item)
    const oldModel = owner?.model ?? model
    const upgrade = create ? undefined : upgradeNeeded(oldModel, known, replaces)
    if (upgrade) return upgrade

    // What the old item gives: its version, and the markers to free.
    const read = reading(model, values)
    const key = primaryKeyOf(model, read)
    const current = needsOldItem ? new CurrentItem(oldModel, key, known) : undefined
    if (current && peers?.needsOwner && current.exists() === undefined) return oldItemNeeded(model, key, current)
    const oldVersion = version ? (expectedVersion ?? current?.value(oldModel.version ?? version) ?? 0) : undefined
    if (version && oldVersion !== UNKNOWN) values[version.position] = Number(oldVersion) + 1
    const markersFor = owner?.markers ?? markersForReplacing
    const markers = markersFor(model, current, { key, read })
    if (oldVersion === UNKNOWN || !markers) return oldItemNeeded(model, key, current)

    const expects = create ? 'absent' : undefined
    const demands: Demands = { expects, version: expectedVersion, condition, current, replaces, guards: owner?.guards }
    const params = putParams({
      Item: addKept(model, storedItem(model, values, key), attributes),
      ...conditionFields(owner?.names ?? model, demands),
    })
    const plan = { operation: 'put', params }
    const write: ItemWrite = { verb, key, plan, demands, after: params.Item, repeatable: !version, hasRandomId }
    return withMarkers(write, markers, known)
  }
}
