import { type Item, kindOf, mapValues, own, without } from '@dynaloom/expressions/internal/values'
import { refuseDefinition } from '../../tables/layout.js'
import { outlineOf } from '../values/outline.js'
import type { ArkSchema, JoiSchema } from '../values/outlines/others.js'
import { entrySchema, type ValibotSchema } from '../values/outlines/valibot.js'
import type { ZodSchema } from '../values/outlines/zod.js'
import type { Zod3Schema } from '../values/outlines/zod3.js'
import { orMissing, type Schema, type SchemaIssue, type Verdict, vendorOf } from '../values/schema.js'
import { type AttributeOptions, attribute } from './attribute.js'

/** The `attributes` of an entity, taken apart. */
export interface Attributes {
  members: Readonly<Record<string, Schema>>
  /** The rules of an object schema over the whole item. */
  check?: ((item: Item) => readonly SchemaIssue[]) | undefined
  undeclared?: 'keep' | 'refuse' | undefined
}

const refuseAsync = (result: unknown): unknown =>
  result instanceof Promise ? refuseDefinition('The schema of the attributes is async. Make it synchronous.') : result

// The members have been parsed by the time that these rules run. So where a library lets them run alone, they do.

function zodObject({ _zod: { def } }: ZodSchema): Attributes | undefined {
  const rest = def.catchall?._zod.def.type
  if (def.type !== 'object' || !/^(undefined|never|unknown|any)$/.test(`${rest}`)) return
  if (def.checks?.some(({ _zod }) => _zod.def.check === 'overwrite')) return
  const check = (value: Item): SchemaIssue[] => {
    const payload = { value, issues: [] as Item[] }
    for (const { _zod } of def.checks ?? []) refuseAsync(_zod.check?.(payload))
    return payload.issues.map((issue) => {
      const message = issue.message ?? issue.inst?._zod.def.error?.(issue) ?? 'Invalid input'
      return { path: issue.path, message: message.message ?? message }
    })
  }
  return {
    members: mapValues(def.shape, (member) =>
      member._zod.traits.has('$ZodExactOptional') ? orMissing(member) : member,
    ),
    check: def.checks?.length ? check : undefined,
    undeclared: rest === undefined ? rest : rest === 'never' ? 'refuse' : 'keep',
  }
}

function valibotObject({ type, entries, pipe = [], async }: ValibotSchema): Attributes | undefined {
  const flat = (items: readonly ValibotSchema[]): ValibotSchema[] =>
    items.flatMap((item) => (item.pipe ? flat(item.pipe) : item))
  const actions = flat(pipe)
    .slice(1)
    .filter(({ kind }) => kind !== 'metadata')
  if (async || !/^(strict_|loose_)?object$/.test(type) || actions.some(({ kind }) => kind !== 'validation')) return
  const check = (value: Item): readonly SchemaIssue[] =>
    actions.reduce<Verdict & { typed?: boolean }>((dataset, action) => action['~run'](dataset, {}), {
      typed: true,
      value,
    }).issues ?? []
  return {
    members: mapValues(entries ?? {}, entrySchema),
    check: actions.length > 0 ? check : undefined,
    undeclared: type === 'object' ? undefined : type === 'loose_object' ? 'keep' : 'refuse',
  }
}

/** For the other libraries, the rules are those of the whole schema, run on the declared attributes. */
const checkWhole =
  (schema: Schema, members: object): Attributes['check'] =>
  (item) =>
    outlineOf(schema).validate(without({ ...item }, (name) => !Object.hasOwn(members, name))).issues ?? []

function zod3Object(schema: Zod3Schema): Attributes | undefined {
  let object = schema
  while (object._def.effect?.type === 'refinement') object = object._def.schema
  const { typeName, catchall, unknownKeys } = object._def
  if (typeName !== 'ZodObject' || catchall._def.typeName !== 'ZodNever') return
  return {
    members: object.shape,
    check: object === schema ? undefined : checkWhole(schema, object.shape),
    undeclared: unknownKeys === 'strip' ? undefined : unknownKeys === 'strict' ? 'refuse' : 'keep',
  }
}

function joiObject(schema: JoiSchema): Attributes | undefined {
  const { keys, flags, patterns } = schema.describe()
  if (!keys || patterns) return
  const referring = Object.keys(keys).find((name) => JSON.stringify(keys[name]).includes('"ref":{'))
  if (referring)
    refuseDefinition('refers to another attribute, but each is checked alone. Use custom() on the object.', referring)
  const members = mapValues(keys, (_, name) => schema.extract([name]))
  return { members, check: checkWhole(schema, members), undeclared: flags?.unknown ? 'keep' : 'refuse' }
}

function arkObject(schema: ArkSchema): Attributes | undefined {
  const { undeclared, index, morphs }: Item = Object(schema.json)
  if (!schema.extends?.('object') || index || morphs) return
  const entries = schema.props.map((prop) => {
    const member = schema.get(prop.key)
    return [prop.key, prop.default === undefined ? member : orMissing(member, prop.default)]
  })
  const members = Object.fromEntries(entries)
  return { members, check: checkWhole(schema, members), undeclared: undeclared === 'reject' ? 'refuse' : undefined }
}

function readObject(schema: Schema): Attributes | undefined {
  if ('_zod' in schema) return zodObject(schema as ZodSchema)
  switch (vendorOf(schema)) {
    case 'zod':
      return zod3Object(schema as Zod3Schema)
    case 'valibot':
      return valibotObject(schema as ValibotSchema)
    case 'joi':
      return joiObject(schema as JoiSchema)
    default:
      return arkObject(schema as ArkSchema)
  }
}

function partsOf(given: Item, entity: string): Attributes {
  const isSchema = !!given?.['~standard']
  if (!isSchema && kindOf(given) === 'M') return { members: given }
  return (
    (isSchema ? readObject(given as Schema) : undefined) ??
    refuseDefinition(
      `The attributes of ${entity} must be an object of schemas, or an object schema with no transform and no catch-all.`,
    )
  )
}

/** The attributes of an entity from an object of schemas or from one schema of an object, each with its `options`. */
export function attributesFrom(
  given: unknown,
  options: Record<string, AttributeOptions> = {},
  entity: string,
): Attributes {
  const parts = partsOf(given as Item, entity)
  const stray = Object.keys(options).find((name) => !Object.hasOwn(parts.members, name))
  if (stray !== undefined) refuseDefinition(`has attributeOptions, but is not an attribute of ${entity}.`, stray)
  const withOptions = (schema: Schema, name: string): Schema =>
    own(options, name) ? attribute(schema, options[name]) : schema
  return { ...parts, members: mapValues(parts.members, withOptions) }
}
