import type { DynaloomError } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal/values'
import { writeActions } from '../../tables/transactions.js'
import type { Plan } from '../../tables/types.js'
import type { Model } from '../define/model.js'
import { owns } from '../format.js'
import { keyOf, refuseNewer, revisionsBehind } from '../revision.js'
import type { Demands } from './demands.js'
import type { Known } from './known.js'
import { type MarkerChange, markerAction } from './markers.js'
import type { Verb } from './options.js'
import type { Session } from './session.js'

/** One try at a write: its request, and all that it takes to understand the answer. */
export interface ItemWrite {
  verb: Verb | 'migrate' | 'move'
  key: Item
  /** One request, or a transaction: the item's own action, then that for any `target`, then those for `markers`. */
  plan: Plan
  /** Undefined when any failed condition means that the item has changed. */
  demands: Demands | undefined
  /** The key that the item moves to. */
  target?: Item
  /** The error when another item is there. Without this, the write has the failure `exists`. */
  whenTaken?(target: Item): DynaloomError
  markers?: readonly MarkerChange[]
  /** The stored item after the write, where DynamoDB returns none. */
  after?: Item | undefined
  /** Applied twice, it does what it does once. */
  repeatable?: boolean
  /** No other write can have made the same item, so finding `after` shows that this one was applied. */
  hasRandomId?: boolean
  /** The write changes nothing. It only tests the user's condition, and if that holds, this is thrown. */
  refusal?: unknown
}

/** A write cannot be planned until the item has been read. */
export interface ItemNeeded {
  needs: 'item'
  key: Item
  /** Those that it lacks, for the error of a plan. */
  attributes: Iterable<string>
  /** The item is known, but of an older revision. In place of the read, it is upgraded in the table. */
  older?: { model: Model; item: Item }
}

/** A migration or an upgrade cannot be planned until it has `read` its markers. */
export interface MarkersNeeded {
  needs: 'markers'
  read(session: Session): Promise<Known>
}

export type Needs = ItemNeeded | MarkersNeeded

/** A write whose input is checked. It gives a request for whatever is known, or says what it lacks. */
export type Draft = (known: Known) => ItemWrite | ItemNeeded

export const itemNeeded = (key: Item, attributes: Iterable<string> = []): ItemNeeded => ({
  needs: 'item',
  key,
  attributes,
})

/** The upgrade that must come before a write to the known item, if any. Throws for an item of a newer revision. */
export function upgradeNeeded(model: Model, { item, fromCopy }: Known, replaces = false): ItemNeeded | undefined {
  if (!item || fromCopy || !owns(model, item)) return
  const behind = revisionsBehind(model, item)
  if (behind < 0) refuseNewer(model, item)
  return behind > 0 && !replaces ? { ...itemNeeded(keyOf(model, item)), older: { model, item } } : undefined
}

/** A delete that demands nothing but that the item is not another entity's. */
export const isPlainDelete = ({ verb, demands }: ItemWrite): boolean =>
  verb === 'delete' && !demands?.condition && demands?.version === undefined

/** The marker that an action of the write's transaction is for, if any. */
export const markerAt = ({ target, markers }: ItemWrite, position: number): MarkerChange | undefined =>
  markers?.[position - (target ? 2 : 1)]

/** The write, which is a transaction when markers change with it. */
export function withMarkers(write: ItemWrite, changes: readonly MarkerChange[], known: Known): ItemWrite {
  if (changes.length === 0) return write
  const actions = changes.map((change) => markerAction(change, known))
  const markers = changes.filter((_, i) => actions[i])
  if (markers.length === 0) return write
  const TransactItems = [...writeActions(write.plan), ...actions.filter(Boolean)]
  return { ...write, plan: { operation: 'transactWrite', params: { TransactItems } }, markers }
}
