import { kindOf, membersOf } from '@dynaloom/expressions/internal/values'
import type { Field } from '../define/fields.js'
import type { Edit } from './changes.js'
import { CurrentItem } from './known.js'
import { checkOperands } from './native.js'
import { NextItem } from './next-item.js'
import type { UpdateVerb } from './options.js'
import type { NeedsOld } from './partial/change.js'

// Which edits of an update are worked out here, from the stored value, and which are left to DynamoDB.

/** What becomes of one edit. */
type Route =
  /** DynamoDB makes it. */
  | 'send'
  /** It is worked out here, and the write depends on the stored value. If that is not known, it is read. */
  | 'workOut'
  /** The user's copy will not do, so the item is read. */
  | 'read'
  /** DynamoDB makes it, once it has been tried on the user's copy. The write does not depend on that copy. */
  | 'tryOnCopy'

const isFilledSet = (value: unknown): boolean => kindOf(value) === 'SET' && membersOf(value).length > 0

/** True when the user's copy of a value is surely what is stored. A map may lack members, and a long number digits. */
const isExact = (value: unknown): boolean =>
  typeof value === 'number' ? value === +value.toPrecision(15) : typeof value !== 'object' || value instanceof Set

/** How much an edit needs the stored value. */
function needsOldOf({ mapper }: Field, edit: Edit, verb: UpdateVerb): NeedsOld {
  // A set that is missing may have been emptied.
  if (edit.kind === 'start') return isFilledSet(edit.value) ? 'toApply' : 'no'
  if (edit.kind === 'replace') return edit.fromOld ? 'toCheck' : 'no'
  const { changes, fromOld } = edit
  // So many changes to one attribute would not fit the 4 KB of an expression, but its new value may fit.
  if (verb === 'save' && changes.length > 150 && changes.length < 20_000) return 'toApply'
  // A new item has no map to change a member of, and DynamoDB knows no default to start from.
  if (verb === 'upsert' && changes.some(({ path }) => path.length > 1 || isFilledSet(mapper.sampleDefault))) {
    return 'toApply'
  }
  if (changes.some(({ needsOld }) => needsOld === 'toApply')) return 'toApply'
  return fromOld || changes.some(({ needsOld }) => needsOld === 'toCheck') ? 'toCheck' : 'no'
}

/** For an edit that DynamoDB can make but not check. A verb always checks it, and a plan as far as it knows the item. */
function routeToCheck(field: Field, edit: Edit, current: CurrentItem): Route {
  const { item, fromCopy, mayRead } = current.known
  if (!fromCopy) return mayRead || current.knows(field) ? 'workOut' : 'send'
  // A copy has lost what `save` would keep of the stored value.
  const keepsStored = fromCopy === 'before' || (edit.kind !== 'start' && edit.fromOld)
  if (keepsStored || !current.knows(field)) return mayRead ? 'read' : 'send'
  if (isExact(item?.[field.stored])) return 'workOut'
  return mayRead ? 'read' : 'tryOnCopy'
}

/** `trustsBounds` is false when the bounds of the schemas are too many for one condition, or one of them has failed. */
function routeOf(field: Field, edit: Edit, needsOld: NeedsOld, current: CurrentItem, trustsBounds: boolean): Route {
  if (needsOld === 'toApply') return 'workOut'
  const hasUncheckedBounds =
    !trustsBounds && edit.kind === 'partial' && edit.changes.some(({ guards }) => guards?.length)
  return needsOld === 'toCheck' || hasUncheckedBounds ? routeToCheck(field, edit, current) : 'send'
}

function tryOnCopy({ current: { model, key, known }, changes, parts }: NextItem, field: Field, edit: Edit): void {
  // What is asked of a second `CurrentItem` does not become a guard.
  const copy = new CurrentItem(model, key, known)
  // A value that was read under a nested projection is not whole, and so tells nothing.
  if (!field.mapper.read(copy.stored(field), key, true).issues) new NextItem(copy, changes, parts).workOut(field, edit)
}

/**
 * Works out each edit that DynamoDB cannot be left with. With `needsResult`, that is each one whose result is not yet
 * known. False when the item has to be read first.
 */
export function workOutEdits(next: NextItem, verb: UpdateVerb, needsResult: boolean, trustsBounds: boolean): boolean {
  const { current } = next
  // It goes on after the first that lacks a value, so that a plan's error can name them all.
  let knowsEnough = true
  for (const [field, edit] of next.changes) {
    if (next.outcomes.has(field)) continue
    const needsOld = needsOldOf(field, edit, verb)
    // What DynamoDB could not be asked to do, such as to copy a secret, is refused even if it is checked here.
    if (needsOld === 'toCheck' && edit.kind === 'partial') {
      for (const { action } of edit.changes) checkOperands(current.model, action)
    }
    const route =
      needsResult && edit.kind !== 'replace' ? 'workOut' : routeOf(field, edit, needsOld, current, trustsBounds)
    if (route === 'tryOnCopy') tryOnCopy(next, field, edit)
    if (route === 'workOut' && !next.workOut(field, edit)) knowsEnough = false
    if (route === 'read') knowsEnough = false
  }
  return knowsEnough
}
