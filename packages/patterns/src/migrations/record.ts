import { Condition, putParams } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import { backOffMs, pause } from '@dynaloom/expressions/internal/requests'
import type { Item } from '@dynaloom/expressions/internal/values'
import { codeOf } from '../entities/issues.js'
import { clientOf } from '../tables/plan.js'
import type { AnyTable } from '../tables/types.js'
import { checkSignal, MAX_TRIES } from './pace.js'
import type { MigrationCheckpoint, MigrationStatus } from './types.js'

// The record is stored in users' tables, so its format is fixed. docs/formats.md specifies it.
const KEY = 'dynaloom:migrations'
const RECORD = 'dynaloom:record'

/** All that is known of a table's named migrations. */
export interface MigrationRecord {
  version: 1
  /** New with each write. Undefined until the first. */
  revision?: string
  /** There while a runner holds the record. */
  leaseMs?: number | undefined
  /** How many times a migration has been started afresh, up or down. */
  runs: number
  applied: MigrationStatus['applied']
  unfinished?: (NonNullable<MigrationStatus['unfinished']> & { checkpoints: MigrationCheckpoint[] }) | undefined
}

function recordKey(table: AnyTable): Item {
  const layout = table?.['~layout'] ?? fail('INVALID_OPTIONS', 'Named migrations need a table from defineTable first.')
  const types = layout.primary.keys.map((name) => layout.keyAttributes.get(name)?.type ?? 'S')
  if (types[0] !== 'S') {
    fail('INVALID_OPTIONS', `"${table.name}" cannot hold the record. Give a table whose partition key is a string.`)
  }
  const values = { S: KEY, N: 0, B: Uint8Array.of(0) }
  return Object.fromEntries(layout.primary.keys.map((name, i) => [name, values[types[i]]]))
}

export async function readRecord(table: AnyTable, signal: AbortSignal | undefined): Promise<MigrationRecord> {
  const Key = recordKey(table)
  const { Item } = await clientOf(table).get({ TableName: table.name, Key, ConsistentRead: true }, { signal })
  if (!Item) return { version: 1, runs: 0, applied: [] }
  if (Item[RECORD]?.version !== 1) {
    fail('INVALID_STORED_ITEM', `The item at ${KEY} is not a record that this release can read. Upgrade dynaloom.`)
  }
  return Item[RECORD]
}

/** Writes the record, and gives it with its new revision. Undefined when another runner has written it since. */
export async function writeRecord(
  table: AnyTable,
  record: MigrationRecord,
  signal: AbortSignal | undefined,
): Promise<MigrationRecord | undefined> {
  const next = { ...record, revision: crypto.randomUUID() }
  const path = [RECORD, 'revision']
  // The new revision passes too, so the write can be sent again when its reply is lost.
  const condition = Condition.or(
    record.revision ? Condition.eq(path, record.revision) : Condition.notExists(path),
    Condition.eq(path, next.revision),
  )
  const params = putParams({ TableName: table.name, Item: { ...recordKey(table), [RECORD]: next }, condition })
  for (let tries = 1; ; tries++) {
    try {
      await clientOf(table).put(params, { signal })
      return next
    } catch (error) {
      if (codeOf(error) === 'ConditionalCheckFailedException') return
      checkSignal(signal)
      if (tries === MAX_TRIES) throw error
      await pause(backOffMs(tries, 4, 1000), signal)
    }
  }
}
