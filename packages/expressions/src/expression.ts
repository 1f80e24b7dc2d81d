import { fail } from './error.js'
import { join, startText } from './join.js'
import { interned } from './memory.js'
import { type Naming, NO_USE, nameId } from './names.js'
import { parsePath } from './paths/parse.js'
import type { AnyPath, Segment } from './paths/types.js'
import { idAt, setValue, valueIds } from './placeholder-maps.js'
import { checkOperand } from './values/operand.js'
import { storable, type Tally } from './values/storable.js'
import type { Item } from './values/types.js'

/** What a resolver is given: it turns paths and values into placeholders. */
export interface Expression {
  /** The text that stands for a path, such as `#n0.#n1[2]`. */
  path(path: AnyPath): string
  /**
   * The placeholder for a value, such as `:v0`. `path` is the attribute that the value belongs to: errors name it,
   * and an entity applies its codec. With `operator`, such as `<` or `begins_with`, the value's type is checked;
   * the upper bound of a range has the operator `AND`.
   */
  value(value: unknown, path?: AnyPath, operator?: string): string
}

/** The placeholders of one request, as they are handed out. */
export interface Placeholders extends Expression, Naming, Tally {
  /** What `:v0`, `:v1`… stand for, how many of them are used or taken, and the last of the values. */
  values: Item
  valueCount: number
  lastValue: unknown
  /** The params, if they came with hand-written expressions, and the values of those. */
  written: Item | undefined
  takenValues: Item | undefined
  /** Attributes that may not be named from here on, because they are keys of the query. */
  keys: readonly string[] | undefined
}

/** The text of a path that has been checked. */
export function segmentsText(exp: Placeholders, segments: readonly Segment[]): string {
  const top = segments[0] as string
  if (exp.keys?.includes(top)) failKeyInFilter(top)
  const text = nameId(exp, top)
  return segments.length > 1 ? nestedText(exp, text, segments) : text
}

function nestedText(exp: Placeholders, top: string, segments: readonly Segment[]): string {
  let text = top
  for (let i = 1; i < segments.length; i++) {
    const segment = segments[i]
    text =
      typeof segment === 'number' ? join(text, interned(`[${segment}`), ']') : join(text, '.', nameId(exp, segment))
  }
  return text
}

export function valueText(exp: Placeholders, value: unknown, path?: AnyPath, operator?: string): string {
  if (exp.takenValues) while (idAt(valueIds, exp.valueCount) in exp.takenValues) exp.valueCount++
  const at = path ?? idAt(valueIds, exp.valueCount)
  let stored = storable(value, at, exp)
  if (operator !== undefined && operator !== '=' && operator !== 'IN') {
    stored = checkOperand(stored, at, operator, operator === 'AND' && exp.lastValue)
  }
  exp.lastValue = stored
  return setValue(exp.values, exp.valueCount++, stored)
}

export function createPlaceholders(): Placeholders {
  startText()
  const exp: Placeholders = {
    use: NO_USE,
    names: undefined,
    values: {},
    valueCount: 0,
    lastValue: undefined,
    written: undefined,
    takenNames: undefined,
    takenValues: undefined,
    index: undefined,
    keys: undefined,
    bytes: 0,
    path: (path) => segmentsText(exp, parsePath(path)),
    value: (value, path, operator) => valueText(exp, value, path, operator),
  }
  return exp
}

export const failKeyInFilter = (attribute: string): never =>
  fail('KEY_IN_FILTER', 'is a key of the query, so a filter cannot name it. Move it to keyCondition.', [attribute])
