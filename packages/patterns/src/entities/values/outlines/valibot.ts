import { mapValues } from '@dynaloom/expressions/internal/values'
import { orMissing, type Schema, type Verdict } from '../schema.js'
import { ANYTHING, bounded, type Constraint, constrained, HIDDEN, SAFE_RANGE, type Sketch, within } from './sketch.js'

const COMPARATORS = { min: 'ge', max: 'le', gt: 'gt', lt: 'lt' } as const

const REFUSED = Symbol()

/** An item of a pipe. Each type has only some of these. */
export interface ValibotSchema extends Schema {
  kind: string
  type: string
  async: boolean
  requirement: number | bigint
  default?: unknown
  pipe?: readonly ValibotSchema[]
  wrapped?: ValibotSchema
  entries?: Record<string, ValibotSchema>
  items?: Record<number, ValibotSchema>
  item?: ValibotSchema
  rest?: ValibotSchema
  key?: ValibotSchema
  value?: ValibotSchema
  options: readonly ValibotSchema[]
  getter(): ValibotSchema
  '~run'(dataset: Verdict & { typed?: boolean }, config: object): Verdict
}

function constraintOf({ kind, type, requirement }: ValibotSchema): Constraint {
  const limit = /^(min|max|gt|lt)_(value|length|size)$/.exec(type)?.[1] as keyof typeof COMPARATORS | undefined
  if (limit) return bounded([COMPARATORS[limit], requirement])
  if (type === 'length' || type === 'size') return within(requirement, requirement)
  if (type === 'non_empty') return bounded(['ge', 1])
  if (/^(safe_)?integer$/.test(type)) return { ...(type !== 'integer' && SAFE_RANGE), whole: true }
  return kind === 'metadata' || /^(finite|brand|flavor|readonly)$/.test(type) ? {} : HIDDEN
}

/** The object fills in the default of an `exactOptional`, which by itself refuses `undefined`. */
export const entrySchema = (entry: ValibotSchema): Schema =>
  entry.type === 'exact_optional' ? orMissing(entry, entry.default) : entry

function shapeOf(schema: ValibotSchema): Sketch {
  const { type, wrapped } = schema
  // Such a member must be there, though it may be undefined, which is not stored.
  if (wrapped && type === 'undefinedable') return { kind: 'union', options: () => [wrapped] }
  if (wrapped) return valibotSketch(wrapped)
  if (schema.entries)
    return {
      kind: 'object',
      members: mapValues(schema.entries, entrySchema),
      element: type === 'loose_object' ? ANYTHING : schema.rest,
    }
  if (schema.item || schema.items) return { kind: 'list', members: schema.items, element: schema.item ?? schema.rest }
  if (type === 'set' || type === 'record' || type === 'map')
    return { kind: type, key: schema.key, element: schema.value }
  if (/^(union|variant)$/.test(type)) return { kind: 'union', options: () => schema.options }
  // A getter that takes the input may give another schema for each value.
  if (type === 'lazy' && schema.getter.length === 0) return { kind: 'union', options: () => [schema.getter()] }
  if (type === 'number' || type === 'bigint' || type === 'date') return { kind: type }
  return {
    kind: /^(string|boolean|null|picklist|enum|literal|never)$/.test(type) ? 'scalar' : 'unknown',
  }
}

export function valibotSketch(schema: ValibotSchema): Sketch {
  const [first, ...actions] = schema.pipe ?? []
  const constraints: Constraint[] = actions.map(constraintOf)
  // What follows a transform is about another value.
  const last = actions.findIndex(({ kind }, i) => kind !== 'validation' && constraints[i].refined)
  if (last >= 0) constraints.length = last + 1
  const sketch = constrained(first ? valibotSketch(first) : shapeOf(schema), constraints)
  if (!('fallback' in schema) || (first && 'fallback' in first)) return sketch
  // Valibot does not keep the schema inside a fallback, so a copy with a fallback of our own is asked.
  const marked: ValibotSchema = Object.create(schema, { fallback: { value: REFUSED } })
  return { ...sketch, refined: true, fallsBack: (value) => marked['~run']({ value }, {}).value === REFUSED }
}
