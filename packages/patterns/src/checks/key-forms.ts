import type { Field } from '../entities/define/fields.js'
import type { KeyMaker } from '../entities/define/key-makers.js'
import type { Model } from '../entities/define/model.js'
import { partText } from '../keys/part.js'
import { textOrNothing, valuesBehind } from '../keys/part-values.js'
import type { Pattern, Slot } from '../keys/pattern.js'

/** The primary keys that an entity can make. */
export interface KeyForm {
  /** One for each attribute of the primary key. */
  patterns: Pattern[]
  /** Some values to try for a part. */
  samples(slot: Slot): readonly unknown[]
  /** The values that the part can have, among those behind what was read from a key. */
  valuesOf(slot: Slot, read: unknown): unknown[]
}

const DAY = '2026-01-02'
const MOMENT = '2026-01-02T00:00:00.000Z'

/** A UUID of version 4 and of 7, a ULID and a KSUID, which end in `last`. */
const idsEndingIn = (last: number): string[] => [
  `00000000-0000-4000-8000-00000000000${last}`,
  `00000000-0000-7000-8000-00000000000${last}`,
  `${last}`.padStart(26, '0'),
  `${last}`.padStart(27, '0'),
]

const commonValues = (): unknown[] => [
  ...['a', 'abc', 'abcdefgh', 'A', '1', 1, 2026, 1n, true],
  ...['a@example.com', DAY, MOMENT, new Date(MOMENT), ...idsEndingIn(0)],
]

/** A key that is a copy of an attribute, as a template of one part. Undefined when a codec or a function makes it. */
function patternOf({ pattern, copy }: KeyMaker): Pattern | undefined {
  if (!copy || copy.mapper.codec) return pattern
  const { name } = copy
  const write = (value: unknown): string => partText(value, name)
  const slot: Slot = { name, kind: 'text', after: '', reserved: undefined, verbatim: false, write, read: String }
  return { source: `{${name}}`, head: '', slots: [slot] }
}

/** Values that an attribute is known to take, and whether those are all that may be assumed of it. */
function knownValues({ name, mapper, isRandom }: Field, side: number): [values: unknown[], closed: boolean] {
  const takes = (value: unknown): boolean => !mapper.validate(value).issues
  // Two entities never draw the same random id, and nor does one draw a word of the other's template.
  if (isRandom) return [idsEndingIn(side).filter(takes), true]
  // A schema that refuses a value tends to list those that it takes, which is the one way into any library's enums.
  const listed = mapper.validate('\0').issues?.flatMap(({ message }) => message.match(/[\w.-]+/g) ?? []) ?? []
  const values = [...commonValues(), ...listed, ...listed.map(Number)].filter(takes)
  // Where no value can be found, one stands in that only an attribute of the same name has too.
  return values.length > 0 ? [values, !mapper.checked] : [[`<${name}>`], false]
}

/** Undefined when the definition does not show the form of its keys. `side` is 1 or 2, to tell two entities' ids apart. */
export function keyFormOf(model: Model, side: number): KeyForm | undefined {
  const patterns = model.primary.flatMap((maker) => patternOf(maker) ?? [])
  // An entity that is given its whole key as it is stored leaves the form to its caller.
  if (patterns.length < model.primary.length || model.primary.every(({ copy }) => copy)) return
  const fields = model.fields.filter(({ name }) => model.primary.some(({ from }) => from?.includes(name)))
  const known = new Map(fields.map((field) => [field.name, knownValues(field, side)]))
  const samples = (slot: Slot): unknown[] => known.get(slot.name)?.[0] ?? []
  return {
    patterns,
    // A number that fills its pad is also the text of one that has none.
    samples: (slot) => (slot.kind === 'pad' ? [...samples(slot), 10n ** BigInt((slot.width ?? 1) - 1)] : samples(slot)),
    valuesOf(slot, read) {
      const text = textOrNothing(slot, read)
      if (!text) return []
      const sampled = samples(slot).filter((value) => textOrNothing(slot, value) === text)
      if (known.get(slot.name)?.[1]) return sampled
      const mapper = model.byName.get(slot.name)?.mapper
      // A schema may transform what it takes, and the key is made of the result.
      const comesOut = (value: unknown): boolean => {
        const verdict = mapper?.validate(value)
        return !verdict?.issues && textOrNothing(slot, verdict?.value) === text
      }
      const standIn = sampled.filter((value) => value === `<${slot.name}>`)
      return [...standIn, ...valuesBehind(slot, read).filter(comesOut)]
    },
  }
}
