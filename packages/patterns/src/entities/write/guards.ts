import { Condition } from '@dynaloom/expressions'
import { type Segment, valueAt } from '@dynaloom/expressions/internal/paths'
import {
  addNumbers,
  compareScalars,
  equalValues,
  type Item,
  isStorableNumber,
  kindOf,
  membersOf,
  withMembers,
  withoutMembers,
} from '@dynaloom/expressions/internal/values'
import { orUndefined } from '../issues.js'
import type { Bound } from '../values/outlines/sketch.js'

type Path = readonly Segment[]

/** A condition that the library adds to a write, and the same test for an item at hand. */
export interface Guard {
  condition: Condition
  holds(item: Item): boolean
  /** Two guards with one id are the same. */
  id?: string
  /** How many simple guards it is as long as. Default 1. */
  weight?: number
}

/** The attribute is as it was read. With `orMissing`, it may also not be stored. */
export const unchanged = (name: string, stored: unknown, orMissing = false): Guard => ({
  condition:
    stored === undefined
      ? Condition.notExists([name])
      : Condition.or(Condition.eq([name], stored), orMissing && Condition.notExists([name])),
  holds: (item) => (Object.hasOwn(item, name) ? equalValues(stored, item[name]) : orMissing || stored === undefined),
})

/** There is a map or a list at the path, whose members can be changed. */
export const hasType = (path: Path, type: 'M' | 'L'): Guard => ({
  id: JSON.stringify([path, type]),
  weight: 0.5,
  condition: Condition.type(path, type),
  holds: (item) => kindOf(valueAt(item, path)) === type,
})

/** For each comparator, the signs of `value - limit` that pass it. */
const PASSES = { ge: [0, 1], gt: [1], le: [-1, 0], lt: [-1] }

export const isWithin = (value: unknown, bounds: readonly Bound[]): boolean =>
  bounds.every(([comparator, limit]) => PASSES[comparator].includes(Math.sign(compareScalars(value, limit))))

export const upperBounds = (bounds: readonly Bound[] = []): Bound[] =>
  bounds.filter(([comparator]) => comparator === 'le' || comparator === 'lt')

/** A condition cannot add, so `subject + 2 <= 10` is sent as `subject <= 8`. Throws on a limit of over 38 digits. */
const afterAdding = (
  subject: Path | ReturnType<typeof Condition.size>,
  by: unknown,
  bounds: readonly Bound[],
): Condition =>
  Condition.and(
    ...bounds.map(([comparator, limit]) => Condition[comparator](subject as Path, addNumbers(limit, by, -1))),
  )

/**
 * The guard that a number, a length or a size is within the bounds after a change. `whenStored` is DynamoDB's test of a
 * value that is there. `measureAfter` works out the measure here, and is undefined for a value of the wrong type.
 */
function measureWithin(
  path: Path,
  bounds: readonly Bound[],
  whenStored: Condition,
  measureAfter: (stored: unknown) => unknown,
): Guard {
  const fits = (stored: unknown): boolean => {
    const measure = measureAfter(stored)
    return measure !== undefined && isWithin(measure, bounds)
  }
  return {
    condition: Condition.or(whenStored, fits(undefined) && Condition.notExists(path)),
    holds: (item) => fits(valueAt(item, path)),
  }
}

/** Undefined when DynamoDB could not hold a limit of the test. */
export const sumWithin = (path: Path, start: unknown, by: unknown, bounds: readonly Bound[]): Guard | undefined =>
  orUndefined(() => {
    if (!bounds.every(([, limit]) => isStorableNumber(addNumbers(limit, by, -1)))) return
    return measureWithin(path, bounds, afterAdding(path, by, bounds), (stored = start) =>
      kindOf(stored) === 'N' ? addNumbers(stored, by) : undefined,
    )
  })

export const lengthWithin = (path: Path, added: number, bounds: readonly Bound[]): Guard =>
  measureWithin(path, bounds, afterAdding(Condition.size(path), added, bounds), (stored = []) =>
    Array.isArray(stored) ? stored.length + added : undefined,
  )

/** The new size depends on which of the members the set has, so the condition has a case for each. */
const MAX_MEMBERS = 3

/** For more members than that: the size is within the bounds whichever of them the set has. It may fail a valid change. */
function anySizeWithin(path: Path, change: number, bounds: readonly Bound[]): Guard {
  const tests = [0, change].map((by) => afterAdding(Condition.size(path), by, bounds))
  const fits = (size: number): boolean => isWithin(size, bounds) && isWithin(size + change, bounds)
  const whenMissing = isWithin(Math.max(change, 0), bounds)
  return {
    weight: 2,
    condition: Condition.or(Condition.and(...tests), whenMissing && Condition.notExists(path)),
    holds(item) {
      const set = valueAt(item, path)
      return set === undefined ? whenMissing : kindOf(set) === 'SET' && fits(membersOf(set).length)
    },
  }
}

/** For a set of at most 5, to add 'a' is valid if it has 'a' and a size of up to 5, or lacks it and has up to 4. */
export function sizeWithin(path: Path, adding: boolean, operand: unknown, bounds: readonly Bound[]): Guard {
  const members = membersOf(withMembers(undefined, operand))
  if (members.length > MAX_MEMBERS) return anySizeWithin(path, adding ? members.length : -members.length, bounds)
  const cases = Array.from({ length: 2 ** members.length }, (_, bits) => {
    const held = members.filter((_, i) => bits & (1 << i))
    const tests = members.map((member) =>
      held.includes(member) ? Condition.contains(path, member) : Condition.not(Condition.contains(path, member)),
    )
    return Condition.and(
      ...tests,
      afterAdding(Condition.size(path), adding ? members.length - held.length : -held.length, bounds),
    )
  })
  const guard = measureWithin(path, bounds, Condition.or(...cases), (stored = new Set()) =>
    kindOf(stored) === 'SET' ? ((adding ? withMembers : withoutMembers)(stored, members)?.size ?? 0) : undefined,
  )
  return { ...guard, weight: (cases.length * (members.length + 1)) / 3 }
}
