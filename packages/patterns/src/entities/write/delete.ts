import { deleteParams } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { Model } from '../define/model.js'
import { conditionFields, type Demands } from './demands.js'
import { CurrentItem } from './known.js'
import { markersForReplacing, oldItemNeeded } from './old-markers.js'
import { checkWriteOptions, type WriteOptions } from './options.js'
import { type Draft, upgradeNeeded, withMarkers } from './request.js'

export function draftDelete(model: Model, key: Item, options: WriteOptions = {}): Draft {
  checkWriteOptions(model, 'delete', options)
  const { version, condition } = options
  // A condition is written for this revision, so under one an older item is upgraded first.
  const replaces = !condition
  return (known) => {
    const upgrade = upgradeNeeded(model, known, replaces)
    if (upgrade) return upgrade
    const current = new CurrentItem(model, key, known)
    const markers = markersForReplacing(model, current, undefined)
    if (!markers) return oldItemNeeded(model, key, current)
    const demands: Demands = { expects: 'either', version, condition, current, replaces }
    const params = deleteParams({ Key: key, ReturnValues: 'ALL_OLD', ...conditionFields(model, demands) })
    // A transaction returns no item, so the result is then the one that was read.
    const after = markers.length > 0 ? (known.item ?? undefined) : undefined
    return withMarkers({ verb: 'delete', key, plan: { operation: 'delete', params }, demands, after }, markers, known)
  }
}
