import type { Schema, Verdict } from '../schema.js'
import {
  bounded,
  type Constraint,
  constrained,
  HIDDEN,
  SAFE_RANGE,
  type Sketch,
  withFallback,
  within,
} from './sketch.js'

// Zod 4 keeps what a schema is in `_zod.def`, which it documents for library authors.

interface CheckDef {
  check: string
  format: string
  inclusive: boolean
  value: number | bigint
  minimum: number
  maximum: number
  length?: number
  size: number
  error?(issue: unknown): string | { message: string } | undefined
}

/** Each type of schema has only some of these. */
interface Def extends CheckDef {
  type: string
  checks?: readonly { _zod: { def: CheckDef; check?(payload: unknown): unknown } }[]
  shape: Record<string, ZodSchema>
  catchall?: ZodSchema
  element: ZodSchema
  items: Record<number, ZodSchema>
  rest?: ZodSchema
  keyType?: ZodSchema
  valueType: ZodSchema
  options: readonly ZodSchema[]
  in: ZodSchema
  out: ZodSchema
  innerType: ZodSchema
  getter(): ZodSchema
}

export interface ZodSchema extends Schema {
  _zod: { def: Def; innerType?: ZodSchema; traits: ReadonlySet<string> }
}

function constraintOf({ check, format, value, inclusive, minimum, maximum, length, size }: CheckDef): Constraint {
  if (check === 'greater_than') return bounded([inclusive ? 'ge' : 'gt', value])
  if (check === 'less_than') return bounded([inclusive ? 'le' : 'lt', value])
  if (/^min_(length|size)$/.test(check)) return bounded(['ge', minimum])
  if (/^max_(length|size)$/.test(check)) return bounded(['le', maximum])
  if (/^(length|size)_equals$/.test(check)) return within(length ?? size, length ?? size)
  if (format === 'safeint') return { ...SAFE_RANGE, whole: true }
  const [, unsigned, bits] = /^(u?)int(32|64)$/.exec(format) ?? []
  if (!bits) return format === 'float64' || check === 'describe' || check === 'meta' ? {} : HIDDEN
  const values = 1n << BigInt(bits)
  return { ...(unsigned ? within(0, values - 1n) : within(-values / 2n, values / 2n - 1n)), whole: true }
}

/** A record takes some keys that its key schema does not: '7' under `z.number()`, and any if it is loose. */
function recordKey(record: Schema, key: Schema): Schema {
  const isRefused = (name: unknown): boolean =>
    record['~standard']
      .validate({ [String(name)]: undefined })
      .issues?.some(({ code }: { code: string }) => code.includes('_key'))
  const validate = (name: unknown): Verdict => {
    const verdict = key['~standard'].validate(name)
    return verdict.issues && !isRefused(name) ? { value: name } : verdict
  }
  return { '~standard': { validate } }
}

function shapeOf(schema: ZodSchema): Sketch {
  const internals = schema._zod
  const { def } = internals
  switch (def.type) {
    case 'number':
    case 'bigint':
    case 'date':
      return { kind: def.type }
    case 'array':
      return { kind: 'list', element: def.element }
    case 'tuple':
      return { kind: 'list', members: def.items, element: def.rest }
    case 'object':
      return { kind: 'object', members: def.shape, element: def.catchall }
    case 'record':
      return { kind: 'record', key: def.keyType && recordKey(schema, def.keyType), element: def.valueType }
    case 'set':
    case 'map':
      return { kind: def.type, key: def.keyType, element: def.valueType }
    case 'union':
      return { kind: 'union', options: () => def.options }
    case 'pipe':
      // After `z.preprocess`, only the second schema shows what the value holds.
      if (def.in._zod.def.type === 'transform')
        return { kind: 'union', options: () => [def.out], refined: true, preprocessed: true }
      return { kind: 'union', options: () => [def.in], refined: true }
    case 'lazy':
      return { kind: 'union', options: () => [internals.innerType ?? def.getter()] }
    case 'catch':
      return withFallback(zodSketch(def.innerType), def.innerType)
    default:
      if (def.innerType) return zodSketch(def.innerType)
      return { kind: /^(string|boolean|null|enum|literal|never)$/.test(def.type) ? 'scalar' : 'unknown' }
  }
}

export function zodSketch(schema: ZodSchema): Sketch {
  const { def } = schema._zod
  const checks = [...(def.check ? [def] : []), ...(def.checks ?? []).map((check) => check._zod.def)]
  return constrained(shapeOf(schema), checks.map(constraintOf))
}
