import { fail } from '@dynaloom/expressions/internal/errors'
import type { Segment } from '@dynaloom/expressions/internal/paths'
import { MAX_DEPTH } from '@dynaloom/expressions/internal/requests'
import { type Item, own } from '@dynaloom/expressions/internal/values'
import { type Codec, usesKey } from './codec.js'
import { optionFor, storedForm } from './forms.js'
import { memberOf, type Outline, outlineOf } from './outline.js'
import { codecOf, type Part, partAt } from './parts.js'
import type { Schema } from './schema.js'

/** An attribute, or a place inside one. */
export interface Place {
  /** Its path in the stored item. */
  path: readonly Segment[]
  /** Undefined where the schema does not show it. */
  outline: Outline | undefined
  /** Undefined where nothing in it has a codec or another name. */
  part: Part | undefined
}

/** The place of a member. Undefined inside a value that has a codec, which DynamoDB cannot see into. */
export function placeIn({ path, outline, part }: Place, segment: Segment): Place | undefined {
  if (part?.codec) return
  const named: Part | undefined = own(part?.members ?? {}, segment)
  // The stored name of another member has no place of its own.
  if (!named && Object.values(part?.members ?? {}).some((member) => member?.storedAs === segment)) return
  const inner = partAt(part, segment)
  return {
    path: [...path, (typeof segment === 'string' && named?.storedAs) || segment],
    outline: outline && memberOf(outline, segment),
    part: inner && (inner.codec || inner.members || inner.each) ? inner : undefined,
  }
}

/** The outlines that a value may have, with each union taken apart. */
const choicesOf = (outline: Outline, depth = 0): Outline[] =>
  outline.options && depth < MAX_DEPTH
    ? outline.options().flatMap((option) => choicesOf(outlineOf(option), depth + 1))
    : [outline]

/** Throws for options that no place in the value would get. A secret could otherwise be stored in the clear. */
export function checkPlaces(
  outlines: readonly Outline[],
  { members = {}, each }: Part,
  path: readonly Segment[],
): void {
  const choices = outlines.flatMap((outline) => choicesOf(outline))
  if (choices.some(({ kind }) => kind === 'any' || kind === 'unknown')) return
  const check = (schemas: (Schema | undefined)[], part: Part, segment: Segment, problem: string): void => {
    const found = schemas.filter((schema) => schema !== undefined).map((schema) => outlineOf(schema))
    if (found.length === 0) fail('INVALID_DEFINITION', problem, [...path, segment])
    checkPlaces(found, part, [...path, segment])
  }
  for (const [name, part = {}] of Object.entries(members)) {
    const schemas = choices.map(
      ({ kind, members: declared = {}, element }) =>
        own(declared, name) ?? (kind === 'list' || kind === 'set' ? undefined : element),
    )
    check(
      schemas,
      part,
      name,
      'has options, but is not a member. Check its spelling. For the elements of a list, use each.',
    )
  }
  // ArkType and Joi do not show the elements of a list.
  if (!each || choices.some(({ kind, element }) => kind === 'list' && !element)) return
  check(
    choices.map(({ element }) => element),
    each,
    0,
    'has options, but there is no list, set or record. For an object, use members.',
  )
}

/** True for a set of dates that are stored as text, which another program may have written in another way. */
export function isSetOfDates({ outline, part }: Place): boolean {
  const set = part ? undefined : optionFor(outline, new Set())
  return set?.kind === 'set' && !!set.element && outlineOf(set.element).kind === 'date'
}

export const codecAt = ({ part }: Place): Codec | undefined => part && codecOf(part)

/** A value for a place, as it is stored. */
export function storedAt(place: Place, value: unknown, key?: Item): unknown {
  const codec = codecAt(place)
  const content = storedForm(place.outline, value, place.part)
  if (!codec || content == null) return content
  return usesKey(codec) ? codec.encode(content, key) : codec.encode(content)
}
