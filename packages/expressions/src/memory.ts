// An application builds requests of the same few shapes again and again. So some steps of that work are remembered, in
// a tree: each step leads to those that have come after it. A tree that is full stops growing, and never forgets, so a
// request that is not in it costs little more than if there were no tree.

export interface Step<Self> {
  /** A step that has come after this one, and one that has come in its place. */
  next: Self | undefined
  other: Self | undefined
}

export interface Memory {
  steps: number
}

const KEPT_STEPS = 4096
const KEPT_ALTERNATIVES = 48
/** The most characters in a step. */
const KEPT_LENGTH = 512

/** Takes room for one more step after `last`, if there is any. */
export function takeRoom<S extends Step<S>>(memory: Memory, last: S, text: string): boolean {
  if (memory.steps === KEPT_STEPS || text.length > KEPT_LENGTH) return false
  let alternatives = 0
  for (let step = last.next; step; step = step.other) if (++alternatives === KEPT_ALTERNATIVES) return false
  memory.steps++
  return true
}

/** The same text, in the form that V8 keeps for property names: flat, and compared by its address alone. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: 0 })[0]
