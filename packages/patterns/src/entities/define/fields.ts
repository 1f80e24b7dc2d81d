import { fail, type Item, kindOf, own } from '@dynaloom/expressions/internal'
import { ttlSeconds } from '../../keys/common.js'
import { isDate } from '../../keys/part.js'
import { type Layout, refuseDefinition } from '../../tables/layout.js'
import { type Attribute, typed, UNCHECKED } from './attribute.js'
import type { Codec } from './codec.js'
import type { Rule } from './rules.js'

/** What a Standard Schema answers. */
export interface Verdict {
  value?: any
  issues?: readonly { message: string; path?: readonly any[] }[]
}

/** One attribute of an entity, with its options in one form. */
export interface Field {
  name: string
  stored: string
  /** Its place among the entity's fields. */
  position: number
  schema: unknown
  validate(value: unknown): Verdict
  /** False when the schema accepts anything, and so says nothing of whether the attribute is there. */
  checked: boolean
  checkOnRead: boolean
  /** It is itself a key of the table or an index. */
  isKey: boolean
  hidden: boolean
  readOnly: boolean
  /** Each is given the time of the write. */
  onCreate: ((now: string) => unknown) | undefined
  onUpdate: ((now: string) => unknown) | undefined
  codec: Codec | undefined
  derive: Rule | undefined
  /** What the schema makes of `undefined`, once it has been asked. */
  absent: Verdict | undefined
}

/** An attribute of an item or of a class's instance: never one that all objects inherit, such as `constructor`. */
export function attributeOf(item: Item, name: string): any {
  const value = item[name]
  return typeof value === 'function' || name === '__proto__' ? own(item, name) : value
}

// Valibot, ArkType and Joi quote the value that they refuse, and a path can hold the keys of a record.
const WITHHELD: Verdict = { issues: [{ message: 'does not fit its schema. The value is secret, so no more is said.' }] }

export function fieldOf(layout: Layout, name: string, schema: Partial<Attribute>): Field {
  const standard = schema?.['~standard']
  if (typeof standard?.validate !== 'function') {
    return refuseDefinition('needs a Standard Schema, such as z.string(), or typed<T>().', name)
  }
  const { storedAs = name, hidden, readOnly, onCreate, onUpdate, codec, checkOnRead } = schema['~options'] ?? {}
  if (typeof storedAs !== 'string' || !storedAs) refuseDefinition('needs a stored name that is not empty.', name)
  const validate = (value: unknown): Verdict => {
    const verdict = standard.validate(value)
    if (!verdict.then) return codec?.secret && verdict.issues && value != null ? WITHHELD : verdict
    verdict.catch(() => {})
    return fail('INVALID_DEFINITION', 'has a schema that is async, or that threw. Make it synchronous.', [name])
  }
  const timeToLive: Codec = {
    ordered: true,
    encode: (value) => (isDate(value) ? ttlSeconds(value) : value),
    decode(seconds) {
      const { value, issues } = validate(seconds)
      return !issues && kindOf(value) === 'N' ? seconds : new Date(seconds * 1000)
    },
  }
  const checked = (standard as Item).vendor !== UNCHECKED
  return {
    name,
    stored: storedAs,
    position: 0,
    schema: schema['~schema'] ?? schema,
    validate,
    checked,
    checkOnRead: checked && checkOnRead !== false,
    isKey: layout.keyAttributes.has(storedAs),
    hidden: !!hidden,
    readOnly: !!readOnly,
    onCreate: onCreate && (() => onCreate()),
    onUpdate: onUpdate && (() => onUpdate()),
    codec: codec ?? (storedAs === layout.ttlAttribute ? timeToLive : undefined),
    derive: undefined,
    absent: undefined,
  }
}

/** An attribute that the entity keeps by itself. */
export const managedField = (layout: Layout, name: string, how: Partial<Field>, start?: () => unknown): Field => ({
  ...fieldOf(layout, name, typed(start as () => unknown)),
  readOnly: true,
  ...how,
})

/** What an attribute that is not stored stands for. DynamoDB stores no empty set, so a set that is missing is empty. */
export function whenMissing(field: Field): Verdict {
  const verdict = field.validate(undefined)
  if (!verdict.issues && kindOf(verdict.value) !== 'SET') return verdict
  const empty = field.validate(new Set())
  return !empty.issues && kindOf(empty.value) === 'SET' ? empty : verdict
}

/** One value of the attribute's default. Asking again and again would be slow, where the schema refuses. */
export function sampleDefault(field: Field): any {
  field.absent ??= field.validate(undefined)
  return field.absent.issues ? undefined : field.absent.value
}

/** True when every valid item that the entity wrote has a value for it. */
export const isAlwaysThere = (field: Field): boolean =>
  field.checked
    ? !!field.validate(null).issues && isRequired(field)
    : !!(field.onCreate ?? field.onUpdate) || isRequired(field)

/** True when an item is not whole without it. */
export const isRequired = (field: Field): boolean => sampleDefault(field) !== undefined || !!field.absent?.issues

function converted(field: Field, way: 'encode' | 'decode', value: unknown): any {
  try {
    return (field.codec as Codec)[way](value)
  } catch (cause) {
    const code = (cause as Item)?.code === 'DECRYPTION_FAILED' ? 'DECRYPTION_FAILED' : 'INVALID_VALUE'
    return fail(code, `cannot be ${way}d. ${(cause as Error)?.message}`, [field.name])
  }
}

/** A value as it is stored. Undefined for an empty set, which is stored by leaving it out. */
export function encode(field: Field, value: any): any {
  const stored = field.codec && value != null ? converted(field, 'encode', value) : value
  return typeof stored === 'object' && stored?.size === 0 && kindOf(stored) === 'SET' ? undefined : stored
}

/** A value as it would be read back, so that a key or a marker is the same whether it is made before or after that. */
export const roundTripped = (field: Field, value: unknown): any =>
  field.codec && !field.codec.opaque && value != null ? decode(field, converted(field, 'encode', value)) : value

export const decode = (field: Field, stored: unknown): any =>
  field.codec && stored != null ? converted(field, 'decode', stored) : stored
