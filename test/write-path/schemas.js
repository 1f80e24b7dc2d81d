// Seeded random types. A type is plain data, from which come a Zod or a Valibot schema, values, and what another
// program might have stored. An object has members that only the newer version of the entity knows.
import { ExactNumber } from '@dynaloom/expressions'
import * as v from 'valibot'
import { z } from 'zod'

export class Point {
  constructor({ x }) {
    this.x = x
  }
}

export const FRACTION = '123456789012345678'
const WORDS = ['a', 'b', 'c', 'd', 'e']
const JSON_LEAVES = ['word', 'loud', 'count', 'even', 'float', 'date']

/** These change nothing for a valid value, so a write must do with them what it does without. */
const WRAPPERS = ['lazy', 'fallback', 'piped']

export function randomType(random, depth = 2, json = false) {
  const shape = randomShape(random, depth, json)
  // An empty set is not stored, so under a fallback it would be read as that fallback.
  return random.chance(0.2) ? { ...shape, wrapper: shape.kind === 'set' ? 'lazy' : random.pick(WRAPPERS) } : shape
}

function randomShape(random, depth, json) {
  const leaves = json ? JSON_LEAVES : [...JSON_LEAVES, 'bigint', 'set', 'point']
  const containers = ['object', 'object', 'list', 'list', 'record', 'union', ...(json ? [] : ['map'])]
  const kind = random.pick(depth > 0 && random.chance(0.75) ? containers : leaves)
  const inner = () => randomType(random, depth - 1, json)
  // Only a member of an object can be an empty set.
  const element = (type = inner()) => (type.kind === 'set' ? element() : type)
  if (kind === 'object') return { kind, members: { a: inner(), b: inner() }, refined: random.chance(0.15) }
  if (kind === 'union')
    return { kind, options: ['x', 'y'].map((tag) => ({ kind: 'object', tag, members: { [tag]: inner() } })) }
  if (containers.includes(kind)) return { kind, element: element(), max: random.pick([undefined, 3]) }
  return { kind, max: random.pick([undefined, 3]), start: kind === 'count' && random.chance(0.3) ? 2 : undefined }
}

const isEven = (n) => n % 2 === 0
/** A rule over a whole object, which no outline can show. */
const isBalanced = ({ a, b }) => !(a === 1 || b === 1)

const LIBRARIES = {
  zod: {
    word: () => z.string().toLowerCase(),
    loud: () => z.string().transform((text) => `${text}!`),
    count: ({ max = 9, start }) => (start ? z.int().min(0).max(max).default(start) : z.number().int().min(0).max(max)),
    even: () => z.number().refine(isEven),
    float: () => z.number(),
    date: () => z.date(),
    bigint: () => z.bigint().min(0n),
    set: ({ max = 9 }) => z.set(z.string()).max(max),
    point: () => z.object({ x: z.number() }).transform((fields) => new Point(fields)),
    lazy: (schema) => z.lazy(() => schema),
    piped: (schema) => z.preprocess((value) => value, schema),
    fallback: (schema) => schema.catch(null),
    literal: z.literal,
    optional: z.optional,
    object: ({ refined }, members) => (refined ? z.object(members).refine(isBalanced) : z.object(members)),
    union: (_, options) => z.discriminatedUnion('tag', options),
    list: ({ max }, element) => (max ? z.array(element).max(max) : z.array(element)),
    record: (_, element) => z.record(z.string().regex(/^[a-e]$/), element),
    map: (_, element) => z.map(z.string(), element),
  },
  valibot: {
    word: () => v.pipe(v.string(), v.toLowerCase()),
    loud: () =>
      v.pipe(
        v.string(),
        v.transform((text) => `${text}!`),
      ),
    count({ max = 9, start }) {
      const schema = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(max))
      return start ? v.optional(schema, start) : schema
    },
    even: () => v.pipe(v.number(), v.check(isEven)),
    float: () => v.number(),
    date: () => v.date(),
    bigint: () => v.pipe(v.bigint(), v.minValue(0n)),
    set: ({ max = 9 }) => v.pipe(v.set(v.string()), v.maxSize(max)),
    point: () =>
      v.pipe(
        v.object({ x: v.number() }),
        v.transform((fields) => new Point(fields)),
      ),
    lazy: (schema) => v.lazy(() => schema),
    piped: (schema) =>
      v.pipe(
        schema,
        v.transform((value) => value),
      ),
    fallback: (schema) => v.fallback(schema, null),
    literal: v.literal,
    optional: v.optional,
    object: ({ refined }, members) => (refined ? v.pipe(v.object(members), v.check(isBalanced)) : v.object(members)),
    union: (_, options) => v.variant('tag', options),
    list: ({ max }, element) => (max ? v.pipe(v.array(element), v.maxLength(max)) : v.array(element)),
    record: (_, element) => v.record(v.pipe(v.string(), v.regex(/^[a-e]$/)), element),
    map: (_, element) => v.map(v.string(), element),
  },
}

/** Only the entity's schema is `wrapped`. The model judges by the one that is not. */
export function schemaOf(type, library, newer, wrapped = false) {
  const kit = LIBRARIES[library]
  if (wrapped && type.wrapper) return kit[type.wrapper](schemaOf({ ...type, wrapper: undefined }, library, newer, true))
  const inner = (part) => schemaOf(part, library, newer, wrapped)
  if (type.kind !== 'object')
    return kit[type.kind](type, type.options?.map(inner) ?? (type.element && inner(type.element)))
  const members = Object.fromEntries(Object.entries(type.members).map(([name, member]) => [name, inner(member)]))
  return kit.object(type, {
    ...members,
    ...(type.tag && { tag: kit.literal(type.tag) }),
    ...(newer && { added: kit.optional(kit.float()) }),
  })
}

let serial = 0

/** A valid input. With `foreign`, a value as another program stored it, which has more digits than a double holds
 * and, unless it holds `dates`, than a date does. */
export function randomValue(random, type, { newer, foreign, dates } = {}) {
  const inner = (part) => randomValue(random, part, { newer, foreign, dates })
  const entries = () => random.list(0, 2, () => [random.pick(WORDS), inner(type.element)])
  switch (type.kind) {
    case 'word':
      return foreign ? random.pick(WORDS) : random.pick(WORDS).toUpperCase()
    // Each differs, so that a new one is never taken for an old one that was transformed already.
    case 'loud':
      return `w${serial++}${foreign ? '!' : ''}`
    case 'count':
    case 'even':
      return random.pick([0, 2])
    case 'float':
      return foreign ? new ExactNumber(`${1000 + (serial++ % 1000)}.${FRACTION}`) : random.int(2, 9)
    case 'date': {
      const date = new Date(1e12 + serial++ * 1001)
      return foreign && !dates ? date.toISOString().replace('Z', '456Z') : date
    }
    case 'bigint':
      return random.pick([0n, 5n, 2n ** 70n])
    case 'set':
      return new Set(random.list(foreign ? 1 : 0, 2, () => random.pick(WORDS)))
    case 'point':
      return { x: random.int(0, 9) }
    case 'list':
      return random.list(0, 3, () => inner(type.element))
    case 'record':
      return Object.fromEntries(entries())
    case 'map':
      return foreign ? Object.fromEntries(entries()) : new Map(entries())
    case 'union':
      return inner(random.pick(type.options))
    default: {
      const members = Object.entries(type.members).map(([name, member]) => [name, inner(member)])
      return {
        ...Object.fromEntries(members),
        ...(type.tag && { tag: type.tag }),
        ...(newer && { added: inner({ kind: 'float' }) }),
      }
    }
  }
}
