import type { CallOptions, Client } from '@dynaloom/client'
import { fail } from '@dynaloom/expressions/internal/errors'
import { copyOf, equalValues, type Item } from '@dynaloom/expressions/internal/values'
import type { FailedCondition } from './failed-condition.js'
import type { Layout } from './layout.js'
import type { Call, Plan } from './types.js'

export const CALL_OPTIONS = ['signal', 'timeoutMs', 'onCapacity', 'label']
export const BATCH_OPTIONS = [...CALL_OPTIONS, 'concurrency', 'chunkSize', 'onProgress', 'maxFailed']

/** With none of these, the cause is gone and the same plan can be sent again. */
export interface Explanation {
  /** To be thrown. */
  error?: unknown
  /** The same write, made again from what has been learned. */
  plan?: Plan
  /** Makes the error for a transaction that cannot take another plan. */
  otherwise?: () => unknown
}

/** What a plan knows beyond its params. */
export interface PlanNotes {
  /** The table that it was made for, from which a transaction of several tables takes the keys and the client. */
  layout?: Layout | undefined
  /** The plan's result, from the stored item that its request read or wrote. */
  result?: ((stored: Item | undefined) => unknown) | undefined
  /** What follows when one of its actions has failed its condition. */
  explain?:
    | ((error: Error, failed: FailedCondition, client: Client, call: () => CallOptions) => Promise<Explanation>)
    | undefined
  /** True for an action that a transaction with no room for it can do without. */
  isSpare?: ((position: number) => boolean) | undefined
  /** Its condition is a precaution that a batch may drop. */
  batchable?: boolean | undefined
  /** Why the plan cannot go in a batch. */
  unbatchable?: string | undefined
}

// Hidden, so that a plan is plain data to anything that prints, copies or compares it.
const NOTES = Symbol.for('dynaloom.plan')

export const noted = <P extends object>(plan: P, value: PlanNotes): P => Object.defineProperty(plan, NOTES, { value })

export const notesOf = (plan: Plan & { [NOTES]?: PlanNotes }): PlanNotes => plan[NOTES] ?? {}

/** A test that a plan's params are still as they are now. To make an edited plan again would drop the user's edits. */
export function unedited(plan: Plan): () => boolean {
  const params = copyOf(plan.params)
  return () => equalValues(params, plan.params)
}

export function resultOf(plan: Plan, stored: Item | undefined): unknown {
  const { result } = notesOf(plan)
  return result ? result(stored) : stored
}

/** Anything that may have a client: a table. */
export interface Connected {
  readonly name: string
  readonly client: Client | undefined
}

export const clientOf = ({ name, client }: Connected): Client =>
  client ??
  fail('NO_CLIENT', `The table "${name}" has no client, so it can only make plans. Give defineTable a client.`)

/** The options of a verb that belong to the client. */
export function clientOptions(options: Call | undefined, entity?: string, names = CALL_OPTIONS): CallOptions {
  const picked: Item = { entity }
  if (options) for (const name of names as (keyof Call)[]) if (options[name] !== undefined) picked[name] = options[name]
  return picked
}

/** For a verb that makes several calls: each is given the time that is left of `timeoutMs`. */
export function sharingTime(options: CallOptions): () => CallOptions {
  const { timeoutMs } = options
  const started = Date.now()
  return () => (typeof timeoutMs === 'number' ? { ...options, timeoutMs: timeoutMs - (Date.now() - started) } : options)
}

export function checkPlanTable(table: string, plan: Plan, params: Item, position: number): void {
  if (params.TableName !== table) {
    fail(
      'INVALID_PLAN',
      `Plan ${position} (${plan.operation}) is for the table "${params.TableName}", not "${table}". Run it there.`,
    )
  }
}
