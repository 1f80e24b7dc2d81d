import type { Results, ServiceError } from '@dynaloom/client'
import type * as P from '@dynaloom/expressions'
import type { AnyPath } from '@dynaloom/expressions/internal/paths'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { HiddenMember } from '../hidden-member.js'
import type { AnyTable, Batch, BatchWrite, Failure, OneOf, Plan } from '../tables/types.js'
import type { Flat } from './define/attribute-types.js'
import type { Model } from './define/model.js'
import type { Changing, Creating, Finding, Querying, Reading, Replacing, Scanning } from './option-types.js'
import type { CheckedPath, Projected } from './read/projection-types.js'

export type { Flat }

/** The types of one entity. `InferredTypes` works them out from its definition. */
export interface EntityTypes {
  /** What `create` and `put` take. */
  input: unknown
  /** Every stored attribute, under the entity's names: what conditions and projections speak of. */
  values: unknown
  /** An item as it is read: with computed attributes, and without hidden ones. */
  item: unknown
  /** What `toInstance` returns, or `never`. */
  instance: unknown
  /** The instance if there is one, or else the item. */
  output: unknown
  key: unknown
  /** The attributes that an update can change, and those that `moveItem` can. */
  changes: unknown
  moves: unknown
  /** What the verbs of these names take. */
  update: unknown
  upsert: unknown
  saved: unknown
  stored: unknown
  storedKey: unknown
  /** The names of the attributes that the entity sets on every write. */
  managed: unknown
  /** `number`, or `never` for an entity with no version. */
  version: number
  /** How the entity lies in the table, and in each of the table's indexes. */
  primary: IndexParts
  indexes: unknown
  /** The names of the indexes that the entity is in. */
  joined: unknown
}

// Through the tuple it loses its name, which a user's declaration files would have no way to import.
type IndexParts = [{ partition: unknown; all: unknown }][0]

/** The SDK's own error, when the condition of an entity's write fails. */
export interface ConditionError extends ServiceError {
  failure: Failure
}

/** What a read gives: the projected paths if there are any, or else `Whole`. */
type Result<Whole, Values, Path> = [Path] extends [never]
  ? Whole
  : AnyPath extends Path
    ? Values
    : Projected<Values, Path>

type IndexIn<S extends EntityTypes> = (keyof S['indexes'] & string) | undefined
type IndexAt<Primary, Indexes, I> = string extends I
  ? Indexes[keyof Indexes] | Primary
  : I extends keyof Indexes
    ? Indexes[I]
    : Primary
type HoldsAll<Index> = Index extends { whole: infer Whole } ? Whole : true
/** As much of an item as the index `I` holds. */
type Listed<Output, Item, Indexes, I, Fetch> = [I] extends [undefined]
  ? Output
  : OrPart<Output, Item, Fetch extends true ? true : HoldsAll<IndexAt<{ whole: true }, Indexes, I>>>
type OrPart<Output, Item, Whole> = Whole extends true ? Output : Flat<Partial<Item>>

type Bound<V> = V extends string ? string : V extends number ? number : V
/** A value or a range for any of the attributes. */
export type Tests<T> = { [K in keyof T]?: Exclude<T[K], undefined> | P.KeyCondition<Bound<NonNullable<T[K]>>> } & {}
/** Every part of the partition key, and any of the sort key. */
type Leading<T, Partition, All> = unknown extends All
  ? Tests<T>
  : Flat<
      { [K in Partition & keyof T]: Exclude<T[K], null | undefined> } & Tests<
        Pick<T, Exclude<All, Partition> & keyof T>
      >
    >
type KeysIn<T, Index> = [Index] extends [IndexParts] ? Leading<T, Index['partition'], Index['all']> : never
/** With an index that the entity is not in, any keys pass, so that the compiler blames the index. */
type QueryKeys<Values, Primary, Indexes, Joined, I> = [I] extends [undefined]
  ? KeysIn<Values, Primary>
  : string extends I
    ? KeysIn<Values, IndexAt<Primary, Indexes, I>>
    : [I] extends [Joined | undefined]
      ? KeysIn<Values, IndexAt<Primary, Indexes, I>>
      : unknown

/** A write is a transaction when unique values change with it. */
type Write<Operation extends string, Params, Yield = undefined> = Plan<
  Operation | 'transactWrite',
  Params & Partial<P.TransactWriteParams>,
  Yield
>

// The verbs are in type literals, and their options and results take plain types and not `S`. Otherwise a hover on a verb, and many a
// message, would spell out the whole definition.

/** The plan of each of an entity's verbs. */
export type EntityPlans<S extends EntityTypes> = {
  get<const Path extends AnyPath = never>(
    key: S['key'] | S['instance'],
    options?: Reading<CheckedPath<S['values'], Path>>,
  ): Plan<'get', P.GetParams, Result<S['output'], S['values'], Path> | undefined>
  create(item: S['input'] | S['instance'], options?: Creating<S['values']>): Write<'put', P.PutParams, S['output']>
  put(
    item: S['input'] | S['instance'],
    options?: Replacing<S['values'], S['instance']>,
  ): Write<'put', P.PutParams, S['output']>
  update(
    key: S['key'] | S['instance'],
    changes: S['update'],
    options?: Changing<S['values'], S['instance'], S['version']>,
  ): Write<'update', P.UpdateParams>
  upsert(
    item: S['upsert'],
    options?: Changing<S['values'], S['instance'], S['version']>,
  ): Write<'update', P.UpdateParams>
  save(
    before: S['saved'] | S['instance'],
    after: S['saved'] | S['instance'],
    options?: Replacing<S['values'], S['instance']>,
  ): Write<'update', P.UpdateParams>
  delete(
    key: S['key'] | S['instance'],
    options?: Changing<S['values'], S['instance'], S['version']>,
  ): Write<'delete', P.DeleteParams>
  /** A condition on an item that a transaction does not write. */
  conditionCheck(
    key: S['key'] | S['instance'],
    condition: P.Condition<S['values']>,
  ): Plan<'conditionCheck', P.ConditionCheckParams, undefined>
  query<const I extends string | undefined = undefined>(
    keys: QueryKeys<S['values'], S['primary'], S['indexes'], S['joined'], NoInfer<I>>,
    options?: Querying<S['values'], OneOf<I, S['joined']>, P.Path<S['values']>, boolean>,
  ): Plan<'query', P.QueryParams>
  scan(options?: Scanning<S['values'], IndexIn<S>, P.Path<S['values']>, boolean>): Plan<'scan', P.ScanParams>
  /** Its `operation` and `params.IndexName` show what `find` chose. */
  find(
    attributes: Tests<S['values']>,
    options?: Finding<S['values'], IndexIn<S>, P.Path<S['values']>>,
  ): Plan<'query' | 'scan', P.QueryParams>
  batchGet(
    keys: Iterable<S['key'] | S['instance']>,
    options?: Reading<P.Path<S['values']>>,
  ): Plan<'batchGet', P.BatchGetParams>
  batchWrite(
    writes: Iterable<BatchWrite<S['input'] | S['instance'], S['key'] | S['instance']>>,
  ): Plan<'batchWrite', P.BatchWriteParams>
}

type EntityVerbs<S extends EntityTypes> = {
  /** The item, or `undefined`. */
  get<const Path extends AnyPath = never>(
    key: S['key'] | S['instance'],
    options?: Reading<CheckedPath<S['values'], Path>>,
  ): Promise<Result<S['output'], S['values'], Path> | undefined>
  /** Writes a new item. Fails if there is one at its key. */
  create(item: S['input'] | S['instance'], options?: Creating<S['values']>): Promise<S['output']>
  /** Writes the item over whatever is at its key. */
  put(item: S['input'] | S['instance'], options?: Replacing<S['values'], S['instance']>): Promise<S['output']>
  /** Changes the item, and every key that rests on what changed. Fails if there is none. */
  update(
    key: S['key'] | S['instance'],
    changes: S['update'],
    options?: Changing<S['values'], S['instance'], S['version']>,
  ): Promise<S['output']>
  /** Creates the item, or changes the attributes given and keeps the others. */
  upsert(item: S['upsert'], options?: Changing<S['values'], S['instance'], S['version']>): Promise<S['output']>
  /** Writes only what differs between an item as it was read and as it is now. */
  save(
    before: S['saved'] | S['instance'],
    after: S['saved'] | S['instance'],
    options?: Replacing<S['values'], S['instance']>,
  ): Promise<S['output']>
  /** Resolves to the item that was deleted, or `undefined`. */
  delete(
    key: S['key'] | S['instance'],
    options?: Changing<S['values'], S['instance'], S['version']>,
  ): Promise<S['output'] | undefined>
  /** The items with these leading parts of a key. The last part may be a range. */
  query<
    const I extends string | undefined = undefined,
    const Path extends AnyPath = never,
    Fetch extends boolean = false,
  >(
    keys: QueryKeys<S['values'], S['primary'], S['indexes'], S['joined'], NoInfer<I>>,
    options?: Querying<S['values'], OneOf<I, S['joined']>, CheckedPath<S['values'], Path>, Fetch>,
  ): Results<Result<Listed<S['output'], S['item'], S['indexes'], I, Fetch>, S['values'], Path>>
  /** All the entity's items, by reading the whole table or index. */
  scan<const I extends IndexIn<S> = undefined, const Path extends AnyPath = never, Fetch extends boolean = false>(
    options?: Scanning<S['values'], I, CheckedPath<S['values'], Path>, Fetch>,
  ): Results<Result<Listed<S['output'], S['item'], S['indexes'], I, Fetch>, S['values'], Path>>
  /** The items with these attributes, through the table or the index that fits best. */
  find<const Path extends AnyPath = never>(
    attributes: Tests<S['values']>,
    options?: Finding<S['values'], IndexIn<S>, CheckedPath<S['values'], Path>>,
  ): Results<Result<S['output'], S['values'], Path>>
  /** Reads any number of keys. Answers position by position, with `undefined` for a miss. */
  batchGet<const Path extends AnyPath = never>(
    keys: Iterable<S['key'] | S['instance']>,
    options?: Reading<CheckedPath<S['values'], Path>> & Batch,
  ): Promise<(Result<S['output'], S['values'], Path> | undefined)[]>
  /** Makes any number of puts and deletes. Throws a `BatchWriteError` unless all are done. */
  batchWrite(
    writes:
      | Iterable<BatchWrite<S['input'] | S['instance'], S['key'] | S['instance']>>
      | AsyncIterable<BatchWrite<S['input'] | S['instance'], S['key'] | S['instance']>>,
    options?: Batch,
  ): Promise<void>
  /** Checks any input, and gives the item as it would be stored. */
  parse(input: unknown, mode?: 'put'): S['stored']
  /** Checks any input, and gives the primary key as it is stored. */
  parse(input: unknown, mode: 'key'): S['storedKey']
  /** Checks any input, and gives changes for `update`. */
  parse(input: unknown, mode: 'update'): S['update']
  /** A stored item as the verbs would return it. */
  format(stored: Item, options?: { validate?: boolean | undefined }): S['output']
  /** True when a stored item is one of this entity's. */
  owns(stored: Item | undefined): boolean
}

/** What an entity holds for dynaloom and for the compiler. */
interface Internals<S> extends HiddenMember<'model', Model>, HiddenMember<'types', S | undefined> {
  /** For the compiler only. An editor does not offer a name that starts with a space. */
  readonly ' types'?: S
}

/** What `defineEntity` returns. With no type arguments, it is any entity. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Entity<S extends EntityTypes = any, Name extends string = string>
  extends EntityVerbs<S>,
    Internals<S> {
  readonly name: Name
  readonly table: AnyTable
  /** The requests that the verbs would send. Making one sends nothing. */
  readonly plan: EntityPlans<S>
}

/** Any entity, for a function that calls none of its verbs. It is much quicker to check against than `Entity`. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface AnyEntity extends Internals<any> {
  readonly name: string
  readonly table: AnyTable
}

export type TypesOf<E extends AnyEntity> = NonNullable<E[' types']>
/** What `create` and `put` take. */
export type EntityInput<E extends AnyEntity> = TypesOf<E>['input']
/** What the verbs return. */
export type EntityOutput<E extends AnyEntity> = TypesOf<E>['output']
/** The attributes that make the primary key. */
export type EntityKey<E extends AnyEntity> = TypesOf<E>['key']
/** An item as it is in the table. */
export type EntityStored<E extends AnyEntity> = TypesOf<E>['stored']
/** The stored attributes under the entity's names: the type for a `Condition` that is kept in a variable. */
export type EntityValues<E extends AnyEntity> = TypesOf<E>['values']
/** The changes that `update` takes. */
export type EntityChanges<E extends AnyEntity> = TypesOf<E>['update']
