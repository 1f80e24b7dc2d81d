import { type Segment, valueAt } from '@dynaloom/expressions/internal/paths'
import { applyWrites } from '@dynaloom/expressions/internal/resolvers'
import {
  assign,
  bytesOf,
  isBinary,
  isMap,
  isPlain,
  kindOf,
  mapValues,
  membersOf,
  own,
  readNumber,
  storable,
} from '@dynaloom/expressions/internal/values'
import { isDate } from '../../keys/part.js'
import { asDate, dateText } from './dates.js'
import { isDeclared, memberOf, type Outline, outlineOf, showsDates, showsFallback, whenMissing } from './outline.js'
import { type Part, partAt, takesContent } from './parts.js'
import { isSame, namedMembers, shapedLike } from './same.js'
import { issuePath, type Verdict } from './schema.js'

// DynamoDB does not keep whether a value was a number or a bigint, an object or a Map, a Buffer or other bytes, and it
// has no empty set and no date. The schema's outline says which form to give back.

declare const Buffer: { from(bytes: Uint8Array): Uint8Array } | undefined

const KINDS_HELD: Partial<Record<Outline['kind'], string>> = {
  number: 'N',
  bigint: 'N',
  list: 'L',
  set: 'SET',
  object: 'M',
  record: 'M',
  map: 'M',
}

/** A quick test, by the value's type and by members such as a discriminator, which keeps nested unions linear. */
function mayFollow(option: Outline, value: unknown): boolean {
  if ((KINDS_HELD[option.kind] ?? kindOf(value)) !== kindOf(value)) return false
  if (option.kind !== 'object' || !isPlain(value)) return true
  return Object.entries(option.members ?? {}).every(([name, schema]) => {
    const member = outlineOf(schema)
    return member.kind !== 'scalar' || own(value, name) === undefined || !member.validate(value[name]).issues
  })
}

export const optionsFor = ({ options }: Outline, value: unknown): Outline[] =>
  (options?.() ?? []).map((schema) => outlineOf(schema)).filter((option) => mayFollow(option, value))

/** The option of a union that a value in the schema's form follows. Any other outline is its own option. */
export function optionFor(outline: Outline | undefined, value: unknown): Outline | undefined {
  if (outline?.kind !== 'union') return outline
  const options = optionsFor(outline, value)
  return optionFor(options.length > 1 ? options.find((option) => !option.validate(value).issues) : options[0], value)
}

/** Another JavaScript value that is stored in the same way. */
function otherForm(value: unknown): unknown {
  const kind = kindOf(value)
  if (kind === 'N') return Number.isInteger(value) ? BigInt(value as number) : Number(value)
  if (kind === 'S') return asDate(value)
  if (value instanceof Set) return new Set([...value].map(otherForm))
  if (kind === 'B' && typeof Buffer !== 'undefined') return Buffer.from(value as Uint8Array)
  return isPlain(value) ? new Map(Object.entries(value)) : value
}

/** For a schema that shows nothing: the value with another form in each place that it refuses, if it takes that. */
export function guessedForm({ validate }: Outline, value: unknown): unknown {
  const item = { value }
  const places = new Map<string, Segment[]>()
  for (const issue of validate(value).issues ?? []) {
    const path = ['value', ...issuePath(issue)]
    while (valueAt(item, path) === undefined && path.length > 1) path.pop()
    places.set(path.join('\0'), path)
  }
  if (places.size === 0) return value
  const writes = [...places.values()].map((path) => [path, otherForm(valueAt(item, path))] as const)
  // Some schemas of objects take a Map for an object with no members. A schema of Maps refuses that object.
  const hollow = writes.map(([path, form]) => [path, form instanceof Map ? {} : form] as const)
  try {
    const guess = applyWrites(item, writes).value
    const mistaken = writes.some(([, form]) => form instanceof Map) && !validate(applyWrites(item, hollow).value).issues
    return mistaken || validate(guess).issues ? value : guess
  } catch {
    return value
  }
}

const isEmptySet = (value: unknown): boolean => value instanceof Set && value.size === 0

/** What a member that is declared as a set reads as when it is not stored. Undefined for any other member. */
function missingSet(outline: Outline | undefined, name: string): Verdict | undefined {
  const member = outline && isDeclared(outline, name) ? memberOf(outline, name) : undefined
  return member && optionFor(member, new Set())?.kind === 'set' ? whenMissing(member) : undefined
}

/** True when a union takes the value as it is, and does not drop a member that one of the options is there for. */
function takesAsItIs(union: Outline, options: readonly Outline[], value: unknown): boolean {
  const { value: output, issues } = union.validate(value)
  if (issues) return false
  // A fallback takes anything, and would hide that a part is in the wrong form.
  if (
    typeof value === 'object' ? showsFallback(union) : [union, ...options].some(({ fallsBack }) => fallsBack?.(value))
  )
    return false
  const dropped = isPlain(value) && isPlain(output) ? Object.keys(value).filter((name) => !(name in output)) : []
  return !dropped.some((name) => options.some((option) => isDeclared(option, name)))
}

/** Shows where a value has bigints, which `isSame` does not tell from numbers. */
const bigintsIn = (value: unknown): string =>
  typeof value === 'object' && value
    ? `[${(value instanceof Set || value instanceof Map ? [...value.values()] : Object.values(value)).map(bigintsIn)}]`
    : `${typeof value === 'bigint'}`

function unionForm(union: Outline, value: unknown): unknown {
  const options = optionsFor(union, value)
  // The option that needs no conversion wins: a number over a bigint, and text over a date.
  const isAmbiguous = typeof value !== 'object' || union.preprocessed || (options.length > 1 && showsDates(union))
  if (isAmbiguous && takesAsItIs(union, options, value)) return value
  const partial: unknown[] = []
  for (const option of options) {
    const form = schemaForm(option, value)
    if (options.length === 1 || !option.validate(form).issues) return form
    if (isPlain(value) && Object.keys(value).every((name) => isDeclared(option, name))) partial.push(form)
  }
  // Under a projection no option is whole. Those that have all its members must then agree.
  return partial.length > 0 &&
    partial.every((form) => isSame(form, partial[0]) && bigintsIn(form) === bigintsIn(partial[0]))
    ? partial[0]
    : value
}

/** A value that was read from DynamoDB, in the form that the schema takes. */
export function schemaForm(outline: Outline | undefined, value: unknown): unknown {
  if (!outline) return value
  const { kind, element } = outline
  if (kind === 'unknown') return guessedForm(outline, value)
  if (kind === 'date') return asDate(value)
  if (kind === 'union') return unionForm(outline, value)
  if (KINDS_HELD[kind] !== kindOf(value)) return value
  if (kind === 'number') return Number(value)
  if (kind === 'bigint') return Number.isInteger(value) ? BigInt(value as number) : value
  if (Array.isArray(value)) return value.map((member, i) => schemaForm(memberOf(outline, i), member))
  if (value instanceof Set)
    return new Set([...value].map((member) => schemaForm(element && outlineOf(element), member)))
  const stored = namedMembers(value)
  if (!stored) return value
  const members = mapValues(stored, (member, name) => schemaForm(memberOf(outline, name), member))
  for (const name of Object.keys(outline.members ?? {})) {
    const missing = own(members, name) === undefined ? missingSet(outline, name)?.value : undefined
    if (isEmptySet(missing)) assign(members, name, missing)
  }
  return kind === 'map' ? new Map(Object.entries(members)) : members
}

/** Part of a value in its schema's `form`, but with no member added and no digit lost. */
export function withTypesOf(declared: Outline | undefined, form: unknown, value: unknown): unknown {
  const outline = optionFor(declared, form)
  const inner = (member: unknown, segment: Segment, typed: unknown): unknown =>
    withTypesOf(outline && memberOf(outline, segment), typed, member)
  if (Array.isArray(form) && Array.isArray(value)) {
    // DynamoDB closes the gaps in a projected list, so in part of a tuple a position tells nothing.
    if (outline?.members && outline.validate(form).issues) return value
    return value.map((member, i) => inner(member, i, form[i]))
  }
  const [typed, members] = [namedMembers(form), namedMembers(value)]
  if (!typed || !members) return typeof form === 'number' ? value : form
  return shapedLike(
    form,
    mapValues(members, (member, name) => inner(member, name, own(typed, name))),
  )
}

/** A value of the schema as content: with its dates as text, and without the empty sets that `schemaForm` puts back. */
export function storedForm(declared: Outline | undefined, value: unknown, part?: Part): unknown {
  if (typeof value !== 'object' || declared?.plain || declared?.kind === 'any' || !takesContent(part)) return value
  if (isDate(value)) return dateText(value)
  const outline = optionFor(declared, value)
  const inner = (member: unknown, segment: Segment): unknown =>
    storedForm(outline && memberOf(outline, segment), member, partAt(part, segment))
  if (Array.isArray(value)) return value.map(inner)
  if (value instanceof Set) return new Set([...value].map(inner))
  const members = namedMembers(value)
  const hasOtherKeys = value instanceof Map && [...value.keys()].some((key) => typeof key !== 'string')
  if (!members || hasOtherKeys) return value
  const isLeftOut = (member: unknown, name: string): boolean => {
    const missing = isEmptySet(member) ? missingSet(outline, name) : undefined
    return !!missing && missing.value !== null
  }
  return shapedLike(
    value,
    mapValues(members, (member, name) => (isLeftOut(member, name) ? undefined : inner(member, name))),
  )
}

/** A value that `storable` has returned, as the client would give it after a trip to DynamoDB. */
function asReturned(value: unknown): unknown {
  const kind = kindOf(value)
  if (kind === 'N') return readNumber(String(value))
  if (kind === 'SET') return new Set(membersOf(value).map(asReturned))
  if (isBinary(value)) return new Uint8Array(bytesOf(value))
  if (Array.isArray(value)) return value.map(asReturned)
  return isMap(value) ? mapValues(value, asReturned) : value
}

/** What is to be stored for the attribute `name`, as DynamoDB would give it back. Throws if it cannot be stored. */
export const afterTrip = (stored: unknown, name: string): unknown =>
  stored === undefined ? stored : asReturned(storable(stored, name))
