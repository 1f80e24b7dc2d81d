import type { WriteRequest } from '@dynaloom/expressions'
import {
  assign,
  byTable,
  equalValues,
  fail,
  type Item,
  keyId,
  kindOf,
  MAX_BATCH_WRITES,
  own,
  storableWrite,
  tablesOf,
  wholeNumber,
  writtenData,
} from '@dynaloom/expressions/internal'
import { onAbort } from '../requests/abort.js'
import type { Scope, Sender } from '../requests/sender.js'
import type { BatchWriteError, BatchWriteOptions } from '../types.js'
import { Batch } from './batch.js'
import { type Write, WriteQueue } from './write-queue.js'
import { WriteSource } from './write-source.js'

// A part-filled chunk goes out once its source has been quiet for between one and two of these.
const LINGER_MS = 100

type KeyNames = (table: string) => readonly string[] | undefined

const requestItems = (writes: Iterable<Write>): Record<string, WriteRequest[]> =>
  byTable([...writes].map((write) => [write.table, write.request]))

function unprocessedAmong(writes: Write[], unprocessed: Record<string, WriteRequest[]>, keyNames: KeyNames): Write[] {
  const left = new Set<Write>()
  for (const [table, requests] of Object.entries(unprocessed)) {
    for (const returned of requests.map(writtenData)) {
      const matches = writes.filter((write) => {
        const data = writtenData(write.request)
        const names = keyNames(table) ?? Object.keys(data)
        return write.table === table && names.every((name) => equalValues(data[name], own(returned, name)))
      })
      // A middleware has changed it past recognition. Sending all again is safe: the writes are idempotent.
      if (matches.length === 0) return writes
      for (const write of matches) left.add(write)
    }
  }
  return writes.filter((write) => left.has(write))
}

const isKeyNames = (names: unknown): boolean =>
  Array.isArray(names) &&
  (names.length === 1 || (names.length === 2 && names[0] !== names[1])) &&
  names.every((name) => typeof name === 'string')

function keyNamesFrom({ keyAttributes = {} }: BatchWriteOptions): KeyNames {
  if (
    kindOf(keyAttributes) !== 'M' ||
    keyAttributes instanceof Map ||
    !Object.values(keyAttributes).every(isKeyNames)
  ) {
    fail('INVALID_OPTIONS', "keyAttributes needs one or two names for each table, such as { app: ['pk', 'sk'] }.")
  }
  return (table) => own(keyAttributes, table)
}

function checkedWrite(given: WriteRequest, names: readonly string[] | undefined): WriteRequest {
  const request = storableWrite(given, names)
  // Under too few names, writes to different items would pass for repeats. Only a delete shows the whole key.
  const unnamed = names && request.DeleteRequest && Object.keys(writtenData(request)).find((n) => !names.includes(n))
  if (unnamed) fail('INVALID_KEY', 'is in the Key of a delete, but not in keyAttributes. Make them agree.', [unnamed])
  return request
}

export async function batchWrite(sender: Sender, params: any, scope: Scope & { options: BatchWriteOptions }) {
  const size = wholeNumber('chunkSize', scope.options.chunkSize, MAX_BATCH_WRITES, 1, MAX_BATCH_WRITES)
  const keyNames = keyNamesFrom(scope.options)
  const sources = tablesOf(params).map(([table, writes]) => new WriteSource(table, writes))
  /** Every write that was taken and is neither done nor refused, in the order of its source. */
  const pending = new Set<Write>()
  const failed: BatchWriteError['failed'] = []
  let unprocessed: Record<string, WriteRequest[]> | undefined

  const batch = new Batch<Write>(
    sender,
    scope,
    {
      operation: 'batchWrite',
      paramsFor: (writes) => ({ ...params, RequestItems: requestItems(writes) }),
      leftovers: (writes, output) => unprocessedAmong(writes, output.UnprocessedItems ?? {}, keyNames),
      finish(write) {
        let count = 0
        for (let done: Write | undefined = write; done; done = done.replaces) count += Number(pending.delete(done))
        return count
      },
      refuse(write, cause) {
        pending.delete(write)
        failed.push({ table: write.table, request: write.request, cause })
        return write.replaces
      },
    },
    !sources.some((source) => keyNames(source.table)),
  )
  const queue = new WriteQueue(batch, size)
  let quiet = false

  const take = (table: string, given: WriteRequest): Promise<void> | undefined => {
    quiet = false
    // A slow source can answer after the batch has already thrown. The error is still where that write belongs.
    if (unprocessed) return void assign(unprocessed, table, [...(own(unprocessed, table) ?? []), given])
    const names = keyNames(table)
    let request: WriteRequest
    try {
      request = checkedWrite(given, names)
    } catch (cause) {
      failed.push({ table, request: given, cause: cause as Error })
      return void batch.countFailure(cause)
    }
    const id = names && table + keyId(writtenData(request), names)
    const write = { table, request, id, unsure: names?.length === 1 && !!request.PutRequest }
    pending.add(write)
    return queue.add(write)
  }

  const pump = async (): Promise<void> => {
    for (const source of sources) {
      if (!batch.halted.aborted) await source.pump((request) => take(source.table, request), batch.halted)
    }
  }

  await batch.watching(async () => {
    const linger = setInterval(() => {
      if (quiet && queue.hasRoom) queue.flush()
      quiet = true
    }, LINGER_MS)
    const halted = new Promise<void>((resolve) => onAbort(batch.halted, resolve))
    await Promise.race([pump().catch((error) => batch.stop(error)), halted])
    clearInterval(linger)
    await queue.finish()
  })

  if (!batch.halted.aborted && failed.length === 0) return { UnprocessedItems: {}, ...batch.metrics.total } as Item
  for (const source of sources) {
    for (const request of source.takeRest()) pending.add({ table: source.table, request, id: undefined })
  }
  unprocessed = requestItems(pending)
  const taken = {}
  for (const source of sources)
    Object.defineProperty(taken, source.table, { enumerable: true, get: () => source.taken })
  throw batch.incomplete(pending.size, { unprocessed, failed, taken })
}
