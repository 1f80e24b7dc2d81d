import type { Results } from '@dynaloom/client'
import type * as P from '@dynaloom/expressions'
import type { Item, Skipped } from '@dynaloom/expressions/internal/values'
import type { OnInvalid } from '../entities/define/model.js'
import type { AnyEntity, EntityInput, EntityKey, EntityOutput, EntityValues, Flat, Tests } from '../entities/types.js'
import type { Call, Plan, TransactOptions } from '../tables/types.js'

/** Where a collection or a shape is read from. */
export interface CollectionOptions {
  /** The index whose partitions the entities share. Default: the table. */
  index?: string | undefined
  /** For an index that lacks attributes: reads the whole items from the table. */
  fetch?: boolean | undefined
  /** What to do with an item of any other entity: `'skip'`, the default, `'throw'`, or a function to give it to. */
  unknown?: 'skip' | 'throw' | ((stored: Item) => void) | undefined
}

export interface Reading extends Call {
  consistent?: boolean | undefined
  /** `false` skips the validation of what is read. */
  validate?: boolean | undefined
  /** Given each stored item that cannot be read, with its error. The item is left out, and the read goes on. */
  onInvalid?: OnInvalid | undefined
  /** Leaves out the items whose time to live has passed, which DynamoDB keeps for up to some days. */
  skipExpired?: boolean | undefined
  /** How many items one request reads. */
  pageSize?: number | undefined
}

export interface Creating extends TransactOptions {
  /** The time for the timestamps, so that a transaction can be made again under its `token`. */
  now?: Date | number | undefined
}

export interface Querying extends Reading {
  descending?: boolean | undefined
  /** A condition on the stored items, since it is for all the entities. */
  filter?: P.Condition | Skipped
}

type Attributes<E extends AnyEntity> = E extends unknown ? Tests<EntityValues<E>> : never
export type Member<E extends AnyEntity> = E extends unknown ? { entity: E['name']; item: EntityOutput<E> } : never

/** What `defineCollection` returns. */
export interface Collection<E extends AnyEntity = AnyEntity> {
  readonly plan: { query(keys: Attributes<E>, options?: Querying): Plan<'query', P.QueryParams> }
  /** The entities' items in one partition, in the order of its sort key, each with the name of its entity. */
  query(keys: Attributes<E>, options?: Querying): Results<Member<E>>
  /** Sorts the results of `query` by entity. */
  group(members: Iterable<Member<E>>): { [Each in E as Each['name']]: EntityOutput<Each>[] }
}

/** What `hasMany`, `hasOne` and `belongsTo` return. `Result` is what it adds to an item, `Input` what `create` takes. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Relation<Result = any, Input = any, E extends AnyEntity = AnyEntity> {
  readonly kind: 'many' | 'one' | 'parent'
  readonly entity: E
  readonly options: Item
  /** For the compiler only. */
  readonly ' types'?: { result: Result; input: Input }
}

export type Relations = Record<string, Relation>
type TypesOf<R> = NonNullable<(R & Relation<unknown, unknown>)[' types']>
type Writable<R> = { [K in keyof R as [TypesOf<R[K]>['input']] extends [never] ? never : K]: R[K] }

/** An item of the entity `E` with what its relations `R` add: what a shape reads. */
export type Joined<E extends AnyEntity, R> = EntityOutput<E> & { [K in keyof R]: TypesOf<R[K]>['result'] }

/** A child may leave out the parts of its key that it shares with its parent. */
type Inheriting<Input, Shared extends PropertyKey> = Input extends readonly (infer Each)[]
  ? readonly Inheriting<Each, Shared>[]
  : Omit<Input, Shared> & Partial<Pick<Input, Shared & keyof Input>>
export type Family<E extends AnyEntity, R> = Flat<
  EntityInput<E> & { [K in keyof Writable<R>]?: Inheriting<TypesOf<Writable<R>[K]>['input'], keyof EntityKey<E>> }
>

/** For some attributes of a child, the attribute of its parent that has the same value. */
export type Pairs<E extends AnyEntity> = { readonly [K in keyof EntityValues<E>]?: string } & {}
type Paired<M> = { [K in keyof M]-?: undefined extends M[K] ? never : K }[keyof M]
type PartitionParts<E extends AnyEntity> = NonNullable<E[' types']>['primary']['partition'] & string
/** A child may also leave out the parts of its partition key, and what its `match` pairs with its parent. */
export type Child<E extends AnyEntity, R, M> = Inheriting<
  Family<E, R>,
  Paired<M> | (string extends PartitionParts<E> ? never : PartitionParts<E>)
>

export interface ChildOptions<E extends AnyEntity, R, Extracted, M> {
  /** The child's own relations. */
  with?: R
  /**
   * Which parent a child belongs to. `'entity'`, the default below the root: the only one. `'position'`: the nearest
   * before it in the sort order. A list of attributes: that with the same values; `{ orderId: 'id' }` where
   * the parent has another name for one. Or any for which a function is true.
   */
  match?:
    | 'entity'
    | 'position'
    | readonly (keyof EntityValues<E> & string)[]
    | M
    // biome-ignore lint/suspicious/noExplicitAny: the user's item, whose type is not known here
    | ((child: EntityOutput<E>, parent: any) => boolean)
  sort?: (a: Joined<E, R>, b: Joined<E, R>) => number
  /** What to keep of each child. */
  extract?: (child: Joined<E, R>) => Extracted
}

export interface ParentOptions<E extends AnyEntity, R, Extracted> {
  /** The parent's own `belongsTo` relations. */
  with?: R
  /** The parent's key, or `undefined` for none. By default its parts are the child's attributes of the same names. */
  // biome-ignore lint/suspicious/noExplicitAny: the user's item, whose type is not known here
  key?: (child: any) => EntityKey<E> | undefined
  extract?: (parent: Joined<E, R>) => Extracted
}

/** What `defineShape` returns. */
export interface Shape<E extends AnyEntity = AnyEntity, R = Relations> {
  readonly plan: {
    query(keys: Attributes<E>, options?: Reading): Plan<'query', P.QueryParams>
    create(family: Family<E, R>, options?: Creating): Plan<'transactWrite', P.TransactWriteParams, undefined>
  }
  /** The one root with these parts of a key, joined with its relations, or `undefined`. */
  get(keys: Attributes<E>, options?: Reading): Promise<Joined<E, R> | undefined>
  /** Every root with these leading parts of a key, each joined with its relations. */
  all(keys: Attributes<E>, options?: Reading): Promise<Joined<E, R>[]>
  /** Creates a root and its children in one transaction. */
  create(family: Family<E, R>, options?: Creating): Promise<Joined<E, Writable<R>>>
}
