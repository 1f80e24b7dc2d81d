import { type Item, kindOf, own } from '@dynaloom/expressions/internal/values'
import { ttlSeconds } from '../../keys/common.js'
import { isDate } from '../../keys/part.js'
import { type Layout, refuseDefinition } from '../../tables/layout.js'
import type { Codec } from '../values/codec.js'
import { Mapper } from '../values/mapper.js'
import { outlineOf } from '../values/outline.js'
import { checkPlaces, type Place } from '../values/place.js'
import { type Schema, UNCHECKED, type Verdict } from '../values/schema.js'
import type { Attribute } from './attribute.js'
import type { Rule } from './rules.js'

/** One attribute of an entity, with its options in one form. */
export interface Field {
  name: string
  stored: string
  /** Its place among the entity's fields. */
  position: number
  mapper: Mapper
  /** It is itself a key of the table or an index. */
  isKey: boolean
  hidden: boolean
  readOnly: boolean
  /** Each is given the time of the write. */
  onCreate: ((now: string) => unknown) | undefined
  onUpdate: ((now: string) => unknown) | undefined
  /** What `onCreate` makes is random, so no other write can have made the same. */
  isRandom: boolean
  derive: Rule | undefined
  /** Works out the value from other attributes, when a new item is not given one. */
  fallback: Rule | undefined
}

export type Fields = ReadonlyMap<string, Field>

/** The field for a name that a key or a rule reads. Such names were checked when the entity was defined. */
export const fieldNamed = ({ byName }: { byName: Fields }, name: string): Field => byName.get(name) as Field

/** An attribute of an item or of a class's instance: never one that all objects inherit, such as `constructor`. */
export function attributeOf(item: Item, name: string): unknown {
  const value = item[name]
  return typeof value === 'function' || name === '__proto__' ? own(item, name) : value
}

/** A date in the time to live is stored as seconds, and read as a date unless the schema takes a number. */
const timeToLive = (schema: Schema): Codec => ({
  ordered: true,
  encode: (value) => (isDate(value) ? ttlSeconds(value) : value),
  decode(seconds) {
    const { value, issues } = schema['~standard'].validate(seconds)
    return !issues && kindOf(value) === 'N' ? seconds : new Date(seconds * 1000)
  },
})

export function fieldOf(layout: Layout, name: string, given: Partial<Attribute>): Field {
  if (typeof given?.['~standard']?.validate !== 'function') {
    return refuseDefinition('needs a Standard Schema, such as z.string(), or typed<T>().', name)
  }
  const {
    storedAs = name,
    hidden,
    readOnly,
    onCreate,
    onUpdate,
    codec,
    members,
    each,
    checkOnRead,
  } = given['~options'] ?? {}
  if (typeof storedAs !== 'string' || !storedAs) refuseDefinition('needs a stored name that is not empty.', name)
  const schema = (given['~schema'] ?? given) as Schema
  const whole = codec ?? (storedAs === layout.ttlAttribute ? timeToLive(schema) : undefined)
  const part = whole ? { codec: whole } : members || each ? { members, each } : undefined
  if (part && !whole) checkPlaces([outlineOf(schema)], part, [name])
  return {
    name,
    stored: storedAs,
    position: 0,
    mapper: new Mapper(name, schema, part, checkOnRead !== false),
    isKey: layout.keyAttributes.has(storedAs),
    hidden: !!hidden,
    readOnly: !!readOnly,
    onCreate: onCreate && (() => onCreate()),
    onUpdate: onUpdate && (() => onUpdate()),
    isRandom: !!onCreate && '~random' in onCreate,
    derive: undefined,
    fallback: undefined,
  }
}

/** An attribute that the entity keeps by itself. `validate` sees what is written, but not what is read. */
export function managedField(
  layout: Layout,
  name: string,
  how: Partial<Field>,
  validate = (value: unknown): Verdict => ({ value }),
): Field {
  const standard = { vendor: UNCHECKED, validate }
  return { ...fieldOf(layout, name, { '~standard': standard }), readOnly: true, ...how }
}

/** True when every valid item that the entity wrote has a value for it. */
export const isAlwaysThere = ({ mapper, onCreate, onUpdate }: Field): boolean =>
  mapper.checked ? !!mapper.validate(null).issues && mapper.isRequired : !!(onCreate ?? onUpdate) || mapper.isRequired

export const placeOf = ({ stored, mapper }: Field): Place => ({
  path: [stored],
  outline: mapper.outline,
  part: mapper.part,
})
