import { fail } from './error.js'
import { isBareName, isName, parsePath } from './paths/parse.js'
import type { AnyPath } from './paths/types.js'
import { preparing } from './prepared/deferral.js'
import { compareScalars } from './values/compare.js'
import { isScalarKind, kindOf } from './values/kind.js'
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
  names: Record<string, string> | undefined
  values: Item | undefined
  /** Attributes that may not be named from here on, because they are keys of the query. */
  keys: readonly string[] | undefined
}

// Strings made once are hashed once, which makes them much faster as property names.
const REUSED_PLACEHOLDERS = 1024
const namePlaceholders: string[] = []
const valuePlaceholders: string[] = []

function placeholder(made: string[], prefix: string, index: number): string {
  if (index === made.length && index < REUSED_PLACEHOLDERS) made.push(prefix + index)
  return made[index] ?? prefix + index
}

/** Returns the value if DynamoDB allows it beside the operator. `previous` is the operand before it. */
export function checkOperand(value: unknown, path: AnyPath, operator: string, previous?: unknown): unknown {
  const kind = kindOf(value)
  let needs: string | undefined
  switch (operator) {
    case '<':
    case '<=':
    case '>':
    case '>=':
    case 'BETWEEN':
      if (!isScalarKind(kind)) needs = 'a string, number or binary'
      break
    case 'AND':
      if (!kind || kind !== kindOf(previous) || compareScalars(previous, value) > 0) {
        return (
          preparing.defer?.(checkOperand, value, path, operator, previous) ??
          fail('INVALID_VALUE', 'needs BETWEEN bounds of one type, the lower first.', path)
        )
      }
      break
    case 'begins_with':
      if (kind !== 'S' && kind !== 'B') needs = 'a string or binary'
      break
    case 'attribute_type':
      if (kind !== 'S' || !/^([SNB]S?|BOOL|NULL|L|M)$/.test(value as string)) needs = "a type such as 'S'"
      break
    case '+':
    case '-':
      if (kind !== 'N') needs = 'a number'
      break
    case 'list_append':
      if (kind !== 'L') needs = 'an array'
  }
  if (!needs) return value
  return (
    preparing.defer?.(checkOperand, value, path, operator) ??
    fail('INVALID_VALUE', `needs ${needs} for ${operator}.`, path)
  )
}

/** Starts handing out placeholders, around any that hand-written expressions already use. */
export function createPlaceholders(takenNames?: Record<string, string>, takenValues?: Item): Placeholders {
  const known = new Map<string, string>()
  let nameCount = 0
  let valueCount = 0
  let previous: unknown
  if (takenNames) for (const id of Object.keys(takenNames)) known.set(takenNames[id], id)

  const name = (attribute: string): string => {
    let id = known.get(attribute)
    if (id === undefined) {
      do id = placeholder(namePlaceholders, '#n', nameCount++)
      while (takenNames && id in takenNames)
      known.set(attribute, id)
      exp.names ??= {}
      exp.names[id] = attribute
    }
    return id
  }

  const top = (attribute: string): string => {
    if (exp.keys?.includes(attribute)) failKeyInFilter(attribute)
    return name(attribute)
  }

  const exp: Placeholders = {
    names: takenNames && { ...takenNames },
    values: takenValues && { ...takenValues },
    keys: undefined,
    bytes: 0,
    path(path) {
      if (isBareName(path) && isName(path)) return top(path)
      const segments = parsePath(path)
      let text = top(segments[0] as string)
      for (let i = 1; i < segments.length; i++) {
        const segment = segments[i]
        text += typeof segment === 'number' ? `[${segment}]` : `.${name(segment)}`
      }
      return text
    },
    value(value, path, operator) {
      let id: string
      do id = placeholder(valuePlaceholders, ':v', valueCount++)
      while (takenValues && id in takenValues)
      let stored = storable(value, path ?? id, exp)
      if (operator) stored = checkOperand(stored, path ?? id, operator, previous)
      previous = stored
      exp.values ??= {}
      exp.values[id] = stored
      return id
    },
  }
  return exp
}

export const failKeyInFilter = (attribute: string): never =>
  fail('KEY_IN_FILTER', 'is a key of the query, so a filter cannot name it. Move it to keyCondition.', [attribute])
