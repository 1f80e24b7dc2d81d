import { MAX_SORT_KEY_BYTES } from '../limits.js'
import { isStorableDouble } from '../values/decimal.js'
import type { Tally } from '../values/storable.js'
import type { Item } from '../values/types.js'

/** Makes one part of a prepared request anew, from the values of a call. */
export type Filler = (values: Item, tally: Tally) => unknown

/** A filler, and the values of its slot that are known to pass through it unchanged. */
export interface Part {
  fill: Filler
  /** Its value, if that is always the same primitive. */
  constant: unknown
  slot: string | undefined
  takesText: boolean
  takesNumber: boolean
  takesBoolean: boolean
}

// Text of this length fits any key, whatever its characters.
const SHORT_TEXT = /* @__PURE__ */ Math.floor(MAX_SORT_KEY_BYTES / 3)

/** Give `slot` only if the checks of `fill` turn on nothing but the type and size of that slot's value. */
export function createPart(fill: Filler, slot?: string): Part {
  // The checks are asked once which types they take, so that most calls need not run them.
  const takes = (sample: unknown): boolean => {
    try {
      return slot !== undefined && fill({ [slot]: sample }, { bytes: 0 }) === sample
    } catch {
      return false
    }
  }
  return {
    fill,
    constant: undefined,
    slot,
    takesText: takes('€'.repeat(SHORT_TEXT)),
    takesNumber: takes(1),
    takesBoolean: takes(true),
  }
}

export function constantPart(value: unknown): Part {
  const part = createPart(() => value)
  part.constant = value
  return part
}

export function filled(part: Part, values: Item, tally: Tally): unknown {
  if (part.slot !== undefined) {
    const value = values[part.slot]
    if (typeof value === 'string') {
      if (part.takesText && value.length > 0 && value.length <= SHORT_TEXT) {
        tally.bytes += value.length
        return value
      }
    } else if (typeof value === 'number') {
      tally.bytes++
      if (part.takesNumber && isStorableDouble(value)) return value
    } else if (typeof value === 'boolean' && part.takesBoolean) return value
  }
  return part.constant ?? part.fill(values, tally)
}
