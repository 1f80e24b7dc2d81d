import { Condition, DynaloomError, deleteParams, putParams, updateParams } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf, own } from '@dynaloom/expressions/internal/values'
import type { Model } from '../entities/define/model.js'
import { isReserved } from '../entities/format.js'
import { keyText } from '../entities/issues.js'
import { REVISION } from '../entities/reserved.js'
import { setOrRemove } from '../entities/write/actions.js'
import { type Guard, unchanged } from '../entities/write/guards.js'
import type { Known } from '../entities/write/known.js'
import { readMarker } from '../entities/write/orphans.js'
import type { ItemWrite, MarkersNeeded } from '../entities/write/request.js'
import type { Session } from '../entities/write/session.js'
import { updateOf } from '../tables/changes.js'
import { primaryKey } from '../tables/key-values.js'
import type { Layout } from '../tables/layout.js'
import { checkSecretsMoved } from './bound-secrets.js'
import { type Job, MARK, type Rewrite } from './job.js'
import { changedNames } from './values.js'

/** So many tests fit the 4 KB and the 300 operators of a condition, beside those on the key and the mark. */
const MAX_GUARDS = 120

export const marksOf = (stored: Item): string[] => (kindOf(stored[MARK]) === 'SET' ? [...stored[MARK]] : [])

/** How a job guards and marks its writes. A move and an upgrade, which are no jobs, give only some of it. */
type Policy = Partial<Pick<Job, 'name' | 'marks' | 'versioned' | 'partialGuard'>>

/** The attributes that an item has, and those that its entity or the table says it may get. */
export const possibleAttributes = ({ keyAttributes, ttlAttribute }: Layout, stored: Item, model?: Model): string[] => [
  ...(model?.fields.map((field) => field.stored) ?? []),
  ...Object.keys(stored),
  ...keyAttributes.keys(),
  ...(ttlAttribute ? [ttlAttribute] : []),
  REVISION,
]

/**
 * The guards that an item is as it was read: on all that is `needed`, and on all that is `wanted`. With a version or
 * `partialGuard`, those of `wanted` that do not fit are left out.
 */
export function guardsFor(
  layout: Layout,
  { versioned, partialGuard, marks }: Policy,
  stored: Item,
  needed: readonly string[],
  wanted: readonly string[],
): Guard[] {
  const distinct = (names: readonly string[]) =>
    [...new Set(names)].filter((name) => name !== MARK && !layout.primary.keys.includes(name))
  const names = distinct([...needed, ...wanted])
  const neededCount = distinct(needed).length
  const least = versioned || partialGuard ? neededCount : names.filter((name) => name !== REVISION).length
  if (least > MAX_GUARDS) {
    const fix = neededCount > MAX_GUARDS ? 'Change fewer in one run.' : 'Set partialGuard to accept that.'
    fail('LIMIT_EXCEEDED', `It has ${least} attributes to guard, and one write can guard ${MAX_GUARDS}. ${fix}`)
  }
  return [...names.slice(0, MAX_GUARDS), ...(marks ? [MARK] : [])].map((name) => unchanged(name, own(stored, name)))
}

export const keyTaken = (target: Item): DynaloomError =>
  new DynaloomError('DUPLICATE_KEY', `Another item has its new key, ${keyText(target)}. Move or delete that one.`)

/** The transaction that deletes an item and puts it at its new key, where there must be none. */
export function moveTransaction(
  layout: Layout,
  deletion: Parameters<typeof deleteParams>[0],
  item: Item,
): Pick<ItemWrite, 'plan' | 'after'> {
  const Delete = deleteParams(deletion)
  const Put = putParams({
    TableName: layout.name,
    Item: item,
    condition: Condition.notExists([layout.primary.keys[0]]),
    ReturnValuesOnConditionCheckFailure: 'ALL_OLD',
  })
  return { plan: { operation: 'transactWrite', params: { TransactItems: [{ Delete }, { Put }] } }, after: Put.Item }
}

/** The write that takes `stored` to its new form, and fails if the item is no longer as it was read. */
export function replacingWrite(layout: Layout, policy: Policy, stored: Item, rewrite: Rewrite): ItemWrite {
  const { after, guards, spareGuards = [] } = rewrite
  const key = primaryKey(layout, stored)
  const target = primaryKey(layout, after)
  const mark = policy.marks ? new Set([...marksOf(stored), policy.name]) : stored[MARK]
  const item = mark === undefined ? after : { ...after, [MARK]: mark }
  const guardedOn = (needed: readonly string[]) => ({
    TableName: layout.name,
    ReturnValuesOnConditionCheckFailure: 'ALL_OLD' as const,
    Key: key,
    condition: Condition.and(
      Condition.exists([layout.primary.keys[0]]),
      ...guardsFor(layout, policy, stored, needed, spareGuards).map(({ condition }) => condition),
    ),
  })

  if (equalValues(key, target)) {
    // An update, not a put: no guard can see an attribute that is added meanwhile, but an update leaves it alone.
    const changed = changedNames(stored, item)
    const update = updateOf(changed.map((name) => [[name], setOrRemove(own(item, name))]))
    const params = updateParams({ ...guardedOn([...changed, ...guards]), update })
    return { verb: 'migrate', key, demands: undefined, plan: { operation: 'update', params } }
  }
  if (isReserved(layout, target)) fail('INVALID_KEY', `Its new key, ${keyText(target)}, is reserved. Use another.`)
  checkSecretsMoved(stored, after)
  const move = moveTransaction(layout, guardedOn(guards), item)
  return { verb: 'migrate', key, target, whenTaken: keyTaken, demands: undefined, ...move }
}

/** A rewrite reads its markers first, so that it writes only those that are wrong. */
export function markersNeeded({ markers = [] }: Rewrite, known: Known): MarkersNeeded | undefined {
  const unread = markers.filter(({ text }) => !known.markers?.has(text))
  if (unread.length === 0) return
  const read = async (session: Session): Promise<Known> => {
    const found = new Map(known.markers)
    for (const change of unread) {
      const marker = await readMarker(session, change)
      if (marker !== undefined) found.set(change.text, marker)
    }
    return { ...known, markers: found }
  }
  return { needs: 'markers', read }
}
