import { Condition } from '@dynaloom/expressions'
import { wholeNumber } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import { attributeOf } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { hasRevision } from '../revision.js'
import { storedCondition } from '../stored-names.js'
import type { Guard } from './guards.js'
import type { CurrentItem, Presence } from './known.js'
import type { WriteOptions } from './options.js'

/** What a write demands of the item at its key. They become its condition, and `judge` tells which of them failed. */
export interface Demands {
  /** What must be there: nothing, an item of this entity, or either of those. */
  expects?: 'absent' | 'present' | 'either' | undefined
  version?: number | undefined
  /** The user's own. */
  condition?: WriteOptions['condition']
  /** What the write asked of this must be unchanged. */
  current?: CurrentItem | undefined
  /** Any others, such as the bounds under which what DynamoDB works out is valid. */
  guards?: readonly Guard[] | undefined
  /** The write takes the place of the item, which may therefore be of an older revision. */
  replaces?: boolean | undefined
}

const isOurs = ({ tag, primary }: Model): Condition =>
  tag ? Condition.eq([tag.attribute], tag.value) : Condition.exists([primary[0].attribute])

function presenceGuard(model: Model, expects: Presence | 'either' | undefined): Condition | undefined {
  const { tag, primary } = model
  if (expects === 'absent') return Condition.notExists([primary[0].attribute])
  if (expects === 'present') return isOurs(model)
  if (!tag || !expects) return
  if (expects === 'other') return Condition.ne([tag.attribute], tag.value)
  return Condition.or(Condition.notExists([primary[0].attribute]), isOurs(model))
}

// An item that is older than the version attribute reads as version 0.

export const hasOtherVersion = (model: Model, item: Item, version: number | undefined): boolean =>
  version !== undefined && !!model.version && version !== (attributeOf(item, model.version.stored) ?? 0)

function versionGuard(model: Model, version: number | undefined): Condition | undefined {
  if (version === undefined || !model.version) return
  const path = [model.version.stored]
  return wholeNumber('version', version, undefined, 0) ? Condition.eq(path, version) : Condition.notExists(path)
}

function revisionGuard(model: Model, { expects, replaces }: Demands): Condition | undefined {
  if (!model.revisions || expects === 'absent') return
  const orNotOurs = expects === 'present' ? undefined : Condition.not(isOurs(model))
  return Condition.or(hasRevision(model.revisions.count, replaces), orNotOurs)
}

/** The fields of a request that hold its demands. Make them last, when all has been asked of the current item. */
export function conditionFields(model: Model, demands: Demands) {
  const { expects, version, current, guards = [] } = demands
  const seen = current?.expects
  const allGuards = current && seen ? [...current.guards, ...guards] : guards
  const further = [
    versionGuard(model, version),
    storedCondition(model, demands.condition),
    revisionGuard(model, demands),
    current && seen !== expects ? presenceGuard(current.model, seen) : undefined,
    ...allGuards.map((guard) => guard.condition),
  ]
  const presence = presenceGuard(model, expects)
  const condition = further.some(Boolean) ? Condition.and(presence, ...further) : presence
  return {
    TableName: model.layout.name,
    condition,
    // The old item costs nothing, and is what tells why a condition failed.
    ReturnValuesOnConditionCheckFailure: condition ? ('ALL_OLD' as const) : undefined,
  }
}
