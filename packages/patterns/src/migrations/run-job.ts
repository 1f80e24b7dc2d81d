import { scanParams } from '@dynaloom/expressions'
import { checkTypes, wholeNumber } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import { isReserved } from '../entities/format.js'
import { CALL_OPTIONS, clientOf, clientOptions } from '../tables/plan.js'
import { DONE, firstCheckpoint, START } from './checkpoint.js'
import type { Job, Run } from './job.js'
import { migrateItem } from './migrate-item.js'
import { checkSignal, createPace, createSlots } from './pace.js'
import type { MigrationProgress, RunOptions } from './types.js'

const CALLBACKS = ['onProgress', 'onChange', 'onFailure']
// A spread would keep this list in every bundle.
// biome-ignore format: a list of words
export const RUN_OPTIONS = /* @__PURE__ */ [
  'name', 'dryRun', 'checkpoint', 'segments', 'concurrency', 'pageSize', 'readsPerSecond', 'writesPerSecond',
].concat(CALLBACKS, CALL_OPTIONS)

/** Scans the table and migrates each item. It holds one page for each segment in work, and nothing else. */
export async function runJob(job: Job, options: RunOptions): Promise<MigrationProgress> {
  checkTypes(options, 'function', CALLBACKS)
  checkTypes(options, 'boolean', ['dryRun'])
  const { signal, onProgress, onChange, onFailure } = options
  const checkpoint = firstCheckpoint(job, options)
  const { segments, dryRun } = checkpoint
  const concurrency = wholeNumber('concurrency', options.concurrency, 8)
  const paceReads = createPace('readsPerSecond', options.readsPerSecond, signal)
  const paceWrites = createPace('writesPerSecond', options.writesPerSecond, signal)
  // A page is read at one go, so it must not hold more than a second's worth.
  const pageSize = wholeNumber('pageSize', options.pageSize, 100, 1, 1_000_000)
  const limit = Math.min(pageSize, Math.ceil(options.readsPerSecond ?? pageSize))
  const layout = job.table['~layout']
  const client = clientOf(job.table)
  const call = clientOptions(options, job.model?.name)
  const run: Run = {
    job,
    layout,
    session: { client, table: layout.name, call: () => call, dryRun },
    paceWrite: () => paceWrites(1),
  }

  const counts = { scanned: 0, changed: 0, moved: 0, failed: 0 }
  const progress = (): MigrationProgress => ({ ...counts, checkpoint: { ...checkpoint, segments: [...segments] } })
  const errors: unknown[] = []
  /** Runs tasks until one fails. Those in flight then end first, so that nothing is sent after the call has ended. */
  const pool = (size: number) => {
    const inSlot = createSlots(size)
    return (task: () => unknown): Promise<void> =>
      inSlot(async () => {
        try {
          if (errors.length === 0) await task()
        } catch (error) {
          errors.push(error)
        }
      })
  }
  const [forSegment, forItem, inTurn] = [concurrency, concurrency, 1].map(pool)

  async function visit(item: Item): Promise<void> {
    checkSignal(signal)
    if (isReserved(layout, item)) return
    const { change, failure } = await migrateItem(run, item)
    if (failure) {
      if (!onFailure) throw failure
      counts.failed++
      await onFailure(failure as never)
    } else if (change) {
      counts.changed++
      if (change.target) counts.moved++
      await onChange?.({ before: change.before, after: change.after })
    }
  }

  async function scan(Segment: number): Promise<void> {
    // Consistent, since an item that the function leaves alone meets no guard that would show it to be stale.
    const params = scanParams({
      TableName: layout.name,
      ConsistentRead: true,
      Segment,
      TotalSegments: segments.length,
      filter: job.filter,
    })
    const results = client.scanItems(params, call)
    while (segments[Segment] !== DONE && errors.length === 0) {
      const from = segments[Segment] === START ? undefined : segments[Segment]
      const { items, cursor } = await results.page({ limit, cursor: from, maxRequests: 1 })
      counts.scanned += items.length
      // What a filter leaves out has been read, and paid for, all the same.
      await Promise.all([
        paceReads(job.filter && cursor ? limit : items.length),
        ...items.map((item) => forItem(() => visit(item))),
      ])
      await inTurn(() => {
        segments[Segment] = cursor ?? DONE
        return onProgress?.(progress())
      })
    }
  }

  await Promise.all(segments.map((_, segment) => forSegment(() => scan(segment))))
  if (errors.length > 0) throw errors[0]
  return progress()
}
