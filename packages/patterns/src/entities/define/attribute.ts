import { checkOptions } from '@dynaloom/expressions/internal/errors'
import { refuseDefinition } from '../../tables/layout.js'
import type { Codec } from '../values/codec.js'
import { checkPart, type Part } from '../values/parts.js'
import { type Schema, UNCHECKED } from '../values/schema.js'

type Element<Value> = Value extends
  | ReadonlyMap<string, infer Member>
  | ReadonlySet<infer Member>
  | readonly (infer Member)[]
  ? Member
  : Value[keyof Value]
type MembersOf<Value> = Value extends unknown ? { [K in keyof Value & string]?: StorageOptions<Value[K]> } : never

/** How an attribute, or a place inside one, is stored. */
export interface StorageOptions<Value> {
  /** Its name in the table. */
  storedAs?: string
  codec?: Codec<NonNullable<Value>>
  /** The same options for the members of an object, by name. */
  members?: MembersOf<NonNullable<Value>>
  /** The same options for each element of a list or a set, or each value of a record. */
  each?: Omit<StorageOptions<Element<NonNullable<Value>>>, 'storedAs'>
}

/** How an entity treats one attribute. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface AttributeOptions<Input = any, Output = any> extends StorageOptions<Output> {
  /** Left out of results, unless a projection names it. */
  hidden?: boolean
  /** An update cannot change it. */
  readOnly?: boolean
  /** Makes the value when a new item is not given one. */
  onCreate?: () => Input
  /** Makes the value on every write, the first included. */
  onUpdate?: () => Input
  /** `false` for a schema whose output is not also valid input. */
  checkOnRead?: boolean
}

/** A schema with options: what `attribute` returns. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Attribute<Input = any, Output = Input, Options = AttributeOptions> extends Schema<Input, Output> {
  /** For dynaloom only. */
  readonly '~options': Options
  /** For dynaloom only. */
  readonly '~schema': unknown
}

const OPTIONS = ['storedAs', 'hidden', 'readOnly', 'onCreate', 'onUpdate', 'codec', 'members', 'each', 'checkOnRead']

/**
 * A schema with options, for the `attributes` of an entity.
 * @example
 * const id = attribute(z.string(), { onCreate: ulid, readOnly: true })
 */
export function attribute<Input, Output, const Options extends AttributeOptions<NoInfer<Input>, NoInfer<Output>>>(
  schema: Schema<Input, Output>,
  options: Options,
): Attribute<Input, Output, Options> {
  checkOptions('attribute', options, OPTIONS)
  const { onCreate, onUpdate } = options ?? {}
  if ([onCreate, onUpdate].some((given) => given !== undefined && typeof given !== 'function')) {
    refuseDefinition('onCreate and onUpdate must be functions.')
  }
  const { '~standard': standard, '~schema': inner = schema, '~options': earlier } = (schema ?? {}) as Attribute
  const all = { ...earlier, ...options }
  checkPart(all as Part)
  return { '~standard': standard, '~schema': inner, '~options': all }
}

/**
 * An attribute with a type and no validator. It is read as DynamoDB gives it, so a `Map` or a `bigint` needs a codec.
 * @example
 * attribute(typed<bigint>(), { codec: Codec.bigint })
 */
export function typed<T>(): Schema<T>
/** An attribute with a type, a default and no validator. */
export function typed<T>(makeDefault: () => T): Schema<T | undefined, T>
export function typed(makeDefault?: () => unknown): Schema {
  const validate = (value: unknown) => ({ value: value === undefined ? makeDefault?.() : value })
  const standard = { version: 1, vendor: UNCHECKED, validate }
  return { '~standard': standard }
}
