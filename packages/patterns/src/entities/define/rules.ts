import { fail, type Item } from '@dynaloom/expressions/internal'
import { refuseDefinition } from '../../tables/layout.js'
import type { Field } from './fields.js'

/** Gives the value of an attribute, by the entity's name for it. */
export type Read = (name: string) => any

/** Something that is worked out from an item's attributes. */
export interface Rule {
  /** The attributes that it reads. Undefined when it may read any. */
  from: readonly string[] | undefined
  run(read: Read): any
}

export type Fields = ReadonlyMap<string, Field>

export const sourceField = (fields: Fields, what: string, name: string): Field =>
  fields.get(name) ?? refuseDefinition(`is read by ${what}, but is not an attribute that it can read. Define it.`, name)

/** A rule from a function of the item, or from `{ from, [verb]: function }`. */
export function ruleOf(fields: Fields, what: string, given: any, verb: string): Rule {
  const bare = typeof given === 'function'
  const work = bare ? given : given?.[verb]
  if (typeof work !== 'function' || !(bare || Array.isArray(given.from))) {
    refuseDefinition(`Write ${what} as { from: [attributes], ${verb}: (item) => … }, or as a function.`)
  }
  const from: string[] | undefined = bare ? undefined : [...given.from]
  // With these as its own properties, the view can also be spread.
  const shape = Object.fromEntries(
    (from ?? [...fields.keys()]).map((name) => [sourceField(fields, what, name).name, 0]),
  )
  const get = (read: Read, name: string): unknown => {
    if (Object.hasOwn(shape, name)) return read(name)
    // Such an attribute could change without this being worked out again.
    if (fields.has(name)) fail('INVALID_DEFINITION', `is read by ${what}. Add it to from.`, [name])
    return undefined
  }
  return { from, run: (read) => work(new Proxy(shape, { get: (_, name: string) => get(read, name) }) as Item) }
}

/** The stored attributes that some rules rest on, with derived ones traced back. Undefined stands for all. */
export function sourcesOf(fields: Fields, from: Rule['from']): string[] | undefined {
  const traced = from?.map((name) => fields.get(name)?.derive?.from ?? (fields.get(name)?.derive ? undefined : [name]))
  return traced?.every(Boolean) ? (traced as string[][]).flat() : undefined
}
