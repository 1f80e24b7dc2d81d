import {
  byTable,
  distinctKeys,
  type Item,
  keyId,
  MAX_BATCH_GET_KEYS,
  mapValues,
  own,
  tablesOf,
  wholeNumber,
} from '@dynaloom/expressions/internal'
import { projectKeys } from '../requests/projection.js'
import type { Scope, Sender } from '../requests/sender.js'
import type { BatchGetError, BatchOptions } from '../types.js'
import { Batch } from './batch.js'

interface Read {
  table: string
  key: Item
  id: string
  item?: Item
  settled?: boolean
}

export async function batchGet(sender: Sender, params: any, scope: Scope & { options: BatchOptions }): Promise<Item> {
  const size = wholeNumber('chunkSize', scope.options.chunkSize, MAX_BATCH_GET_KEYS, 1, MAX_BATCH_GET_KEYS)
  const tables = Object.fromEntries(
    tablesOf<Item>(params).map(([table, entry]) => {
      const [keys, fields] = distinctKeys(table, entry)
      const names = Object.keys(keys[0] ?? {})
      // Replies are in no order, so each item must carry its key.
      const [sent, strip] = projectKeys(fields, names)
      const reads = keys.map((key): Read => ({ table, key, id: keyId(key, names) }))
      return [table, { fields, sent, strip, names, reads }]
    }),
  )
  const keysOf = (reads: Read[], fields: 'fields' | 'sent'): Item =>
    mapValues(byTable(reads.map((read) => [read.table, read.key])), (Keys, table) => ({
      ...tables[table][fields],
      Keys,
    }))
  const failed: BatchGetError['failed'] = []

  const batch = new Batch<Read>(sender, scope, {
    operation: 'batchGet',
    paramsFor: (reads) => ({ ...params, RequestItems: keysOf(reads, 'sent') }),
    leftovers(reads, { Responses = {}, UnprocessedKeys = {} }) {
      const asked = new Map(reads.map((read) => [read.table + read.id, read]))
      const readOf = (table: string, item: Item): Read => {
        const read = own(tables, table) && asked.get(table + keyId(item, tables[table].names))
        if (read) return read
        throw new Error(`The reply has a key in "${table}" that was not asked for. A middleware must map replies back.`)
      }
      for (const [table, items] of Object.entries<Item[]>(Responses)) {
        for (const item of items) readOf(table, item).item = tables[table].strip(item)
      }
      return Object.entries<Item>(UnprocessedKeys).flatMap(([table, { Keys }]) =>
        Keys.map((key: Item) => readOf(table, key)),
      )
    },
    finish(read) {
      read.settled = true
      return 1
    },
    refuse(read, cause) {
      read.settled = true
      failed.push({ table: read.table, key: read.key, cause })
      return undefined
    },
  })

  const reads = Object.values(tables).flatMap((table) => table.reads)
  let next = 0
  const worker = async (): Promise<void> => {
    while (next < reads.length && !batch.halted.aborted) {
      next += size
      await batch.drain(reads.slice(next - size, next))
    }
  }
  await batch.watching(() => Promise.all(Array.from({ length: batch.concurrency }, worker)))

  const responses = mapValues(tables, (table) => table.reads.flatMap((read) => (read.item ? [read.item] : [])))
  if (batch.halted.aborted || failed.length > 0) {
    const left = reads.filter((read) => !read.settled)
    throw batch.incomplete(left.length, { unprocessed: keysOf(left, 'fields'), failed, responses })
  }
  return { Responses: responses, UnprocessedKeys: {}, ...batch.metrics.total }
}
