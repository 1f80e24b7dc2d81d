import { Recent } from '../recent.js'
import { nameOf, type Place, placeOf, type Rule } from './rule.js'

const MIN_SCANS = 3
const WITHIN_MS = 600_000

interface Scans {
  place: Place
  /** When the last few began. */
  starts: number[]
  repeated: boolean
  scans: number
  itemsRead: number
}

/** A table or an index that is scanned from its start again and again. */
export function repeatedScans(): Rule {
  const places = new Recent<Scans>()
  return {
    observe({ call: { operation, params }, output, startedAt }) {
      if (!output || operation !== 'scan') return
      const place = placeOf(params.TableName, params.IndexName)
      const entry = places.entry([place], () => ({ place, starts: [], repeated: false, scans: 0, itemsRead: 0 }))
      entry.itemsRead += output.ScannedCount ?? 0
      // Later pages and other segments are parts of a scan that is already counted.
      if (params.ExclusiveStartKey || params.Segment) return
      entry.scans++
      entry.starts = [...entry.starts, startedAt].slice(-MIN_SCANS)
      entry.repeated ||= entry.starts.length === MIN_SCANS && startedAt - entry.starts[0] <= WITHIN_MS
    },
    report: () =>
      [...places.values()]
        .filter(({ repeated }) => repeated)
        .map(({ place, scans, itemsRead }) => ({
          code: 'REPEATED_SCANS',
          ...place,
          message:
            `${scans} scans of ${nameOf(place)} read ${itemsRead} items. A scan pays for each item that it reads, ` +
            'whatever its filter or projection. Query an index keyed on what you look for, or cache the result.',
          evidence: { scans, itemsRead },
        })),
  }
}
