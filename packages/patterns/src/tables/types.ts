import type { BatchOptions, CallOptions, Client, Results, ServiceError } from '@dynaloom/client'
import type * as P from '@dynaloom/expressions'
import type { ConditionOn } from '@dynaloom/expressions/internal/resolvers'
import type { Binary, Item, Numeric, Skipped } from '@dynaloom/expressions/internal/values'
import type { HiddenMember } from '../hidden-member.js'
import type { KeyTuple } from '../keys/tuples.js'
import type { Layout } from './layout.js'

type Field<D, F extends string> = D extends { [K in F]: infer V } ? V : never
type Each<A> = A extends readonly (infer Member)[] ? Member : A
export type NameOf<A> = A extends { name: infer Name extends string } ? Name : A & string
type ValueOf<A> = A extends { type: 'N' } ? Numeric : A extends { type: 'B' } ? Binary : string
type Written<A> = A extends { type: 'N' | 'B' } ? ValueOf<A> : string | KeyTuple

export type IndexName<D> = [
  keyof Field<D, 'indexes'> & string & ([Field<D, 'indexes'>] extends [never] ? never : string),
][0]
export type IndexOf<D, I> = I extends keyof Field<D, 'indexes'> ? Field<D, 'indexes'>[I] : D
export type PartitionOf<D, I> = Each<Field<IndexOf<D, I> extends { local: true } ? D : IndexOf<D, I>, 'partitionKey'>>
export type SortOf<D, I> = Each<Field<IndexOf<D, I>, 'sortKey'>>
export type KeysOf<D, I = undefined> = PartitionOf<D, I> | SortOf<D, I>
type IndexKeys<D, I = IndexName<D>> = I extends string ? KeysOf<D, I> : never

/** The primary key of a table's items. A string attribute also takes a tuple, which is packed. */
export type TableKey<D> = { [A in KeysOf<D> as NameOf<A>]: Written<A> } & {}

// Through the tuples these lose their names, which a user's declaration files would have no way to import.
/** The mark of an item that came from a table, and so has its key. An object with other members only does not fit it. */
type FromTable = [{ [Symbol.match]?: true }][0]
/** An item that came from a table. It can be given back as a key, or be spread into an item to put. */
export type TableItem = [Item & FromTable][0]
/**
 * A `T`, or an item that came from a table. `Direct` is `never` in a call, and `unknown` where a verb's type is taken
 * apart, so `Parameters` and a spy's `calls` give the plain `T`, whose members can be read.
 */
type OrRead<T, Direct> = unknown extends Direct ? T : T | FromTable

type WrittenItem<D> = TableKey<D> & { [A in IndexKeys<D> as NameOf<A>]?: ValueOf<A> | KeyTuple | undefined }

// A tuple may stand for several attributes, so only the first of the partition key is sure to be named.
type First<A> = A extends readonly [infer Head, ...unknown[]] ? Head : A
type Test<A> = ValueOf<A> | KeyTuple | P.KeyCondition<ValueOf<A> | KeyTuple>
export type KeyQuery<D, I> = { [A in KeysOf<D, I> as NameOf<A>]?: Test<A> } & {
  [A in First<Field<IndexOf<D, I> extends { local: true } ? D : IndexOf<D, I>, 'partitionKey'>> as NameOf<A>]: unknown
}

/** A request that is built and not sent. `Result` is what it gives in a transaction or a batch. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Plan<Operation extends string = string, Params = any, Result = unknown> {
  operation: Operation
  params: Params
  /** For the compiler only. An editor does not offer a symbol among the members of an object that is being written. */
  readonly [Symbol.species]?: [Result]
}

/** A plan that `transactWrite` can run. */
export type WritePlan = Plan<'put' | 'update' | 'delete' | 'conditionCheck' | 'transactWrite'>
type ResultOf<Member> = Member extends { operation: string; [Symbol.species]?: [infer Result] } ? Result : undefined
export type ResultsOf<Plans> = { -readonly [I in keyof Plans]: ResultOf<Plans[I]> }

/**
 * Why the condition of an entity's write failed.
 * `stale`: the item is not as the plan's `current` says. `unknown`: a try got no clear answer, and may be applied.
 */
export type Failure = 'exists' | 'missing' | 'version' | 'condition' | 'stale' | 'unknown'

/** One action that cancelled a transaction. A plan with several, as for unique values, can be listed for each. */
export interface FailedPlan {
  /** The plan's place in the list that `transactWrite` was given. */
  position: number
  plan: Plan
  /** DynamoDB's reason, such as `ConditionalCheckFailed`. */
  code: string
  /** The item that failed the condition, as it is stored. */
  item: Item | undefined
}

/**
 * What a table's `transactWrite` throws when it is cancelled. The first of `failedPlans` decides which: a
 * `DynaloomError` if it claimed a unique value that is taken, would break a schema or met a newer revision, and
 * otherwise the SDK's own error.
 */
export type TransactionError = { failedPlans: FailedPlan[] } & (
  | (ServiceError & {
      code: 'TransactionCanceledException'
      /** When the first of `failedPlans` is an entity's, and failed its condition: why. */
      failure?: Failure
    })
  | (P.DynaloomError & {
      code: 'UNIQUE_VIOLATION'
      /** The attributes of the rule. */
      attributes: readonly string[]
      /** The SDK's error, which has the `reasons`. */
      cause: ServiceError
    })
  | (P.DynaloomError & {
      code: 'INVALID_ITEM' | 'INVALID_UPDATE' | 'NEWER_REVISION'
      failure?: undefined
      reasons?: undefined
    })
)

export type Call = Omit<CallOptions, 'entity'>
export type Batch = Omit<BatchOptions, 'entity'>

export interface ReadOptions<T, Paths = readonly P.Path<T>[]> extends Call {
  /** The paths to return. */
  projection?: Paths | undefined
  consistent?: boolean | undefined
}
export interface ManyOptions<T, I, Paths> extends ReadOptions<T, Paths> {
  index?: I
  filter?: ConditionOn<T> | Skipped
  /** How many items one request reads. To limit the result, use `page`. */
  pageSize?: number | undefined
}
export interface QueryOptions<T, I, Paths = readonly P.Path<T>[]> extends ManyOptions<T, I, Paths> {
  descending?: boolean | undefined
}
export interface ScanOptions<T, I, Paths = readonly P.Path<T>[]> extends ManyOptions<T, I, Paths> {
  /** Scans this many segments in parallel. */
  segments?: number | undefined
  concurrency?: number | undefined
}
export interface WriteOptions<T> extends Call {
  /** The write happens only if this holds. */
  condition?: ConditionOn<T> | Skipped
  /** Applies the write once even if its reply is lost. It goes as a transaction, for twice the write units. */
  once?: boolean | undefined
}
export interface TransactOptions extends Call {
  /** Makes the transaction apply once, however often it is sent within ten minutes. */
  token?: string | undefined
}

export type BatchGetOptions<T, Paths = readonly P.Path<T>[]> = ReadOptions<T, Paths> & Batch
export type BatchWrite<Put, Key> = { put: Put; delete?: never } | { delete: Key; put?: never }
type TableWrite<D, Direct> = BatchWrite<OrRead<WrittenItem<D> & Item, Direct>, OrRead<TableKey<D>, Direct>> | WritePlan
type Gettable<D> = TableKey<D> | FromTable | Plan<'get'>
export type GetResults<Members> = {
  -readonly [I in keyof Members]: GetResult<Members[I]>
}
type GetResult<Member> = Member extends readonly unknown[]
  ? GetResults<Member>
  : Member extends Plan<'get'>
    ? ResultOf<Member>
    : TableItem | undefined
export type Updated<T> = unknown extends T ? TableItem : T
export type MaybeIndex<D> = IndexName<D> | undefined

/** Takes only `Names`, and lets the compiler infer `I` from whatever is given, even a wrong name. */
export type OneOf<I, Names> = Names | undefined | (I extends Names ? I : never)
/** With an index that the table lacks, any keys pass, so that the compiler blames the index. */
type QueryKeys<D, I> = string extends I
  ? KeyQuery<D, MaybeIndex<D>>
  : [I] extends [MaybeIndex<D>]
    ? KeyQuery<D, I>
    : unknown

/** The plan of each of a table's verbs. */
export type TablePlans<D> = {
  get<T = TableItem, Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    options?: NoInfer<ReadOptions<T>>,
  ): Plan<'get', P.GetParams, NoInfer<T> | undefined>
  put<Direct = never>(
    item: OrRead<WrittenItem<D> & Item, Direct>,
    options?: WriteOptions<unknown>,
  ): Plan<'put', P.PutParams, TableItem>
  update<T = unknown, Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    changes: NoInfer<P.Update<T>>,
    options?: NoInfer<WriteOptions<T>>,
  ): Plan<'update', P.UpdateParams, undefined>
  delete<Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    options?: WriteOptions<unknown>,
  ): Plan<'delete', P.DeleteParams, undefined>
  /** A condition on an item that a transaction does not write. */
  conditionCheck<Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    condition: P.Condition,
  ): Plan<'conditionCheck', P.ConditionCheckParams, undefined>
  query<const I extends string | undefined = undefined>(
    keys: NoInfer<QueryKeys<D, I>>,
    options?: QueryOptions<unknown, OneOf<I, IndexName<D>>>,
  ): Plan<'query', P.QueryParams>
  scan(options?: ScanOptions<unknown, MaybeIndex<D>>): Plan<'scan', P.ScanParams>
  batchGet(
    keys: Iterable<Gettable<D> | readonly Gettable<D>[]>,
    options?: BatchGetOptions<unknown>,
  ): Plan<'batchGet', P.BatchGetParams>
  batchWrite<Direct = never>(writes: Iterable<TableWrite<D, Direct>>): Plan<'batchWrite', P.BatchWriteParams>
  transactWrite(
    plans: readonly (WritePlan | Skipped)[],
    options?: TransactOptions,
  ): Plan<'transactWrite', P.TransactWriteParams>
  transactGet(plans: readonly (Plan<'get'> | Skipped)[]): Plan<'transactGet', P.TransactGetParams>
}

// In a type literal, so that a hover on a verb does not spell out the table's definition.
type TableVerbs<D> = {
  /** The item, or `undefined`. */
  get<T = TableItem, Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    options?: NoInfer<ReadOptions<T>>,
  ): Promise<T | undefined>
  /** Writes the item over any other, and resolves to it as stored. */
  put<Direct = never>(item: OrRead<WrittenItem<D> & Item, Direct>, options?: WriteOptions<unknown>): Promise<TableItem>
  /** Changes the item, or creates it, and resolves to what it is then. */
  update<T = unknown, Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    changes: NoInfer<P.Update<T>>,
    options?: NoInfer<WriteOptions<T>>,
  ): Promise<Updated<T>>
  /** Resolves to the item that was deleted, or `undefined`. */
  delete<Direct = never>(
    key: OrRead<TableKey<D>, Direct>,
    options?: WriteOptions<unknown>,
  ): Promise<TableItem | undefined>
  /** The items of one partition of the table or an index. */
  query<const I extends string | undefined = undefined>(
    keys: NoInfer<QueryKeys<D, I>>,
    options?: QueryOptions<unknown, OneOf<I, IndexName<D>>>,
  ): Results<TableItem>
  scan(options?: ScanOptions<unknown, MaybeIndex<D>>): Results<TableItem>
  /** Reads any number of keys or get plans. Answers position by position, with `undefined` for a miss and a list for a list. */
  batchGet<const Members extends readonly (Gettable<D> | readonly Gettable<D>[])[]>(
    keys: Members,
    options?: BatchGetOptions<unknown>,
  ): Promise<GetResults<Members>>
  /** Makes any number of puts and deletes. Throws a `BatchWriteError` unless all are done. */
  batchWrite<Direct = never>(
    writes: Iterable<TableWrite<D, Direct>> | AsyncIterable<TableWrite<D, Direct>>,
    options?: Batch,
  ): Promise<void>
  /** Runs all the plans or none. Resolves, by position, to the item of each put or create. */
  transactWrite<const Plans extends readonly (WritePlan | Skipped)[]>(
    plans: Plans,
    options?: TransactOptions,
  ): Promise<ResultsOf<Plans>>
  /** Reads all the plans' items at one moment. */
  transactGet<const Plans extends readonly (Plan<'get'> | Skipped)[]>(
    plans: Plans,
    options?: Call,
  ): Promise<ResultsOf<Plans>>
}

/** Any table, for a function that does not care about its keys. */
export interface AnyTable extends HiddenMember<'layout', Layout> {
  readonly name: string
  readonly client: Client | undefined
}

/** A table with the definition `D`, for a function that calls none of its verbs. */
export interface TableOf<D> extends AnyTable, HiddenMember<'definition', D | undefined> {
  /** For the compiler only. An editor does not offer a name that starts with a space. */
  readonly ' definition'?: D
}

/** What `defineTable` returns. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Table<D = any> extends TableOf<D>, TableVerbs<D> {
  /** The requests that the verbs would send. Making one sends nothing. */
  readonly plan: TablePlans<D>
}
