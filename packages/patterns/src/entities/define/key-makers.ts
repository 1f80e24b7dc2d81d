import { own } from '@dynaloom/expressions/internal/values'
import { compilePattern, type Pattern, slotText } from '../../keys/pattern.js'
import { indexOf, type Layout, refuseDefinition } from '../../tables/layout.js'
import type { Field, Fields } from './fields.js'
import type { GivenKey, GivenKeys, GivenRule } from './given.js'
import { type Read, type Rule, ruleOf, sourceField, sourcesOf, UNKNOWN } from './rules.js'

/** How an entity gets the value of one key attribute of the table or an index. `run` gives undefined for no key. */
export interface KeyMaker extends Rule {
  attribute: string
  pattern?: Pattern
  /** The source of the user's function, which tells one such maker from another. */
  text?: string
  /** The attribute that it is a copy of. */
  copy?: Field
  /** The rules of a sparse index: there is a key only when all hold. */
  when: Rule[]
  /** What it and those rules rest on. Undefined stands for all attributes. */
  sources: readonly string[] | undefined
}

type Making = Omit<KeyMaker, 'attribute' | 'when' | 'sources'>

export function visible(field: Field, what: string): Field {
  if (field.mapper.codec?.opaque)
    refuseDefinition(`has an opaque codec, so ${what} cannot use it. Derive a value.`, field.name)
  return field
}

const copying = (copy: Field): Making => ({
  copy,
  from: [copy.name],
  run(read) {
    const value = read(copy.name)
    return value === UNKNOWN ? value : copy.mapper.write(value)
  },
})

const filling = (pattern: Pattern): Making => ({
  pattern,
  from: pattern.slots.map((slot) => slot.name),
  run(read) {
    let key = pattern.head
    let known = true
    for (const slot of pattern.slots) {
      const value = read(slot.name)
      // A template that lacks a part gives no key, whatever its other parts are.
      if (value == null) return
      if (value === UNKNOWN) known = false
      else key += slotText(slot, value) + slot.after
    }
    return known ? key : UNKNOWN
  },
})

const calling = (fields: Fields, what: string, { from, run }: Rule): Making => ({
  from,
  run(read) {
    const values: unknown[] = []
    const key = run((name) => {
      visible(fields.get(name) as Field, what)
      const value = read(name)
      values.push(value)
      return value
    })
    // A missing part that went into a template literal, unless a value that is there holds the same word.
    const shows = (value: unknown): boolean =>
      value == null &&
      new RegExp(`(?<![a-z])${value}(?![a-z])`).test(String(key)) &&
      !values.some((other) => typeof other === 'string' && other.toLowerCase().includes(`${value}`))
    return typeof key === 'string' && values.some(shows) ? undefined : key
  },
})

function making(layout: Layout, fields: Fields, attribute: string, given: GivenKey | undefined): Making {
  const what = `the key "${attribute}"`
  const type = layout.keyAttributes.get(attribute)?.type
  if (!type) refuseDefinition('is in keys, but is not a key attribute of the table or its indexes.', attribute)
  const members: { '~pattern'?: Pattern; attribute?: string; value?: unknown } = Object(given)
  const pattern = typeof given === 'string' ? compilePattern(given, true) : members['~pattern']
  if (pattern && type === 'S') return filling(pattern)
  const copied = pattern ? /^\{([^{}:]+)\}$/.exec(pattern.source)?.[1] : members.attribute
  if (copied) return copying(sourceField(fields, what, copied))
  if (pattern) refuseDefinition('is not a string, so it cannot have a template. Use { attribute }.', attribute)
  return {
    ...calling(fields, what, ruleOf(fields, what, given as GivenRule, 'value')),
    text: String(members.value ?? given),
  }
}

export interface Tag {
  attribute: string
  value: string
}

/** The maker of each key attribute that the entity writes. */
export function keyMakers(layout: Layout, fields: Fields, tag: Tag | undefined, definition: GivenKeys) {
  const [keys, sparse] = [definition.keys ?? {}, definition.sparse ?? {}]
  const makers = new Map<string, KeyMaker>()
  const add = (attribute: string, how: Making): void => {
    if (makers.has(attribute)) refuseDefinition('is an attribute or the tag, so it needs no entry in keys.', attribute)
    const what = `the key "${attribute}"`
    for (const name of how.from ?? []) visible(sourceField(fields, what, name), what)
    makers.set(attribute, { ...how, attribute, when: [], sources: sourcesOf(fields, how.from) })
  }
  for (const field of fields.values()) if (field.isKey) add(field.stored, copying(field))
  if (tag && layout.keyAttributes.has(tag.attribute)) {
    add(tag.attribute, filling({ source: tag.value, head: tag.value, slots: [] }))
  }
  const free = Object.keys(keys).filter((attribute) => keys[attribute] !== undefined)
  for (const attribute of free) add(attribute, making(layout, fields, attribute, own(keys, attribute)))

  const indexes = [layout.primary, ...layout.indexes]
  const joined = indexes.filter((index) => index.keys.every((key) => makers.has(key)))
  for (const index of indexes) {
    const lacking = index.keys.find((key) => !makers.has(key))
    const stray = free.some((key) => index.keys.includes(key) && !joined.some((other) => other.keys.includes(key)))
    if (lacking && (stray || !index.name)) {
      refuseDefinition(
        `is a key of ${index.name ? `the index "${index.name}"` : 'the table'}. Add it to keys.`,
        lacking,
      )
    }
  }

  for (const name of Object.keys(sparse)) {
    const index = indexOf(layout, name)
    const rule = ruleOf(fields, `the sparse index "${name}"`, sparse[name], 'when')
    // Only a key that serves no other index can be taken away.
    const removable = free.filter((key) => joined.filter((other) => other.keys.includes(key)).every((i) => i === index))
    if (!removable.some((key) => index.keys.includes(key))) {
      refuseDefinition(`The sparse index "${name}" needs an entry in keys that no other index shares.`)
    }
    for (const key of removable) {
      const maker = makers.get(key) as KeyMaker
      maker.when.push(rule)
      maker.sources = sourcesOf(fields, maker.from && rule.from && [...maker.from, ...rule.from])
    }
  }
  return makers
}

/** The key that an item has, `UNKNOWN`, or undefined for none. */
export function makeKey(maker: KeyMaker, read: Read): unknown {
  let known = true
  for (const rule of maker.when) {
    const holds = rule.run(read)
    if (!holds) return
    known &&= holds !== UNKNOWN
  }
  if (known) return maker.run(read) ?? undefined
  return maker.pattern?.slots.some(({ name }) => read(name) == null) ? undefined : UNKNOWN
}

/** True when the maker's key is an attribute of the entity, and so is written as one. */
export const isDirect = (maker: KeyMaker): boolean => maker.copy?.stored === maker.attribute
