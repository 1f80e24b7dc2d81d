import type { Transport } from '@dynaloom/client'
import type { Item } from '@dynaloom/expressions/internal/values'

/** The client's name for each operation that the database has. */
export type MemoryOperation =
  | 'get'
  | 'put'
  | 'update'
  | 'delete'
  | 'query'
  | 'scan'
  | 'batchGet'
  | 'batchWrite'
  | 'transactGet'
  | 'transactWrite'
  | 'createTable'
  | 'describeTable'
  | 'listTables'
  | 'updateTable'
  | 'deleteTable'
  | 'describeTimeToLive'
  | 'updateTimeToLive'

/** A value in DynamoDB's own form. Binary is bytes on a transport, and base64 in a stream record. */
export interface AttributeValue<Binary = Uint8Array | string> {
  S?: string
  N?: string
  B?: Binary
  BOOL?: boolean
  NULL?: boolean
  SS?: string[]
  NS?: string[]
  BS?: Binary[]
  L?: AttributeValue<Binary>[]
  M?: Record<string, AttributeValue<Binary>>
}

/** The argument of `createDatabase`. */
export interface DatabaseOptions {
  /** Gives the time, in epoch milliseconds or as a `Date`. `advance` adds to it. Default: `Date.now`. */
  clock?: (() => number | Date) | undefined
  /** Decides which requests meet a fault that has a `rate`, and which entries a batch leaves. Default 1. */
  seed?: number | undefined
  /** `false` keeps `requests` empty, for a long run. */
  log?: boolean | undefined
}

/**
 * - `throttle`: the request is refused for lack of capacity.
 * - `unprocessed`: a batch does part of its entries, and hands back the rest.
 * - `conflict`: a write or a transaction meets another transaction.
 * - `fail`: the request gets an internal server error, and is not applied.
 * - `loseReply`: the request is applied, and the connection breaks before the reply.
 */
export type FaultKind = 'throttle' | 'unprocessed' | 'conflict' | 'fail' | 'loseReply'

/** A request that the database received. */
export interface ReceivedRequest {
  operation: MemoryOperation
  /** A copy, with plain values as for a DocumentClient. Params that are too malformed for that stay as they came. */
  params: Item
  /** The fault that it met, if any. */
  fault?: FaultKind
}

/** Which requests a fault or a hold is for. Without any of these, it is for all requests on items. */
export interface RequestFilter {
  operation?: MemoryOperation | readonly MemoryOperation[] | undefined
  /** A table that the request names. */
  table?: string | undefined
  when?: ((request: ReceivedRequest) => boolean) | undefined
}

/** The options of `inject`. */
export interface FaultOptions extends RequestFilter {
  /** How many requests meet the fault. Default 1, or no limit when there is a `rate`. */
  times?: number | undefined
  /** The share of the matching requests that meet it, from 0 to 1. */
  rate?: number | undefined
}

/** What `inject` returns. */
export interface Fault {
  /** How many requests have met it. */
  readonly count: number
  stop(): void
}

/** What `hold` returns. */
export interface Hold {
  /** Resolves when a request is being held. The database has not applied it yet. */
  readonly reached: Promise<ReceivedRequest>
  /** Lets the request go on. If none has come yet, none will be held. */
  release(): void
}

type Image = Record<string, AttributeValue<string>>

/** One change to an item, as Lambda gets it from a stream. */
export interface StreamRecord {
  eventID: string
  eventName: 'INSERT' | 'MODIFY' | 'REMOVE'
  eventVersion: string
  eventSource: string
  eventSourceARN: string
  awsRegion: string
  dynamodb: {
    ApproximateCreationDateTime: number
    Keys: Image
    NewImage?: Image
    OldImage?: Image
    SequenceNumber: string
    SizeBytes: number
    StreamViewType: 'KEYS_ONLY' | 'NEW_IMAGE' | 'OLD_IMAGE' | 'NEW_AND_OLD_IMAGES'
  }
  /** There when the time to live deleted the item. */
  userIdentity?: { type: string; principalId: string }
}

/** A Lambda handler. It fails by throwing, or by returning `batchItemFailures`. */
export type Subscriber = (event: { Records: StreamRecord[] }) => unknown

/** What `snapshot` returns. Any database can restore it, any number of times. */
export interface Snapshot {
  /** For dynaloom only. */
  readonly '~snapshot': unknown
}

/** The settings with which an SDK v3 client sends its requests to the database. */
export interface SdkConfig {
  region: string
  endpoint: string
  credentials: { accessKeyId: string; secretAccessKey: string }
  // The SDK's own types are not at hand, since it need not be installed.
  // biome-ignore lint/suspicious/noExplicitAny: it must fit every release of the SDK's client
  requestHandler: any
  streamCollector: (body: unknown) => Promise<Uint8Array>
}

/** A DynamoDB in memory: what `createDatabase` returns. */
export interface Database {
  /** For `createClient` of `dynaloom/client`. */
  readonly transport: Transport
  /** For `new DynamoDBClient` of SDK v3. */
  readonly sdkConfig: SdkConfig
  /** The requests received, oldest first. You can empty it with `splice(0)`. */
  readonly requests: ReceivedRequest[]
  /** A copy of every item of a table, or of one of its indexes, in the order of its keys. */
  dump(table: string, options?: { index?: string | undefined }): Item[]
  /** The tables, their items and the clock, as they are now. */
  snapshot(): Snapshot
  /** Goes back to a snapshot. It also ends all faults, holds and lag, and forgets requests and undelivered records. */
  restore(snapshot: Snapshot): void
  /** Makes the next matching request meet a fault, or with `times` or `rate` several. */
  inject(fault: FaultKind, options?: FaultOptions): Fault
  /** Stops the next matching request just before it is applied, until you release it. */
  hold(filter?: RequestFilter): Hold
  /** From now on, writes take so many milliseconds to reach global indexes, or reads that are not consistent. */
  lag(delays: { indexes?: number | undefined; reads?: number | undefined }): void
  /** Lets every read see all the writes so far. */
  catchUp(): void
  /** The database's time, in epoch milliseconds. */
  now(): number
  /** Moves the clock on, and deletes the items whose time to live has passed. */
  advance(ms: number): void
  /** Hands the table's stream records to a Lambda handler, in order. Returns a function that ends this. */
  subscribe(table: string, handler: Subscriber, options?: { batchSize?: number | undefined }): () => void
  /** Waits until the handlers have had every record. Rejects if one failed; the next call gives it those records again. */
  settled(): Promise<void>
}
