import { fail } from './error.js'
import { parsePath } from './paths/parse.js'
import type { AnyPath } from './paths/types.js'
import { idAt, nameIds, valueIds } from './placeholder-maps.js'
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
export interface Placeholders extends Expression, Tally {
  /** What `#n0`, `#n1`… and `:v0`, `:v1`… stand for. */
  names: string[]
  values: unknown[]
  /** The placeholders of hand-written expressions. */
  takenNames: Record<string, string> | undefined
  takenValues: Item | undefined
  /** The placeholder of each name, when a search of `names` would be slow or would miss a hand-written one. */
  index: Map<string, string> | undefined
  /** Attributes that may not be named from here on, because they are keys of the query. */
  keys: readonly string[] | undefined
}

const SEARCHED_NAMES = 24

function nameId(exp: Placeholders, name: string): string {
  const { names, takenNames, index } = exp
  if (index) {
    let id = index.get(name)
    while (!id) {
      const next = idAt(nameIds, names.length)
      const taken = takenNames?.[next]
      names.push(taken ?? name)
      if (taken === undefined) id = next
    }
    index.set(name, id)
    return id
  }
  let position = 0
  while (position < names.length && names[position] !== name) position++
  names[position] = name
  if (position === SEARCHED_NAMES) exp.index = new Map(names.map((known, i) => [known, idAt(nameIds, i)]))
  return idAt(nameIds, position)
}

export function pathText(exp: Placeholders, path: AnyPath): string {
  const segments = parsePath(path)
  const top = segments[0] as string
  if (exp.keys?.includes(top)) failKeyInFilter(top)
  let text = nameId(exp, top)
  for (let i = 1; i < segments.length; i++) {
    const segment = segments[i]
    text += typeof segment === 'number' ? `[${segment}]` : `.${nameId(exp, segment)}`
  }
  return text
}

export function valueText(exp: Placeholders, value: unknown, path?: AnyPath, operator?: string): string {
  const { values, takenValues } = exp
  const previous = operator === 'AND' && values[values.length - 1]
  let id = idAt(valueIds, values.length)
  while (takenValues && id in takenValues) id = idAt(valueIds, values.push(takenValues[id]))
  const stored = storable(value, path ?? id, exp)
  values[values.length] = operator && operator !== '=' ? checkOperand(stored, path ?? id, operator, previous) : stored
  return id
}

/** Starts handing out placeholders, around any that hand-written expressions already use. */
export function createPlaceholders(takenNames?: Record<string, string>, takenValues?: Item): Placeholders {
  const exp: Placeholders = {
    names: [],
    values: [],
    takenNames,
    takenValues,
    index: takenNames && new Map(Object.entries(takenNames).map(([id, name]) => [name, id])),
    keys: undefined,
    bytes: 0,
    path: (path) => pathText(exp, path),
    value: (value, path, operator) => valueText(exp, value, path, operator),
  }
  return exp
}

export const failKeyInFilter = (attribute: string): never =>
  fail('KEY_IN_FILTER', 'is a key of the query, so a filter cannot name it. Move it to keyCondition.', [attribute])
