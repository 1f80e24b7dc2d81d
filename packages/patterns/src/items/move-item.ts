import type { Update } from '@dynaloom/expressions'
import { checkOptions } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, own } from '@dynaloom/expressions/internal/values'
import { modelFor } from '../collections/partition.js'
import type { Model } from '../entities/define/model.js'
import { failOn, type Issues } from '../entities/issues.js'
import { checkedStored, parseKey, primaryKeyOf, timeOf } from '../entities/parse.js'
import { REVISION } from '../entities/reserved.js'
import type { AnyEntity, EntityKey, EntityOutput, EntityValues, TypesOf } from '../entities/types.js'
import { parseChanges, withGenerated } from '../entities/write/changes.js'
import { conditionFields, type Demands } from '../entities/write/demands.js'
import { affectedBy, type Effects, effectsOf } from '../entities/write/effects.js'
import { CurrentItem } from '../entities/write/known.js'
import { NextItem } from '../entities/write/next-item.js'
import { type WriteOptions, withKeyVersion } from '../entities/write/options.js'
import { storeIn } from '../entities/write/remake.js'
import { type Draft, itemNeeded, upgradeNeeded, withMarkers } from '../entities/write/request.js'
import { draftChanges, exactParts } from '../entities/write/update.js'
import { runVerb } from '../entities/write/verbs.js'
import { checkSecretsMoved } from '../migrations/bound-secrets.js'
import { guardsFor, moveTransaction, possibleAttributes } from '../migrations/write.js'
import { actionsIn } from '../tables/changes.js'
import { checkKeySizes } from '../tables/key-values.js'
import type { WriteOptions as TableWriteOptions } from '../tables/types.js'
import { WRITE_OPTIONS } from '../tables/writes.js'

/** The options of `moveItem`. */
export interface MoveOptions<Values = Item> extends TableWriteOptions<Values> {
  /** The move happens only if the item has this version. */
  version?: number | undefined
  /** The time for the timestamps. */
  now?: Date | number | undefined
  /** Moves an item with no version even when it has more attributes than one condition can guard. */
  partialGuard?: boolean | undefined
}

/** The stored item at its new key. */
function movedItem(next: NextItem, effects: Effects, stored: Item, target: Item): Item {
  const { model, key } = next.current
  const after = { ...stored }
  for (const [name, value] of effects.writes) storeIn(after, name, value)
  for (const [field, edit] of next.changes) {
    const value =
      edit.kind === 'replace'
        ? field.mapper.write(edit.value, key)
        : (effects.filledIn?.get(field) ?? next.workOut(field, edit)?.stored)
    storeIn(after, field.stored, checkedStored(model, field, value))
  }
  // A secret may be bound to the key of its item.
  for (const { mapper, stored: name } of model.fields) {
    const value = own(after, name)
    if (mapper.usesKey && value != null)
      storeIn(after, name, mapper.writeContent(mapper.contentOf(value, key), target, value, key))
  }
  for (const [name, value] of Object.entries(target)) storeIn(after, name, value)
  checkKeySizes(model.layout.indexes, after)
  checkSecretsMoved(stored, after)
  return after
}

function draftMove(
  model: Model,
  from: unknown,
  update: unknown,
  { partialGuard, ...options }: WriteOptions & MoveOptions,
): Draft {
  const { layout, version } = model
  const parsed = parseKey(model, from)
  const key = parsed.Key
  const parts = exactParts(model, parsed.parts)
  const actions = actionsIn(update)
  const issues: Issues = []
  const asked = parseChanges(model, actions, parts, false, issues)
  failOn(model, issues)
  return (known) => {
    const { item } = known
    if (item === undefined) return itemNeeded(key)
    const upgrade = upgradeNeeded(model, known)
    if (upgrade) return upgrade
    const current = new CurrentItem(model, key, known)
    const changes = withGenerated(model, asked, timeOf(options.now), undefined)
    const next = new NextItem(current, changes, parts)
    const target = current.exists() ? primaryKeyOf(model, next.after) : key
    // With no item, or no new key, it is an update.
    if (!item || equalValues(target, key))
      return draftChanges(model, 'update', parsed, current.exists() ? actions : [], options)(known)

    // Each marker names its owner, so all are affected.
    const affected = { ...affectedBy(model, changes, parts, false), unique: model.unique, keyPart: undefined }
    // The whole item has been read, so nothing is unknown.
    const effects = effectsOf(next, affected, target) as Effects
    const after = movedItem(next, effects, item, target)
    const needed = [...(version ? [version.stored] : []), ...(model.revisions ? [REVISION] : [])]
    const policy = { versioned: !!version, partialGuard, marks: true }
    const guards = guardsFor(layout, policy, item, needed, possibleAttributes(layout, item, model))
    const demands: Demands = { expects: 'present', version: options.version, condition: options.condition, guards }
    const move = moveTransaction(layout, { Key: key, ...conditionFields(model, demands) }, after)
    return withMarkers({ verb: 'move', key, target, demands, ...move }, effects.markers, known)
  }
}

/**
 * Changes an item's primary key, and any other attributes with it, in one transaction. Resolves to the item.
 * @example
 * await moveItem(User, { id: 'old' }, { id: 'new' })
 */
export async function moveItem<E extends AnyEntity>(
  entity: E,
  key: NoInfer<EntityKey<E> | TypesOf<E>['instance']>,
  changes: NoInfer<Update<TypesOf<E>['moves']>>,
  options: NoInfer<MoveOptions<EntityValues<E>>> = {},
): Promise<EntityOutput<E>> {
  const model = modelFor(entity)
  checkOptions('moveItem', options, [...WRITE_OPTIONS, 'now', 'partialGuard', ...(model.version ? ['version'] : [])])
  const draft = draftMove(model, key, changes, { ...options, ...withKeyVersion(model, key, options) })
  return runVerb(entity.table, model, draft, { item: undefined }, options)
}
