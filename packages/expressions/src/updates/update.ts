import { pathOperand } from '../conditions/operand.js'
import { at, change } from './actions.js'
import { diff } from './diff.js'
import type { Changes, UpdateOperators } from './types.js'

/** Changes to an item of type `T`: an object, or an array of them. A plain value is set; `undefined` is skipped. */
export type Update<T = any> = Changes<T>

// An amount given as `undefined` is a mistake to report, not a request for the default.
const amount = (given: unknown[]): unknown => (given.length > 0 ? given[0] : 1)

/** The changes that go beyond setting a plain value. */
export const Update = {
  set: (value: unknown) => (typeof value === 'function' ? value : change('set', value)),
  remove: () => change('remove'),
  ifNotExists: (...operands: unknown[]) =>
    operands.length > 1 ? change('ifNotExists', operands[1], operands[0] ?? null) : change('ifNotExists', operands[0]),
  increment: (...by: unknown[]) => change('increment', amount(by)),
  decrement: (...by: unknown[]) => change('decrement', amount(by)),
  append: (elements: unknown) => change('append', elements),
  prepend: (elements: unknown) => change('prepend', elements),
  addToSet: (members: unknown) => change('addToSet', members),
  removeFromSet: (members: unknown) => change('removeFromSet', members),
  map: (members: unknown) => change('map', members),
  at,
  path: pathOperand,
  plus: (left: unknown, right: unknown) => change('plus', left, right),
  minus: (left: unknown, right: unknown) => change('minus', left, right),
  diff,
} as unknown as UpdateOperators
