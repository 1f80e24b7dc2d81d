import { fail } from '../error.js'
import { MAX_BATCH_BYTES, MAX_BATCH_GET_KEYS, MAX_BATCH_WRITES } from '../limits.js'
import { keyId, own } from '../values/compare.js'
import { copyOf } from '../values/copy.js'
import { storableItem } from '../values/item-size.js'
import { storableKey, storableKeyValue } from '../values/key.js'
import { kindOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { wireSize } from '../values/wire-size.js'
import { addProjection } from './read-parts.js'
import { type AddParts, build, nativeFields } from './request.js'
import type * as P from './types.js'

/** What the writes of one request may take, which leaves room for table names and the other fields. */
export const BATCH_WRITE_BUDGET = MAX_BATCH_BYTES - 65_536

export function tablesOf<V>(params: { RequestItems: Record<string, V> | undefined }): [string, V][] {
  const tables = params?.RequestItems
  if (kindOf(tables) !== 'M' || tables instanceof Map) {
    fail('INVALID_PARAMS', 'RequestItems must be an object with an entry for each table.')
  }
  return Object.entries(tables as Record<string, V>)
}

/** Checks and copies each member as it comes, since an iterable may hand out one object again and again. */
function listFor<V>(table: string, members: Iterable<V> | undefined, what: string, check: (member: V) => V): V[] {
  if (typeof members !== 'object' || !members?.[Symbol.iterator]) {
    fail('INVALID_PARAMS', `RequestItems needs an array of ${what} for the table "${table}".`)
  }
  return Array.from(members, (member) => copyOf(check(member)))
}

/** Groups values by table, in the shape of RequestItems. */
export function byTable<V>(entries: Iterable<readonly [table: string, value: V]>): Record<string, V[]> {
  const tables = new Map<string, V[]>()
  for (const [table, value] of entries) {
    const list = tables.get(table)
    if (list) list.push(value)
    else tables.set(table, [value])
  }
  return Object.fromEntries(tables)
}

/** Checks one put or delete of a batch. With the names of the key attributes, a put is checked for its key too. */
export function storableWrite(request: P.WriteRequest, keyNames?: readonly string[]): P.WriteRequest {
  const { PutRequest, DeleteRequest } = request ?? {}
  const given = PutRequest ?? DeleteRequest
  // Any further field, a condition above all, would be dropped by the SDKs.
  if (!given || Object.values(request).filter(Boolean).length !== 1 || Object.keys(given).length !== 1) {
    fail(
      'INVALID_PARAMS',
      'A batch write is { PutRequest: { Item } } or { DeleteRequest: { Key } }, with no condition.',
    )
  }
  const data = PutRequest ? storableItem(PutRequest.Item) : storableKey(DeleteRequest?.Key as Item)
  const write = PutRequest ? { PutRequest: { Item: data } } : { DeleteRequest: { Key: data } }
  if (keyNames) checkKeyOf(write, keyNames)
  return write
}

function checkKeyOf(write: P.WriteRequest, keyNames: readonly string[]): void {
  const data = writtenData(write)
  for (const name of keyNames) storableKeyValue(own(data, name), name)
  // Under too few names, writes to different items would pass for repeats. Only a delete shows the whole key.
  const unnamed = write.DeleteRequest && Object.keys(data).find((name) => !keyNames.includes(name))
  if (unnamed) fail('INVALID_KEY', 'is in the Key of a delete, but not in keyAttributes. Make them agree.', [unnamed])
}

/** The item of a put, or the key of a delete. */
export const writtenData = (request: P.WriteRequest): Item =>
  request.PutRequest?.Item ?? (request.DeleteRequest?.Key as Item)

/** The distinct keys of one table of a batch read, in order, and the other fields that go with them. */
export function distinctKeys(table: string, entry: Item): [keys: Item[], fields: Item] {
  const { Keys, ...fields } = nativeFields(entry, ['projection'])
  const keys = listFor<Item>(table, Keys, 'Keys', storableKey)
  const idOf = (key: Item, names = Object.keys(key).sort()): string => keyId(key, names) + names
  const distinct = new Map(keys.map((key) => [idOf(key), key]))
  const addKeyedProjection: AddParts = (params, exp, parts) =>
    addProjection(params, exp, parts, Object.keys(keys[0] ?? {}))
  return [[...distinct.values()], build(copyOf(fields), entry, addKeyedProjection)]
}

type KeysInput<T> = Omit<P.Native<P.KeysToGet>, 'Keys'> & { Keys: Iterable<Item> } & P.ProjectionPart<T>

/** Cuts a batch read of any size into legal requests. A repeated key is asked for once. */
export function batchGetParams<T = unknown>(
  input: P.Native<P.Metered> & { RequestItems: Record<string, NoInfer<KeysInput<T>>> },
): P.BatchGetParams[] {
  const shared = nativeFields(input, [])
  const requests: P.BatchGetParams[] = []
  let room = 0
  for (const [table, entry] of tablesOf(input)) {
    const [keys, fields] = distinctKeys(table, entry)
    for (let start = 0; start < keys.length; ) {
      if (room === 0) {
        requests.push({ ...shared, RequestItems: {} })
        room = MAX_BATCH_GET_KEYS
      }
      const Keys = keys.slice(start, start + room)
      const request = requests[requests.length - 1]
      request.RequestItems = { ...request.RequestItems, [table]: { ...fields, Keys } }
      start += Keys.length
      room -= Keys.length
    }
  }
  return requests
}

/**
 * Cuts a batch write of any size into legal requests. Of several writes to one key the last is kept. A put does not
 * say which attributes are its key: name them in `keyAttributes`, unless the table's writes include a delete.
 */
export function batchWriteParams(
  input: P.Native<P.MeteredWrite> & { RequestItems: Record<string, Iterable<P.WriteRequest>> },
  options: { keyAttributes?: Record<string, readonly string[]> | undefined } = {},
): P.BatchWriteParams[] {
  const shared = nativeFields(input, [])
  const chunks: [string, P.WriteRequest][][] = []
  let bytes = 0
  for (const [table, source] of tablesOf(input)) {
    const writes = listFor(table, source, 'writes', storableWrite)
    const deleted = writes.find((request) => request.DeleteRequest)?.DeleteRequest?.Key
    const names: readonly string[] | undefined =
      own(options.keyAttributes ?? {}, table) ?? (deleted && Object.keys(deleted))
    if (names) for (const write of writes) checkKeyOf(write, names)
    for (const write of names ? new Map(writes.map((w) => [keyId(writtenData(w), names), w])).values() : writes) {
      const size = wireSize(write)
      bytes += size
      if (chunks.length === 0 || chunks[chunks.length - 1].length === MAX_BATCH_WRITES || bytes > BATCH_WRITE_BUDGET) {
        chunks.push([])
        bytes = size
      }
      chunks[chunks.length - 1].push([table, write])
    }
  }
  return chunks.map((chunk) => ({ ...shared, RequestItems: byTable(chunk) }))
}
