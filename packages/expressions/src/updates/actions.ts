import { isSkipped } from '../conditions/logic.js'
import { checkLimit, fail } from '../error.js'
import type { Expression } from '../expression.js'
import { checkDepth, extended, parsePath } from '../paths/parse.js'
import type { AnyPath, Segment } from '../paths/types.js'
import { tagOf } from '../values/kind.js'
import type { Item } from '../values/types.js'

/** What one of `Update`'s functions stands for. Calling the change that it returned gives this. */
export type Action = readonly [verb: Verb, first?: unknown, second?: unknown]

export type Verb =
  | 'set'
  | 'remove'
  | 'ifNotExists'
  | 'increment'
  | 'decrement'
  | 'append'
  | 'prepend'
  | 'addToSet'
  | 'removeFromSet'
  | 'plus'
  | 'minus'
  | 'map'
  | 'at'
  /** Text that an operand or a user's function wrote, and that function. */
  | 'text'

export const change = (verb: Verb, first?: unknown, second?: unknown) => (): Action => [verb, first, second]

// The key only has to differ from every attribute name and from other paths, so that the result can be spread.
export const at = (path: AnyPath, value: unknown): Item => ({
  [`\0${JSON.stringify(parsePath(path))}`]: change('at', path, value),
})

/** The action behind a plain value, a change or an operand. */
export function actionOf(exp: Expression, value: unknown): Action {
  if (typeof value !== 'function') return ['set', value]
  const made = value(exp)
  return Array.isArray(made) ? (made as unknown as Action) : ['text', made, value]
}

// Shared references can make a small update stand for an endless one, even one that writes no text.
const RUNAWAY_PARTS = 65_536

/** A path, or just the name of a top-level attribute, which saves making an array for most changes. */
export type Target = string | readonly Segment[]

export const segmentsOf = (target: Target): readonly Segment[] => (typeof target === 'string' ? [target] : target)

/** What is told of each change. A plain value comes without the action that it stands for. */
export interface Visitor<State> {
  value(state: State, target: Target, value: unknown): void
  action(state: State, target: Target, action: Action): void
}

interface Walk<State> {
  exp: Expression
  visit: Visitor<State>
  state: State
  mayOverlap: boolean
  parts: number
}

// `depth` counts the arrays around a change, which its path does not show.
function walkMember<State>(walk: Walk<State>, value: unknown, target: Target, depth: number): void {
  if (typeof value === 'function') walkAction(walk, actionOf(walk.exp, value), target, depth)
  else if (value !== undefined) walk.visit.value(walk.state, target, value)
}

function walkAction<State>(walk: Walk<State>, action: Action, target: Target, depth: number): void {
  const verb = action[0]
  if (verb === 'map') walkMembers(walk, action[1] as Item, segmentsOf(target), depth)
  else if (verb !== 'at') walk.visit.action(walk.state, target, action)
  else {
    walk.mayOverlap = true
    walkMember(
      walk,
      action[2],
      segmentsOf(target)
        .slice(0, -1)
        .concat(parsePath(action[1] as AnyPath)),
      depth,
    )
  }
}

function walkMembers<State>(walk: Walk<State>, changes: Item, base: readonly Segment[], depth: number): void {
  checkDepth(Math.max(depth, base.length), base)
  checkLimit('The update', ++walk.parts, RUNAWAY_PARTS, 'parts')
  if (Array.isArray(changes)) {
    walk.mayOverlap = true
    for (const part of changes) if (!isSkipped(part)) walkMembers(walk, part, base, depth + 1)
  } else if (changes?.constructor === Object || tagOf(changes) === 'Object') {
    for (const name in changes) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside for-in, V8 makes this form free and not Object.hasOwn
      if (!Object.prototype.hasOwnProperty.call(changes, name)) continue
      walkMember(walk, changes[name], base.length > 0 ? extended(base, name) : name, depth)
    }
  } else fail('INVALID_UPDATE', 'An update must be an object of changes, or an array of them.')
}

/**
 * Calls `visit` for each path that an update changes, with `map` and `at` opened up.
 * Returns false when the update's shape alone shows that no two paths overlap.
 */
export function eachAction<State>(exp: Expression, update: unknown, visit: Visitor<State>, state: State): boolean {
  const walk = { exp, visit, state, mayOverlap: false, parts: 0 }
  walkMembers(walk, update as Item, [], 0)
  return walk.mayOverlap
}
