import type { ConditionOn } from '../conditions/condition.js'
import type { KeyConditions } from '../conditions/key-condition.js'
import type { Path } from '../paths/types.js'
import type { Changes } from '../updates/types.js'
import type { Item, Skipped } from '../values/types.js'

// DocumentClient's params, declared here so that no SDK has to be installed. Each fits both SDKs' input types.

export interface ExpressionFields {
  ExpressionAttributeNames?: Record<string, string>
  ExpressionAttributeValues?: Item
}
export interface Metered {
  ReturnConsumedCapacity?: 'INDEXES' | 'TOTAL' | 'NONE'
}
export interface MeteredWrite extends Metered {
  ReturnItemCollectionMetrics?: 'SIZE' | 'NONE'
}
interface Guarded extends ExpressionFields {
  TableName: string
  ConditionExpression?: string
  ReturnValuesOnConditionCheckFailure?: 'ALL_OLD' | 'NONE'
}
interface Projected {
  ProjectionExpression?: string
  ExpressionAttributeNames?: Record<string, string>
}
interface Paged extends Projected, ExpressionFields, Metered {
  TableName: string
  IndexName?: string
  FilterExpression?: string
  ConsistentRead?: boolean
  ExclusiveStartKey?: Item
  Limit?: number
  Select?: 'ALL_ATTRIBUTES' | 'ALL_PROJECTED_ATTRIBUTES' | 'SPECIFIC_ATTRIBUTES' | 'COUNT'
}

export interface GetAction extends Projected {
  TableName: string
  Key: Item
}
export interface PutAction extends Guarded {
  Item: Item
}
export interface DeleteAction extends Guarded {
  Key: Item
}
export interface UpdateAction extends DeleteAction {
  UpdateExpression: string
}

/** The params of GetItem. */
export interface GetParams extends GetAction, Metered {
  ConsistentRead?: boolean
}
/** The params of PutItem. */
export interface PutParams extends PutAction, MeteredWrite {
  ReturnValues?: 'ALL_OLD' | 'NONE'
}
/** The params of UpdateItem. */
export interface UpdateParams extends DeleteAction, MeteredWrite {
  UpdateExpression?: string
  ReturnValues?: 'ALL_OLD' | 'UPDATED_OLD' | 'ALL_NEW' | 'UPDATED_NEW' | 'NONE'
}
/** The params of DeleteItem. */
export interface DeleteParams extends DeleteAction, MeteredWrite {
  ReturnValues?: 'ALL_OLD' | 'NONE'
}
/** The params of Query. */
export interface QueryParams extends Paged {
  KeyConditionExpression?: string
  ScanIndexForward?: boolean
}
/** The params of Scan. */
export interface ScanParams extends Paged {
  Segment?: number
  TotalSegments?: number
}
/** The params of a ConditionCheck action in a transaction. */
export interface ConditionCheckParams extends DeleteAction {
  ConditionExpression: string
}
/** The params of TransactWriteItems. */
export interface TransactWriteParams extends MeteredWrite {
  TransactItems: {
    Put?: PutAction
    Update?: UpdateAction
    Delete?: DeleteAction
    ConditionCheck?: ConditionCheckParams
  }[]
  ClientRequestToken?: string
}
/** The params of TransactGetItems. */
export interface TransactGetParams extends Metered {
  TransactItems: { Get: GetAction }[]
}
export interface KeysToGet extends Projected {
  Keys: Item[]
  ConsistentRead?: boolean
}
/** The params of BatchGetItem. */
export interface BatchGetParams extends Metered {
  RequestItems: Record<string, KeysToGet>
}
/** One put or delete in a batch. */
export interface WriteRequest {
  PutRequest?: { Item: Item }
  DeleteRequest?: { Key: Item }
}
/** The params of BatchWriteItem. */
export interface BatchWriteParams extends MeteredWrite {
  RequestItems: Record<string, WriteRequest[]>
}

/** Native fields as a builder takes them: an optional one may be `undefined`. */
export type Native<P> = { [K in keyof P]: P[K] | (undefined extends P[K] ? undefined : never) }

export interface ConditionPart<T> {
  /** The write happens only if this holds. */
  condition?: ConditionOn<T> | Skipped
}
export interface UpdatePart<T> extends ConditionPart<T> {
  /** The changes to make. */
  update?: Changes<T> | Skipped
}
export interface ProjectionPart<T> {
  /** The paths to return. */
  projection?: readonly Path<T>[] | Skipped
}
export interface FilterPart<T> extends ProjectionPart<T> {
  /** Drops the items for which this is false, after they are read and paid for. */
  filter?: ConditionOn<T> | Skipped
}
export interface QueryPart<T> extends FilterPart<T> {
  /** The partition to read, and any range in it. */
  keyCondition?: KeyConditions<T> | undefined
}

/** Everything that `addParams` can add to params. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Parts<T = any> extends UpdatePart<T>, QueryPart<T> {}
