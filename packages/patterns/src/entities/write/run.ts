import { DynaloomError } from '@dynaloom/expressions'
import { backOffMs, pause } from '@dynaloom/expressions/internal/requests'
import { equalValues, type Item } from '@dynaloom/expressions/internal/values'
import { failedCondition } from '../../tables/failed-condition.js'
import type { Model } from '../define/model.js'
import { keyText } from '../issues.js'
import { judge, withFailure } from './judge.js'
import type { Known } from './known.js'
import { type ItemWrite, isPlainDelete, itemNeeded, type Needs } from './request.js'
import { load, type Session } from './session.js'

/** So many tries work from the item that the last failure returned. Later ones wait, and then read it again. */
const EAGER_TRIES = 2
const MAX_PAUSE_MS = 1000

/** A write, as the loop sees it. */
export interface Writing {
  model: Model | undefined
  /** Undefined when nothing is left to write. */
  draft(known: Known): ItemWrite | Needs | undefined | Promise<ItemWrite | Needs | undefined>
  maxTries: number
  /** Whether to go on after an error that leaves the outcome open. Only a draft that can see its own work may. */
  survives?(error: unknown): boolean
}

/** The write that was applied, and the stored item that it left or, for a delete, removed. */
export interface Written {
  write: ItemWrite
  item: Item | undefined
}

type SendError = Error & { failure?: string }

/** What is known once a draft's need is met. */
export async function read(session: Session, needs: Needs, known: Known, draft?: Writing['draft']): Promise<Known> {
  if (needs.needs === 'markers') return needs.read(session)
  const { key, older } = needs
  const freedBy = async (item: Item): Promise<string[]> => {
    const write = await draft?.({ item, mayRead: true })
    const changes = write && 'plan' in write ? (write.markers ?? []) : []
    return changes.filter(({ kind }) => kind === 'frees').map(({ text }) => text)
  }
  const item = older
    ? await older.model.revisions?.store(session, older.model, older.item, freedBy)
    : await load(session, key)
  return { ...known, item: item ?? null, fromCopy: undefined }
}

export async function send({ client, call, once }: Session, { plan, after }: ItemWrite): Promise<Item | undefined> {
  const options = once === undefined || plan.operation === 'transactWrite' ? call() : { ...call(), once }
  return (await client[plan.operation as 'update'](plan.params, options)).Attributes ?? after
}

/** One run of the loop. */
interface Run {
  session: Session
  writing: Writing
  tries: number
  /** A failed try that was sent more than once. Whatever refuses a later one, this may have been applied. */
  doubt?: Error
}

/** What follows a try: the write is made and left this item, or it is to be tried again with what is now known. */
type Step = { item: Item | undefined } | { known: Known }

async function readLater({ session, tries }: Run, { key }: ItemWrite, known: Known): Promise<Step> {
  const { signal, timeoutMs = Infinity } = session.call()
  await pause(Math.min(backOffMs(tries + 1, 2, MAX_PAUSE_MS), timeoutMs), signal)
  return { known: await read(session, itemNeeded(key), known) }
}

const changesNothing = ({ plan }: ItemWrite): boolean => plan.operation === 'update' && !plan.params.UpdateExpression

/** Throws the error to report, unless the write can be tried again or is as good as made. */
async function afterFailure(run: Run, write: ItemWrite, error: SendError, known: Known): Promise<Step> {
  const { session, tries } = run
  const { model, survives, maxTries } = run.writing
  const failed = failedCondition(error)
  if (!failed) {
    if (!survives?.(error) || tries === maxTries) throw error
    return readLater(run, write, known)
  }
  const judged = await judge(session, model, write, error, failed, known)
  // The SDK sent it again after a lost reply, so the condition may have failed on the work of the first.
  if (write.demands && error.failure === 'unknown' && !changesNothing(write)) {
    if (write.hasRandomId && equalValues(await load(session, write.key), write.after)) return { item: write.after }
    run.doubt ??= withFailure(model, write, error, 'unknown')
    if (!write.repeatable) throw run.doubt
  }
  if ('refusal' in judged) throw judged.refusal
  if ('failure' in judged) {
    // Another entity's item is a miss for a delete, as it is for a get.
    if (isPlainDelete(write) && model?.tag && judged.item?.[model.tag.attribute]) return { item: undefined }
    throw run.doubt ?? withFailure(model, write, error, judged.failure)
  }
  if (tries === maxTries) {
    const message = `The ${model?.name ?? 'item'} at ${keyText(write.key)} changed under ${maxTries} tries to write it. Try later.`
    throw new DynaloomError('WRITE_CONFLICT', message, { key: write.key, cause: error })
  }
  return tries <= EAGER_TRIES ? judged : readLater(run, write, judged.known)
}

/** The one loop of every write to an item: read what the draft needs, send, judge a failure, and try again. */
export async function runWrite(session: Session, writing: Writing, first: Known): Promise<Written | undefined> {
  const run: Run = { session, writing, tries: 0 }
  try {
    for (let known = first; ; ) {
      const write = await writing.draft(known)
      if (!write) return
      if ('needs' in write) {
        known = await read(session, write, known, writing.draft)
        continue
      }
      run.tries++
      const step = await send(session, write).then<Step, Step>(
        (item) => (write.refusal ? Promise.reject(write.refusal) : { item }),
        (error) => afterFailure(run, write, error, known),
      )
      if ('item' in step) return { write, item: step.item }
      known = step.known
    }
  } catch (error) {
    throw run.doubt ?? error
  }
}
