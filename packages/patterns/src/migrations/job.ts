import { type Condition, DynaloomError } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { Model } from '../entities/define/model.js'
import { keyText } from '../entities/issues.js'
import type { MarkerChange } from '../entities/write/markers.js'
import type { Session } from '../entities/write/session.js'
import type { Layout } from '../tables/layout.js'
import type { AnyTable } from '../tables/types.js'

/** The set of the names of the runs that have changed an item. docs/formats.md specifies it. */
export const MARK = 'dynaloom:migrated'

/** What is to become of one item. */
export interface Rewrite {
  /** The whole item as it is to be stored, without the mark. */
  after: Item
  /** Attributes that must be as they were read, or still absent, besides those that change. */
  guards: readonly string[]
  /** The same, except that these are given up when there are too many and the job allows it. */
  spareGuards?: readonly string[]
  /** The markers that the item should have, and those that it should not. */
  markers?: readonly MarkerChange[] | undefined
}

/** What one kind of run does: all that the scan and the writes do not know. */
export interface Job {
  table: AnyTable
  model?: Model
  name: string
  /** Whether changed items get the name in their mark. A job that is idempotent needs none. */
  marks: boolean
  /** Every write by the application changes one of the `guards`. */
  versioned?: boolean
  partialGuard?: boolean | undefined
  /** For the scan, on the stored items. `owns` must not count on it, since an item may change after the scan. */
  filter?: Condition | undefined
  owns(stored: Item): boolean
  rewrite(stored: Item): Promise<Rewrite | undefined>
}

/** A job, and what it runs on. */
export interface Run {
  job: Job
  layout: Layout
  session: Session
  /** Waits until the rate limit allows one more write. */
  paceWrite(): Promise<void>
}

/** The error for one item, which names it. It has the code of its cause, if that is one of ours. */
export function itemFailure(key: Item, cause: unknown): DynaloomError {
  const thrown: Item = Object(cause)
  const { code = 'MIGRATION_FAILED', path, issues, attributes }: Item = thrown.name === 'DynaloomError' ? thrown : {}
  const why = thrown.message ?? (typeof cause === 'string' ? cause : 'What was thrown is its cause.')
  const message = `The item at ${keyText(key)} was not migrated. ${why}`
  return new DynaloomError(code, message, { key, cause, path, issues, attributes })
}
