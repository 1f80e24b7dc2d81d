import type { DynaloomError } from '@dynaloom/expressions'
import { extendMessage } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { FailedCondition } from '../../tables/failed-condition.js'
import type { Failure } from '../../tables/types.js'
import type { Model } from '../define/model.js'
import { owns } from '../format.js'
import { revisionsBehind } from '../revision.js'
import { type Demands, hasOtherVersion } from './demands.js'
import type { Known, Marker, Presence } from './known.js'
import { type MarkerChange, uniqueViolation } from './markers.js'
import { readMarker } from './orphans.js'
import { type ItemWrite, markerAt } from './request.js'
import { load, type Session } from './session.js'

/** What a failed condition means. */
export type Judgement =
  /** The item does not meet a demand. */
  | { failure: Failure; item: Item | undefined }
  /** Another item has a unique value, or the new key. */
  | { refusal: DynaloomError }
  /** The write rested on something that has changed. It can be tried again with this. */
  | { known: Known }

const REASONS: Record<Failure, string> = {
  exists: 'there is an item at its key',
  missing: 'there is no such item',
  version: 'the item has another version',
  condition: 'your condition is false',
  stale: 'the item is not as it was read',
  unknown: 'it was sent more than once, and an earlier try may have been applied',
}

/** Gives the SDK's error its `failure`, and says the same in its message. */
export function withFailure(model: Model | undefined, { verb }: ItemWrite, error: Error, failure: Failure): Error {
  extendMessage(error, [
    `The ${verb} of a ${model?.name} ${failure === 'unknown' ? 'has an unknown outcome' : 'was refused'}: ${REASONS[failure]}.`,
  ])
  return Object.assign(error, { failure })
}

/** The failure of a write that makes only one demand, which takes no old item to tell. */
function onlyFailure(model: Model, demands: Demands): Failure | undefined {
  const { expects, version, condition, current, guards = [] } = demands
  const restsOnRead = current?.expects && (current.expects !== expects || current.guards.length > 0)
  const guardsRevision = model.revisions && expects !== 'absent'
  if (restsOnRead || guardsRevision || guards.length > 0 || expects === 'either') return
  const possible: Failure[] = []
  if (expects) possible.push(expects === 'absent' ? 'exists' : 'missing')
  if (version !== undefined) possible.push('version')
  if (condition) possible.push('condition')
  return possible.length === 1 ? possible[0] : undefined
}

function presenceOf(model: Model, item: Item | undefined): Presence {
  if (!item) return 'absent'
  return owns(model, item) ? 'present' : 'other'
}

/** The first demand that the item does not meet. */
function failureOf(model: Model, demands: Demands, item: Item | undefined): Failure | 'guard' {
  const { expects, version, condition, current, guards = [], replaces } = demands
  const found = presenceOf(model, item)
  const attributes = item ?? {}
  if (expects === 'present' && found !== 'present') return 'missing'
  if ((expects === 'absent' && item) || (expects === 'either' && found === 'other')) return 'exists'
  if (hasOtherVersion(model, attributes, version)) return 'version'

  const behind = found === 'present' && model.revisions ? revisionsBehind(model, attributes) : 0
  if (behind < 0 || (behind > 0 && !replaces)) return 'stale'
  if (current?.expects && current.expects !== presenceOf(current.model, item)) return 'stale'
  if (current?.guards.some((guard) => !guard.holds(attributes))) return 'stale'
  if (guards.some((guard) => !guard.holds(attributes))) return 'guard'
  if (condition) return 'condition'

  // It meets them all, so it must have changed again before it was read.
  if (expects === 'present') return 'missing'
  return version === undefined ? 'stale' : 'version'
}

/** A caller that may write but not read must still get the reason that DynamoDB gave. */
const unlessDenied = <T>(reading: Promise<T>, otherwise: T): Promise<T> =>
  reading.catch((error) => (error?.name === 'AccessDeniedException' ? otherwise : Promise.reject(error)))

/** A marker that may not be read is taken for another item's. */
const UNREADABLE_MARKER: Marker = { owner: '', ownerKey: undefined, ours: false }

async function judgeMarker(session: Session, change: MarkerChange, error: Error, known: Known): Promise<Judgement> {
  const { kind, model, rule, text } = change
  const marker = await unlessDenied(readMarker(session, change), UNREADABLE_MARKER)
  if (marker && !marker.ours && kind !== 'frees') return { refusal: uniqueViolation(model, rule, error) }
  const markers = new Map(known.markers)
  if (marker === undefined) markers.delete(text)
  else markers.set(text, marker)
  return { known: { ...known, markers } }
}

/** `model` is undefined for a write to a table's raw item, which makes no demands and has no markers. */
export async function judge(
  session: Session,
  model: Model | undefined,
  write: ItemWrite,
  error: Error,
  failed: FailedCondition,
  known: Known,
): Promise<Judgement> {
  const { key, target, whenTaken, demands } = write
  const change = markerAt(write, failed.position)
  if (change) return judgeMarker(session, change, error, known)
  if (target && failed.position === 1) {
    return whenTaken ? { refusal: whenTaken(target) } : { failure: 'exists', item: failed.item }
  }
  const certain = model && demands && !failed.item ? onlyFailure(model, demands) : undefined
  if (certain) return { failure: certain, item: undefined }

  // No item means that there is none, or that the engine does not send it. Only a read can tell which.
  const item = failed.item ?? (await unlessDenied(load(session, key), undefined))
  const failure = model && demands ? failureOf(model, demands, item) : 'stale'
  if (failure !== 'stale' && failure !== 'guard') return { failure, item }
  const guardFailed = failure === 'guard' || !!known.guardFailed
  return { known: { ...known, item: item ?? null, fromCopy: undefined, markers: new Map(), guardFailed } }
}
