import type { Schema } from '../schema.js'

/** A limit on a number, or on the size of a list or a set. */
export type Bound = readonly [comparator: 'ge' | 'gt' | 'le' | 'lt', limit: number | bigint]

/** What one level of a schema shows of itself. Standard Schema has no way in, so each library has a reader. */
export interface Sketch {
  /** `any` takes everything, a `scalar` has no parts, and of an `unknown` nothing can be told. */
  kind:
    | 'any'
    | 'scalar'
    | 'date'
    | 'number'
    | 'bigint'
    | 'list'
    | 'set'
    | 'object'
    | 'record'
    | 'map'
    | 'union'
    | 'unknown'
  /** Those of an object by name, or of a tuple by position. */
  members?: Readonly<Record<string, Schema>> | undefined
  /** For all other members. */
  element?: Schema | undefined
  /** For the names of those. */
  key?: Schema | undefined
  /** The schemas that the value may follow. A function, since one of them may contain this one. */
  options?: () => readonly Schema[]
  bounds?: readonly Bound[]
  whole?: boolean
  /** It has a rule over the whole value that is not among the above. */
  refined?: boolean
  /** A function of the user's gets the value before the options do, and may expect it as it is stored. */
  preprocessed?: boolean
  /** For a schema that replaces what it refuses, as Zod's `catch` does: true when it would replace this value. */
  fallsBack?: (value: unknown) => boolean
}

/** What one rule of a schema adds to its sketch. */
export type Constraint = Pick<Sketch, 'bounds' | 'whole' | 'refined'>

/** The schema of the members that a loose object takes as they are. */
export const ANYTHING: Schema = { '~standard': { validate: (value) => ({ value }) } }

export const HIDDEN: Constraint = { refined: true }

export const bounded = (...bounds: Bound[]): Constraint =>
  bounds.every(([, limit]) => /^(number|bigint)$/.test(typeof limit)) ? { bounds } : HIDDEN

export const within = (least: number | bigint, most: number | bigint): Constraint =>
  bounded(['ge', least], ['le', most])

export const SAFE_RANGE = /* @__PURE__ */ within(-(2 ** 53 - 1), 2 ** 53 - 1)

/** The sketch of a schema that gives a fallback for whatever `inner` refuses. */
export const withFallback = (sketch: Sketch, inner: Schema): Sketch => ({
  ...sketch,
  refined: true,
  fallsBack: (value) => !!inner['~standard'].validate(value).issues,
})

export const constrained = (sketch: Sketch, constraints: readonly Constraint[]): Sketch => ({
  ...sketch,
  bounds: [sketch, ...constraints].flatMap(({ bounds = [] }) => bounds),
  whole: [sketch, ...constraints].some(({ whole }) => whole),
  refined: [sketch, ...constraints].some(({ refined }) => refined),
})
