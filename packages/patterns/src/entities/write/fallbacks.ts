import { formatPath, type Segment } from '@dynaloom/expressions/internal/paths'
import { own } from '@dynaloom/expressions/internal/values'
import type { Issues } from '../issues.js'
import { optionFor } from '../values/forms.js'
import { memberOf, type Outline } from '../values/outline.js'
import { namedMembers } from '../values/same.js'
import { type AskedChange, isReplacement } from './actions.js'

// Suppose a list is `.max(2).catch([])`. Its schema takes a third element, by giving an empty list. That would erase the
// other two, so a change that sets off a fallback is refused.

/** True when the schema would put a fallback in place of the value at the path, or of one around it. */
function fallsBackAt(declared: Outline | undefined, form: unknown, path: readonly Segment[]): boolean {
  if (form === undefined) return false
  const outline = optionFor(declared, form)
  if (declared?.fallsBack?.(form) || outline?.fallsBack?.(form)) return true
  if (!outline || path.length === 0) return false
  return fallsBackAt(memberOf(outline, path[0]), own(namedMembers(form) ?? Object(form), path[0]), path.slice(1))
}

/** True when a change leaves a value that falls back. `form` is the attribute's value, in the schema's form. */
export function setsOffFallback(outline: Outline, form: unknown, [path, [verb], origin]: AskedChange): boolean {
  // A new value that keeps nothing of the old may fall back, as it does in a put.
  if (!isReplacement(verb) || origin?.old !== undefined) return fallsBackAt(outline, form, path.slice(1))
  return path.length > 1 && fallsBackAt(outline, form, path.slice(1, -1))
}

/** Refuses each change that sets off a fallback, unless the value was falling back already. */
export const fallbackIssues = (
  outline: Outline,
  before: unknown,
  after: unknown,
  changes: readonly AskedChange[],
): Issues =>
  changes
    .filter((change) => setsOffFallback(outline, after, change) && !fallsBackAt(outline, before, change[0].slice(1)))
    .map(([path]) => ({
      path: formatPath(path),
      message: 'would break its schema, which would then give its fallback in place of what is stored.',
    }))
