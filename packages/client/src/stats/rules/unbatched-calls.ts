import { Recent } from '../recent.js'
import { idOf, type TableKeys } from '../table-keys.js'
import type { Rule } from './rule.js'

const MIN_RUN = 10
const MAX_GAP_MS = 50

interface Run {
  calls: number
  /** The first distinct keys. Calls on one key again and again are not a batch. */
  keys: Set<string>
  endedAt: number
}

interface Found {
  table: string
  operation: 'get' | 'put' | 'delete'
  calls: number
  longestRun: number
}

/** Runs of single calls, side by side or each on the heels of the last, that one batch could have made. */
export function unbatchedCalls(keys: TableKeys): Rule {
  const runs = new Recent<Run>()
  const found = new Recent<Found>()
  return {
    observe({ call: { operation, params, label }, output, accesses, conditional, startedAt, endedAt }) {
      if (!output || (operation !== 'get' && operation !== 'put' && operation !== 'delete')) return
      // A batch can neither check a condition nor return the old item.
      if (conditional || (params.ReturnValues ?? 'NONE') !== 'NONE') return
      const [{ table, data }] = accesses
      const fresh = (): Run => ({ calls: 0, keys: new Set(), endedAt })
      const run = runs.entry([table, operation, label], fresh)
      if (startedAt - run.endedAt > MAX_GAP_MS) Object.assign(run, fresh())
      run.endedAt = endedAt
      run.calls++
      const counted = run.keys.size === MIN_RUN
      if (!counted) {
        const key = keys.keyOf(table, data)
        run.keys.add(key ? idOf(key) : `${run.calls}`)
        if (run.keys.size < MIN_RUN) return
      }
      const entry = found.entry([table, operation], () => ({ table, operation, calls: 0, longestRun: 0 }))
      entry.calls += counted ? 1 : run.calls
      entry.longestRun = Math.max(entry.longestRun, run.calls)
    },
    report: () =>
      [...found.values()].map(({ table, ...evidence }) => ({
        code: 'UNBATCHED_CALLS',
        table,
        message:
          `${evidence.calls} ${evidence.operation} calls on "${table}" came in runs of up to ${evidence.longestRun}. ` +
          `Where one task makes them, use ${evidence.operation === 'get' ? 'batchGet' : 'batchWrite'}. ` +
          'It takes fewer round trips, and the same capacity.',
        evidence,
      })),
  }
}
