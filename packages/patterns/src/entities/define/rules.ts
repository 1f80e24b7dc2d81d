import { fail } from '@dynaloom/expressions/internal/errors'
import { refuseDefinition } from '../../tables/layout.js'
import type { GivenRule, RuleVerb } from './given.js'

/** Stands for a value that only the stored item can tell. What is worked out from it is unknown too. */
export const UNKNOWN = Symbol()

/** Gives the value of an attribute by the entity's name for it, or `UNKNOWN`. */
export type Read = (name: string) => unknown

/** Something that is worked out from an item's attributes. */
export interface Rule {
  /** The attributes that it reads. Undefined when it may read any. */
  from: readonly string[] | undefined
  run(read: Read): unknown
}

/** The attributes that a rule may read. */
type Sources<Source> = ReadonlyMap<string, Source>

export const sourceField = <Source>(fields: Sources<Source>, what: string, name: string): Source =>
  fields.get(name) ??
  refuseDefinition(
    `is read by ${what}, but is not an attribute that it can read. Define it${name.includes('.') ? ' under derived, with a name that has no dot' : ''}.`,
    name,
  )

/** A rule from a function of the item, or from `{ from, [verb]: function }`. */
export function ruleOf(fields: Sources<unknown>, what: string, given: GivenRule, verb: RuleVerb): Rule {
  const bare = typeof given === 'function'
  const work = bare ? given : given?.[verb]
  if (typeof work !== 'function' || !(bare || Array.isArray(given.from))) {
    return refuseDefinition(`Write ${what} as { from: [attributes], ${verb}: (item) => … }, or as a function.`)
  }
  const from: string[] | undefined = bare ? undefined : [...given.from]
  for (const name of from ?? []) sourceField(fields, what, name)
  // With these as its own properties, the view can also be spread.
  const shape = Object.fromEntries((from ?? [...fields.keys()]).map((name) => [name, 0]))
  const run = (read: Read): unknown => {
    let known = true
    const get = (_: unknown, name: string): unknown => {
      // Such an attribute could change without this being worked out again.
      if (!Object.hasOwn(shape, name))
        return fields.has(name) ? fail('INVALID_DEFINITION', `is read by ${what}. Add it to from.`, [name]) : undefined
      const value = read(name)
      if (value !== UNKNOWN) return value
      // The user's function must not go on with a value that is not one.
      known = false
      throw UNKNOWN
    }
    try {
      const result = work(new Proxy(shape, { get }))
      return known ? result : UNKNOWN
    } catch (error) {
      if (known) throw error
      return UNKNOWN
    }
  }
  return { from, run }
}

/** The stored attributes that some rules rest on, with derived ones traced back. Undefined stands for all. */
export function sourcesOf(fields: Sources<{ derive: Rule | undefined }>, from: Rule['from']): string[] | undefined {
  const traced = from?.map((name) => fields.get(name)?.derive?.from ?? (fields.get(name)?.derive ? undefined : [name]))
  return traced?.every(Boolean) ? (traced as string[][]).flat() : undefined
}
