import type { Condition, DynaloomError } from '@dynaloom/expressions'
import { checkOptions, checkTypes } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf } from '@dynaloom/expressions/internal/values'
import { type IndexLayout, type Layout, refuseDefinition } from '../../tables/layout.js'
import { isIsoText } from '../values/dates.js'
import type { Verdict } from '../values/schema.js'
import type { Session } from '../write/session.js'
import { type Field, type Fields, fieldOf, managedField } from './fields.js'
import type { GivenAttributes, GivenKeys, GivenTimestamps, GivenUnique } from './given.js'
import { isDirect, type KeyMaker, keyMakers, type Tag, visible } from './key-makers.js'
import { attributesFrom } from './object-schema.js'
import { type Rule, ruleOf, sourceField, sourcesOf } from './rules.js'
import { wholeRule } from './whole-rule.js'

/** Attributes whose values no two items may share. */
export interface Unique {
  attributes: readonly string[]
  ignoreCase: boolean
  sources: readonly string[] | undefined
}

/** Told of a stored item that cannot be read, which is then left out. */
export type OnInvalid = (error: DynaloomError, stored: Item) => unknown

/** The upgrades of an entity, from `revisions`. Its members are for dynaloom only. */
export interface Revisions {
  /** The entity's own revision. */
  readonly count: number
  upgraded(model: Model, older: Item): Item
  /** The stored attributes that the upgrades of an item look at, whether or not it has them. */
  sources(older: Item): string[]
  /** Upgrades an item in the table, and resolves to what is then at its key. `freedBy` gives the markers that the waiting write would free. */
  store(
    session: Session,
    model: Model,
    older: Item,
    freedBy: (upgraded: Item) => Promise<string[]>,
  ): Promise<Item | null>
  /** DynamoDB can filter only the items that need no upgrade. It lets the others through, for `passes`. */
  filtering(filter: Condition | undefined): { onServer: Condition | undefined; passes(stored: Item): boolean }
}

/** An entity's definition, checked and in one form. */
export interface Model {
  name: string
  layout: Layout
  /** Derived attributes come last. */
  fields: Field[]
  byName: Fields
  makers: ReadonlyMap<string, KeyMaker>
  /** The makers of the primary key, and those of the index keys that are not attributes. */
  primary: KeyMaker[]
  secondary: KeyMaker[]
  /** The primary key holds each of its parts as it is. */
  plainKey: boolean
  hidden: string[]
  /** Some attribute has `onCreate` or `onUpdate`. */
  generates: boolean
  computed: [name: string, compute: (item: Item) => unknown][]
  rule: Rule | undefined
  tag: Tag | undefined
  version: Field | undefined
  unique: Unique[]
  toInstance: ((item: Item) => unknown) | undefined
  fromInstance: ((instance: object) => Item) | undefined
  onInvalid: OnInvalid | undefined
  revisions: Revisions | undefined
  undeclared: 'drop' | 'keep' | 'refuse' | undefined
  /** Every name that stands for something: attributes in both forms, computed ones, the table's keys and the tag. */
  names: ReadonlySet<string>
  versionFromKey: boolean
}

type Behaviour = 'toInstance' | 'fromInstance' | 'onInvalid' | 'revisions' | 'undeclared' | 'versionFromKey'

/** The argument of `defineEntity`. The model takes its `Behaviour` as it is. */
export interface GivenDefinition extends GivenAttributes, GivenKeys, Partial<Pick<Model, Behaviour>> {}

// biome-ignore format: a list of words
const OPTIONS = [
  'name', 'attributes', 'keys', 'sparse', 'derived', 'computed', 'validate', 'tag', 'timestamps', 'version', 'unique',
  'toInstance', 'fromInstance', 'onInvalid', 'attributeOptions', 'defaults', 'undeclared', 'versionFromKey',
  'revisions',
]

function tagOf({ name, tag = {} }: GivenAttributes): Tag | undefined {
  if (tag === false) return
  checkOptions('tag', tag, ['attribute', 'value'])
  const { attribute = '_type', value = name } = tag
  if (![attribute, value].every((text) => text && typeof text === 'string')) {
    refuseDefinition("A tag's attribute and value must be strings that are not empty.")
  }
  return { attribute, value }
}

const isoText = (value: unknown): Verdict =>
  value === undefined || isIsoText(value)
    ? { value }
    : { issues: [{ message: 'must be a time in ISO 8601, such as new Date().toISOString().' }] }

function stampFields(layout: Layout, timestamps: GivenTimestamps | undefined): Field[] {
  if (!timestamps) return []
  if (timestamps !== true) checkOptions('timestamps', timestamps, ['createdAt', 'updatedAt'])
  const { createdAt = 'createdAt', updatedAt = 'updatedAt' } = timestamps === true ? {} : timestamps
  const stamp = (now: string): string => now
  return [
    ...(createdAt ? [managedField(layout, createdAt, { onCreate: stamp }, isoText)] : []),
    ...(updatedAt ? [managedField(layout, updatedAt, { onUpdate: stamp })] : []),
  ]
}

const isRuleObject = (given: GivenUnique): given is Extract<GivenUnique, { attributes: unknown }> =>
  kindOf(given) === 'M'

function uniqueOf(layout: Layout, fields: Fields, given: GivenUnique): Unique {
  const rule = isRuleObject(given) ? given : { attributes: given, ignoreCase: false }
  checkOptions('unique', rule, ['attributes', 'ignoreCase'])
  const { attributes, ignoreCase = false } = rule
  // Sorted, so that the order in which they are listed is no part of a stored marker.
  const names: string[] = [attributes].flat().sort()
  if (names.length === 0 || layout.primary.keys.some((key) => layout.keyAttributes.get(key)?.type !== 'S')) {
    refuseDefinition('A unique rule needs one or more attributes, and a table whose keys are strings.')
  }
  for (const name of names) visible(sourceField(fields, 'unique', name), 'unique')
  return { attributes: names, ignoreCase, sources: sourcesOf(fields, names) }
}

/** True when the entity makes every key of the index. */
export const isInIndex = ({ makers }: Model, { keys }: IndexLayout): boolean => keys.every((key) => makers.has(key))

const defined = new WeakMap<Layout, Model[]>()

/** The entities that have been defined on a table. */
export const modelsOn = (layout: Layout): readonly Model[] => defined.get(layout) ?? []

// During a change of key template, a program has two definitions of an entity, each on a table object of its own.
const versions = new Map<string, Map<string, Model>>()

const keyFormOf = ({ primary }: Model): string =>
  JSON.stringify(primary.map(({ attribute, pattern, from, text }) => [attribute, pattern?.source, from, text]))

/** The other definitions of an entity with unique values that this process has seen, where they make other keys. */
export const otherVersionsOf = (model: Model): Model[] =>
  [...(versions.get(model.name) ?? [])]
    .filter(
      ([form, other]) => form !== keyFormOf(model) && `${other.layout.primary.keys}` === `${model.layout.primary.keys}`,
    )
    .map(([, other]) => other)

function register(model: Model): Model {
  const { layout, name, tag } = model
  const clash = modelsOn(layout).find((other) => other.name === name || (tag && equalValues(other.tag, tag)))
  if (clash) {
    const what = clash.name === name ? `named "${name}"` : `with the tag "${tag?.value}"`
    refuseDefinition(`The table "${layout.name}" already has an entity ${what}. Give each its own.`)
  }
  defined.set(layout, [...modelsOn(layout), model])
  if (model.unique.length > 0) versions.set(name, (versions.get(name) ?? new Map()).set(keyFormOf(model), model))
  return model
}

export function modelOf(layout: Layout, definition: GivenDefinition): Model {
  checkOptions('defineEntity', definition ?? null, OPTIONS)
  const { name, validate, unique = [], toInstance, fromInstance, revisions } = definition
  if (!name || typeof name !== 'string') refuseDefinition('An entity needs a name.')
  const {
    members: attributes,
    check,
    ...implied
  } = attributesFrom(definition.attributes, definition.attributeOptions, name)
  const { undeclared = implied.undeclared, versionFromKey = false } = definition
  checkTypes(definition, 'function', ['onInvalid'])
  checkTypes(definition, 'boolean', ['versionFromKey'])
  if (!/^(undefined|drop|keep|refuse)$/.test(`${undeclared}`))
    refuseDefinition("undeclared must be 'drop', 'keep' or 'refuse'.")
  if (versionFromKey && !definition.version) refuseDefinition('versionFromKey needs a version. Add version: true.')
  if (revisions !== undefined && !revisions?.upgraded) refuseDefinition('Write revisions as revisions(upgrade, …).')
  const tag = tagOf(definition)
  const versionName = definition.version === true ? 'version' : definition.version
  const version = versionName ? managedField(layout, versionName, {}, (value = 0) => ({ value })) : undefined
  const fields = [
    ...Object.keys(attributes).map((attribute) => fieldOf(layout, attribute, attributes[attribute])),
    ...stampFields(layout, definition.timestamps),
    ...(version ? [version] : []),
  ]
  const byName = new Map(fields.map((field) => [field.name, field]))
  const base = new Map(byName)
  for (const [key, rule] of Object.entries(definition.defaults ?? {})) {
    const field = Object.hasOwn(attributes, key) ? byName.get(key) : undefined
    if (!field || field.onCreate || field.onUpdate)
      return refuseDefinition('is in defaults, so it must be an attribute with no onCreate or onUpdate.', key)
    field.fallback = ruleOf(base, `the default of "${key}"`, rule, 'value')
  }
  for (const [key, rule] of Object.entries(definition.derived ?? {})) {
    const field = managedField(layout, key, { derive: ruleOf(base, `the derived "${key}"`, rule, 'value') })
    fields.push(field)
    byName.set(key, field)
  }
  for (const [position, field] of fields.entries()) field.position = position
  const computed = Object.entries(definition.computed ?? {})
  for (const names of [
    [...fields.map((field) => field.name), ...computed.map(([key]) => key)],
    [...fields.map((field) => field.stored), tag?.attribute],
  ]) {
    const twice = names.find((key, i) => names.indexOf(key) < i)
    if (twice) refuseDefinition('is defined twice, perhaps as the tag, a timestamp or the version. Rename one.', twice)
  }
  const functions = [...computed.map(([, compute]) => compute ?? 0), toInstance, fromInstance]
  if (!Array.isArray(unique) || functions.some((given) => given !== undefined && typeof given !== 'function')) {
    refuseDefinition('unique must be an array. toInstance, fromInstance and each of computed must be functions.')
  }

  const makers = keyMakers(layout, byName, tag, definition)
  const primary = layout.primary.keys.map((key) => makers.get(key) as KeyMaker)
  for (const source of primary.flatMap((maker) => maker.sources ?? [])) {
    const field = byName.get(source)
    if (field?.onUpdate || field === version)
      refuseDefinition('changes on each write, so it cannot be in the primary key.', source)
  }
  return register({
    name,
    layout,
    fields,
    byName,
    makers,
    primary,
    plainKey: primary.every(
      ({ from, copy, pattern }) =>
        from?.every((part) => !byName.get(part)?.derive) &&
        (copy || pattern?.slots.every(({ kind, lossy }) => kind === 'text' && !lossy)),
    ),
    secondary: [...makers.values()].filter(
      (maker) => !primary.includes(maker) && !isDirect(maker) && maker.attribute !== tag?.attribute,
    ),
    hidden: fields.filter((field) => field.hidden).map((field) => field.name),
    generates: fields.some((field) => field.onCreate ?? field.onUpdate),
    computed,
    rule: wholeRule(base, validate, check, undeclared === 'keep'),
    tag,
    version,
    unique: unique.map((given) => uniqueOf(layout, byName, given)),
    toInstance,
    fromInstance,
    onInvalid: definition.onInvalid,
    revisions,
    undeclared,
    names: new Set([
      ...fields.flatMap((field) => [field.name, field.stored]),
      ...computed.map(([key]) => key),
      ...layout.keyAttributes.keys(),
      ...(tag ? [tag.attribute] : []),
    ]),
    versionFromKey,
  })
}
