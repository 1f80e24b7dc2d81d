import type { Item } from '@dynaloom/expressions/internal/values'
import type { Model } from '../define/model.js'
import { owns } from '../format.js'
import { REVISION } from '../reserved.js'
import { type Guard, unchanged } from './guards.js'
import { markerChanges } from './markers.js'
import { holderOf, markersForReplacing } from './old-markers.js'
import type { WriteOptions } from './options.js'

// In a union, the item that a put replaces may be another entity's. Its version is carried on, and its markers freed.

/** What a put takes from the entity of the old item. */
interface Owner {
  model: Model
  /** The put's own entity, with the names that its condition may use. */
  names: Model
  guards: Guard[] | undefined
  markers: typeof markersForReplacing
}

export interface Peers {
  /** The put cannot be planned until it is known whose item is there. */
  needsOwner: boolean
  /** The put's own entity stands in where the item is none of theirs. */
  owner(item: Item | null | undefined): Owner
}

/** Frees the markers of a peer's item, and claims those of the new one. */
const markersAcross: typeof markersForReplacing = (model, current, after) => {
  const peer = current?.model ?? model
  if (model.unique.length === 0 && peer.unique.length === 0) return []
  const freed = markerChanges(peer, peer.unique, holderOf(current), undefined)
  const claimed = markerChanges(model, model.unique, undefined, after)
  return freed && claimed && [...freed, ...claimed]
}

export const peersOf = (model: Model, others: readonly Model[], options: WriteOptions | undefined): Peers => ({
  needsOwner: others.some((peer) => peer.unique.length > 0 || peer.revisions || options?.condition),
  owner(item) {
    const peer = item ? others.find((other) => owns(other, item)) : undefined
    // A condition is about the item that is there, so the names of its entity come before those of the others.
    const byName = new Map([...others, model, peer ?? model].flatMap(({ byName }) => [...byName]))
    // The put's own guard on the revision does not cover a peer's item.
    const guards = item && peer ? [unchanged(REVISION, item[REVISION])] : undefined
    const markers = peer ? markersAcross : markersForReplacing
    return { model: peer ?? model, names: { ...model, byName }, guards, markers }
  },
})
