import type { Schema } from '../schema.js'
import { ANYTHING, bounded, type Constraint, constrained, HIDDEN, type Sketch, withFallback } from './sketch.js'

// Zod 3 keeps what a schema is in `_def`.

interface Check {
  kind: string
  value: number | bigint
  inclusive?: boolean
}

type Limit = { value: number } | null

/** Each type of schema has only some of these. */
export interface Zod3Schema extends Schema {
  shape: Record<string, Zod3Schema>
  _def: Record<'type' | 'catchall' | 'schema' | 'valueType', Zod3Schema> &
    Record<'minSize' | 'maxSize' | 'minLength' | 'maxLength' | 'exactLength', Limit> & {
      typeName: string
      checks: readonly Check[]
      innerType?: Zod3Schema
      keyType?: Zod3Schema
      options: readonly Zod3Schema[]
      unknownKeys: string
      effect?: { type: string }
    }
}

function constraintOf({ kind, value, inclusive = true }: Check): Constraint {
  if (kind === 'min') return bounded([inclusive ? 'ge' : 'gt', value])
  if (kind === 'max') return bounded([inclusive ? 'le' : 'lt', value])
  return kind === 'int' ? { whole: true } : kind === 'finite' ? {} : HIDDEN
}

const sized = (sketch: Sketch, least: Limit, most: Limit): Sketch =>
  constrained(
    sketch,
    [least && bounded(['ge', least.value]), most && bounded(['le', most.value])].filter((limit) => !!limit),
  )

export function zod3Sketch(schema: Zod3Schema): Sketch {
  const def = schema._def
  const kind = def.typeName.slice(3).toLowerCase()
  if (kind === 'number' || kind === 'bigint' || kind === 'date')
    return constrained({ kind }, def.checks.map(constraintOf))
  if (/^(optional|nullable|default|readonly|branded)$/.test(kind)) return zod3Sketch(def.innerType ?? def.type)
  if (kind === 'catch' && def.innerType) return withFallback(zod3Sketch(def.innerType), def.innerType)
  if (kind === 'record' || kind === 'map') return { kind, key: def.keyType, element: def.valueType }
  if (kind === 'set') return sized({ kind, element: def.valueType }, def.minSize, def.maxSize)
  if (kind === 'array')
    return sized(
      { kind: 'list', element: def.type },
      def.exactLength ?? def.minLength,
      def.exactLength ?? def.maxLength,
    )
  if (kind === 'object') {
    const rest = def.catchall._def.typeName === 'ZodNever' ? undefined : def.catchall
    return { kind, members: schema.shape, element: rest ?? (def.unknownKeys === 'passthrough' ? ANYTHING : undefined) }
  }
  if (kind.endsWith('union')) return { kind: 'union', options: () => def.options }
  if (kind === 'effects') return { kind: 'union', options: () => [def.schema], refined: true }
  return { kind: /^(string|boolean|null|enum|literal|never)$/.test(kind) ? 'scalar' : 'unknown' }
}
