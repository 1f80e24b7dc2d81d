import type { Segment } from '@dynaloom/expressions/internal/paths'
import { MAX_DEPTH } from '@dynaloom/expressions/internal/requests'
import { kindOf, own } from '@dynaloom/expressions/internal/values'
import { type ArkSchema, arkSketch, type JoiSchema, joiSketch, otherSketch } from './outlines/others.js'
import type { Sketch } from './outlines/sketch.js'
import { type ValibotSchema, valibotSketch } from './outlines/valibot.js'
import { type ZodSchema, zodSketch } from './outlines/zod.js'
import { type Zod3Schema, zod3Sketch } from './outlines/zod3.js'
import { type Schema, type Verdict, validatorOf, vendorOf } from './schema.js'

/** A schema, with what it shows of itself. */
export interface Outline extends Sketch {
  validate(value: unknown): Verdict
  /** It is finite, and every value that it takes is stored and read in the very form that it has. */
  plain: boolean
}

const ASYNC: Verdict = { issues: [{ message: 'has a schema that is async, or that threw.' }] }
/** A lazy schema may make a new one at each level, without end. */
const MAX_SCHEMAS = 1000
const outlines = new WeakMap<Schema, Outline>()

function sketchOf(schema: Schema): Sketch {
  if ('_zod' in schema) return zodSketch(schema as ZodSchema)
  switch (vendorOf(schema)) {
    case 'zod':
      return zod3Sketch(schema as Zod3Schema)
    case 'valibot':
      return valibotSketch(schema as ValibotSchema)
    case 'joi':
      return joiSketch(schema as JoiSchema)
    case 'arktype':
      return arkSketch(schema as ArkSchema)
    default:
      return otherSketch(schema)
  }
}

function isPlainAt({ kind, members = {}, element, fallsBack }: Sketch, depth: number): boolean {
  // A fallback would hide that a value is in the wrong form, as a long number is until it is rounded.
  if (fallsBack) return false
  if (kind === 'scalar' || kind === 'number') return true
  const parts = [...Object.values(members), ...(element ? [element] : [])]
  const container = kind === 'list' || kind === 'object' || kind === 'record' || kind === 'set'
  return (
    container &&
    depth < MAX_DEPTH &&
    parts.length > 0 &&
    parts.every((part) => outlineOf(part, depth + 1).plain && outlineOf(part).kind !== 'set')
  )
}

/** What takes a function and a symbol takes anything, and so anything inside it too. */
function takesAnything({ validate }: Outline): boolean {
  try {
    return [validate, Symbol()].every((probe) => {
      const { value, issues } = validate(probe)
      return !issues && value === probe
    })
  } catch {
    return false
  }
}

export function outlineOf(schema: Schema, depth = 0): Outline {
  let outline = outlines.get(schema)
  if (outline) return outline
  const validate = validatorOf(schema, () => ASYNC)
  outline = { ...sketchOf(schema), validate, plain: false }
  if (outline.kind === 'unknown' && !outline.refined && takesAnything(outline)) outline.kind = 'any'
  // Noted first, so that a schema which contains itself is found to be not plain.
  outlines.set(schema, outline)
  outline.plain = isPlainAt(outline, depth)
  return outline
}

export const isDeclared = ({ members = {} }: Outline, segment: Segment): boolean => Object.hasOwn(members, segment)

/** True for a member that an object's schema would leave out of its output. */
export const isUnknownTo = (outline: Outline | undefined, name: string): boolean =>
  outline?.kind === 'object' && !outline.element && !isDeclared(outline, name)

/** The outline of one member. Undefined when the schema does not show it. */
export function memberOf(outline: Outline, segment: Segment): Outline | undefined {
  const { kind, members = {}, element } = outline
  if (kind === 'any') return outline
  // A list has positions and a map has names. A set has neither.
  const fits = (typeof segment === 'number') === (kind === 'list' || kind === 'unknown') && kind !== 'set'
  const schema: Schema | undefined = fits ? (own(members, segment) ?? element) : undefined
  return schema?.['~standard'] && outlineOf(schema)
}

/** What a value that is not stored stands for. DynamoDB stores no empty set, so a set that is missing is empty. */
export function whenMissing({ validate }: Pick<Outline, 'validate'>): Verdict {
  const verdict = validate(undefined)
  if (!verdict.issues && kindOf(verdict.value) !== 'SET') return verdict
  const empty = validate(new Set())
  return !empty.issues && kindOf(empty.value) === 'SET' ? empty : verdict
}

/** True when the schema, or one inside it at any depth, passes the test. */
function shows(outline: Outline, test: (outline: Outline) => boolean, seen = new Set<Outline>()): boolean {
  if (test(outline)) return true
  if (seen.has(outline) || seen.size > MAX_SCHEMAS) return false
  seen.add(outline)
  const { members = {}, element, options } = outline
  const parts = [...Object.values(members), element, ...(options?.() ?? [])]
  return parts.some((part) => !!part?.['~standard'] && shows(outlineOf(part), test, seen))
}

export const showsDates = (outline: Outline): boolean => shows(outline, ({ kind }) => kind === 'date')

export const showsFallback = (outline: Outline): boolean => shows(outline, ({ fallsBack }) => !!fallsBack)
