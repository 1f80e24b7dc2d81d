import type { Segment } from '@dynaloom/expressions/internal/paths'
import { assign, type Item, isPlain, kindOf, own, tagOf } from '@dynaloom/expressions/internal/values'
import { usualText } from './dates.js'
import { optionFor } from './forms.js'
import { isUnknownTo, memberOf, type Outline } from './outline.js'
import { pairElements, predecessorsOf, sourcesOf } from './pairing.js'
import { isSame, namedMembers, shapedLike, storedMembers } from './same.js'

// What a write does not change, it must not touch. Suppose a save changes one member of a map. The schema would transform
// the others again, and drop those that it does not know: `keptParts` undoes that. And the others have been through a
// read, which may have rounded them: `withStoredParts` puts their stored forms back.

const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || tagOf(value) === 'Set'

const elementsOf = (value: unknown): unknown[] => (isList(value) ? [...value] : [])

/** How far a schema's output is taken, for the parts that did not change. */
interface Taking {
  /** A number that the schema could only take as a double loses its other digits. */
  rounds?: boolean
  /** They are transformed again. Only digits, and the members that the schema does not know, are kept. */
  transforms?: boolean
}

/** `old` is undefined when it is the value itself. */
function inList(old: unknown[] | undefined, value: unknown[], output: unknown[], taking: Taking): unknown[] {
  if (value.length !== output.length) return !taking.transforms && (!old || isSame(old, value)) ? value : output
  const was = old ? predecessorsOf(pairElements(old, value)).map((position = -1) => old[position]) : value
  const sources = sourcesOf(value, output, (i) => !old || isSame(was[i], value[i]))
  return output.map((made, i) => {
    const source = sources ? sources[i] : i
    return source === undefined ? made : keptParts(was[source], value[source], made, taking)
  })
}

/**
 * A schema's `output` for `value`, except in the parts that are equal to those of `old`. Those were transformed when they
 * were written, and must not be again, nor be dropped because the schema does not know them.
 */
export function keptParts(old: unknown, value: unknown, output: unknown, taking: Taking = {}): unknown {
  if (value === output) return output
  if (isList(value) && isList(output)) {
    const list = inList(old === value ? undefined : elementsOf(old), [...value], [...output], taking)
    return Array.isArray(output) ? list : new Set(list)
  }
  const [members, made] = [namedMembers(value), namedMembers(output)]
  if (members && made) {
    const before = old === value ? members : (namedMembers(old) ?? {})
    const result = { ...made }
    for (const [name, member] of Object.entries(members)) {
      const was = own(before, name)
      const kept =
        own(made, name) === undefined && isSame(was, member) ? member : keptParts(was, member, own(made, name), taking)
      if (kept !== undefined) assign(result, name, kept)
    }
    return shapedLike(output, result)
  }
  const lostDigits =
    !taking.rounds &&
    typeof output === 'number' &&
    kindOf(value) === 'N' &&
    output === Number(value) &&
    !isSame(value, output)
  const sameType = typeof value === typeof output && Object(value).constructor === Object(output).constructor
  return lostDigits || (!taking.transforms && sameType && isSame(old, value)) ? value : output
}

/** What is kept of an old value besides the parts that did not change. */
export interface Keeping {
  /** The members of an object that its schema does not know, although the new value lacks them. */
  undeclared?: boolean
  /** Nothing that is missing: a default that was only read is stored too. */
  storesDefaults?: boolean
  /** No member that the new value lacks, since it is another value than the old. */
  replaced?: boolean
}

/** The same for a set. Several long numbers, or several texts of one date, may have been read as one member. */
function withStoredMembers(next: Set<unknown>, read: Set<unknown>, stored: Set<unknown>): Set<unknown> {
  const asRead = (member: unknown): unknown => {
    if (kindOf(member) === 'N') return Number(member)
    return read.has(member) ? member : usualText(member)
  }
  const kept = [...stored].filter((member) => read.has(asRead(member)) && next.has(asRead(member)))
  const replaced = new Set(kept.map(asRead))
  return new Set([...[...next].filter((member) => !replaced.has(member)), ...kept])
}

/** `next`, with the parts of `stored` in place of those that are still as they were `read`. */
export function withStoredParts(
  declared: Outline | undefined,
  next: unknown,
  read: unknown,
  stored: unknown,
  keeping: Keeping,
): unknown {
  if (stored === undefined) return keeping.storesDefaults || !isSame(next, read) ? next : undefined
  if (Array.isArray(next) && Array.isArray(read) && Array.isArray(stored) && read.length === stored.length) {
    const outline = optionFor(declared, next)
    const pairs = pairElements(read, next)
    return predecessorsOf(pairs).map((was, i) => {
      if (was === undefined || was >= read.length) return next[i]
      // An element that is like no other may still share values with the one whose place it took.
      const kept = pairs[i] === undefined ? { storesDefaults: true, replaced: true } : keeping
      return withStoredParts(outline && memberOf(outline, i), next[i], read[was], stored[was], kept)
    })
  }
  if (next instanceof Set && read instanceof Set && stored instanceof Set) {
    return isSame(next, read) ? stored : withStoredMembers(next, read, stored)
  }
  const [members, before, old] = [storedMembers(next), storedMembers(read), namedMembers(stored)]
  if (!members || !before || !old) return isSame(next, read) ? stored : next
  const outline = optionFor(declared, next)
  // Another option of a union has other members.
  const replaced = keeping.replaced || (declared?.kind === 'union' && optionFor(declared, read) !== outline)
  const result: Item = {}
  for (const name of Object.keys({ ...old, ...members })) {
    let kept = own(members, name)
    if (kept !== undefined) {
      kept = withStoredParts(outline && memberOf(outline, name), kept, own(before, name), own(old, name), keeping)
    } else if (!replaced && !Object.hasOwn(members, name)) {
      // The user cannot have meant to remove a member that the read did not show.
      const unseen = !Object.hasOwn(before, name) || (keeping.undeclared && isUnknownTo(outline, name))
      if (unseen) kept = old[name]
    }
    if (kept !== undefined) assign(result, name, kept)
  }
  return isPlain(stored) ? result : shapedLike(next, result)
}

/** Content with the defaults that a read of it gives. With `path`, only those that are on the way to that place. */
export function withDefaults(content: unknown, read: unknown, path?: readonly Segment[]): unknown {
  if (content === undefined) return read
  if (path?.length === 0 || !(Array.isArray(content) ? Array.isArray(read) : isPlain(content) && isPlain(read)))
    return content
  const [members, defaults] = [content as Item, read as Item]
  const filled = (path?.slice(0, 1) ?? Object.keys(defaults)).flatMap((name) => {
    const member = withDefaults(own(members, name), own(defaults, name), path?.slice(1))
    return member === own(members, name) ? [] : [[name, member]]
  })
  if (filled.length === 0) return content
  return Array.isArray(content)
    ? Object.assign([...content], Object.fromEntries(filled))
    : { ...members, ...Object.fromEntries(filled) }
}
