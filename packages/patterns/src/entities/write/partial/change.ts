import type { Segment } from '@dynaloom/expressions/internal/paths'
import type { Action } from '@dynaloom/expressions/internal/resolvers'
import { isStorableNumber } from '@dynaloom/expressions/internal/values'
import { orUndefined } from '../../issues.js'
import { afterTrip, schemaForm, storedForm } from '../../values/forms.js'
import { keptParts } from '../../values/kept-parts.js'
import type { Outline } from '../../values/outline.js'
import type { Bound } from '../../values/outlines/sketch.js'
import type { Place } from '../../values/place.js'
import { isCopy, isSame } from '../../values/same.js'
import type { SchemaIssue } from '../../values/schema.js'
import type { Origin } from '../actions.js'
import type { Guard } from '../guards.js'

/**
 * Whether a change needs the stored value.
 * - `no`: DynamoDB can make it alone, as an increment under a maximum.
 * - `toCheck`: it can too, but a rule is hidden from us, as in a refinement. A verb reads first. A plan does without,
 *   unless it has `current`.
 * - `toApply`: only we can make it, as a change inside an encrypted value.
 */
export type NeedsOld = 'no' | 'toCheck' | 'toApply'

/** What the schema of a value says of a change to it. */
export interface Checked {
  /** With its operands as the schema made them, unless it is `unparsed`. */
  action: Action
  needsOld: NeedsOld
  /** Under these, the result is valid. */
  guards?: Guard[] | undefined
  /** No schema could be found for its operands, so they are parsed as part of the whole value. */
  unparsed?: boolean
}

/** A change that does not give an attribute's whole new value: an increment, or a change inside a map. */
export interface PartialChange extends Checked {
  path: readonly Segment[]
  place?: Place
}

/** What a change is made to. */
export interface Target extends Place {
  outline: Outline
  origin: Origin | undefined
  /** Notes what is wrong with the change, at the target or at a position in it. */
  refuse(issues: readonly SchemaIssue[], position?: number): void
}

/** The action under the guard for the schema's bounds, if it has any. A bound that no guard fits takes a read. */
export function withinBounds(
  action: Action,
  { bounds = [] }: Outline,
  makeGuard: (limits: Bound[]) => Guard | undefined,
): Checked {
  const limits = bounds.filter(([, limit]) => isStorableNumber(limit))
  if (limits.length === 0) return { action, needsOld: 'no' }
  const guard = makeGuard(limits)
  return guard ? { action, needsOld: 'no', guards: [guard] } : { action, needsOld: 'toCheck' }
}

/** The same change, under a rule that no guard can keep. */
export const underHiddenRule = (checked: Checked): Checked =>
  checked.needsOld === 'no' ? { ...checked, needsOld: 'toCheck' } : checked

/** True when `value`, which the schema made of `input`, is what a read would give once it is stored. */
export function readsBack(outline: Outline, input: unknown, value: unknown): boolean {
  if (outline.kind === 'any' || (outline.plain && isCopy(input, value))) return true
  const form = orUndefined(() => schemaForm(outline, afterTrip(storedForm(outline, value), '')))
  const { value: output, issues } = outline.validate(form)
  return !issues && isSame(keptParts(form, form, output, { rounds: true }), value)
}
