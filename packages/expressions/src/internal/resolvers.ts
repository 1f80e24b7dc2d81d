// The insides of conditions and updates. For dynaloom's own packages only.

export type { ConditionOn } from '../conditions/condition.js'
export { type KeyTest, keyTestOf } from '../conditions/key-condition.js'
export { ANY_ATTRIBUTE, isSkipped } from '../conditions/logic.js'
export { through } from '../conditions/through.js'
export { interned } from '../memory.js'
export { type Action, actionOf, eachAction, segmentsOf, type Visitor } from '../updates/actions.js'
export { applyWrites, type Write } from '../updates/apply-writes.js'
export { updatedPaths } from '../updates/update-text.js'
