import type { Item } from '@dynaloom/expressions/internal/values'
import { fieldNamed } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { withDerived } from '../parse.js'
import type { CurrentItem } from './known.js'
import { type Holder, type MarkerChange, markerChanges } from './markers.js'
import { type ItemNeeded, itemNeeded } from './request.js'

// A put and a delete do away with the old item, so they must free its markers.

/** The current item, if there is one. The write then depends on whether there is. */
export function holderOf(current: CurrentItem | undefined): Holder | undefined {
  if (!current?.exists()) return
  const { model, key } = current
  return { key, read: withDerived(model, (name) => current.value(fieldNamed(model, name))) }
}

/** The changes to markers when `after`, or nothing, takes the place of the current item. Undefined if that is not known. */
export function markersForReplacing(
  model: Model,
  current: CurrentItem | undefined,
  after: Holder | undefined,
): MarkerChange[] | undefined {
  if (model.unique.length === 0) return []
  if (current && current.exists() === undefined) return
  return markerChanges(model, model.unique, holderOf(current), after)
}

/** Names the attributes that are lacking, for the error of a plan. */
export function oldItemNeeded({ unique }: Model, key: Item, current: CurrentItem | undefined): ItemNeeded {
  const sources = current?.known.item ? [] : unique.flatMap(({ sources = [] }) => sources)
  return itemNeeded(key, [...sources, ...(current?.lacking ?? [])])
}
