import { DynaloomError } from '@dynaloom/expressions'
import { backOffMs, pause } from '@dynaloom/expressions/internal/requests'
import { equalValues, type Item } from '@dynaloom/expressions/internal/values'
import { failedCondition } from '../../tables/failed-condition.js'
import type { Model } from '../define/model.js'
import { keyText } from '../issues.js'
import { judge, withFailure } from './judge.js'
import type { Known } from './known.js'
import { readMarker } from './orphans.js'
import { type ItemNeeded, type ItemWrite, isPlainDelete, itemNeeded, type Needs } from './request.js'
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

/** The item at a key, or `null` for none. */
export async function fetchItem(session: Session, { key, older }: ItemNeeded): Promise<Item | null> {
  const item = older ? await older.model.revisions?.store(session, older.model, older.item) : await load(session, key)
  return item ?? null
}

async function read(session: Session, needs: Needs, known: Known): Promise<Known> {
  if (needs.needs === 'item') return { ...known, item: await fetchItem(session, needs), fromCopy: undefined }
  const markers = new Map(known.markers)
  for (const change of needs.changes) {
    const marker = await readMarker(session, change)
    if (marker !== undefined) markers.set(change.text, marker)
  }
  return { ...known, markers }
}

export async function send({ client, call, once }: Session, { plan, after }: ItemWrite): Promise<Item | undefined> {
  const options = once === undefined || plan.operation === 'transactWrite' ? call() : { ...call(), once }
  return (await client[plan.operation as 'update'](plan.params, options)).Attributes ?? after
}

/** One run of the loop. */
class Tries {
  #count = 0
  /** A failed try that was sent more than once. Whatever refuses a later one, this may have been applied. */
  doubt: Error | undefined

  constructor(
    private readonly session: Session,
    private readonly writing: Writing,
  ) {}

  /** Tries until the write is made, or there is nothing left to write. */
  async run(first: Known): Promise<Written | undefined> {
    const { session, writing } = this
    for (let known = first; ; ) {
      const write = await writing.draft(known)
      if (!write) return
      if ('needs' in write) {
        known = await read(session, write, known)
        continue
      }
      this.#count++
      const sent = await send(session, write).then(
        (item) => ({ item }),
        (error: SendError) => ({ error }),
      )
      if ('item' in sent && write.refusal) throw write.refusal
      const outcome = 'item' in sent ? sent : await this.#afterFailure(write, sent.error, known)
      if ('item' in outcome) return { write, item: outcome.item }
      known = outcome.known
    }
  }

  /** Throws the error to report, unless the write can be tried again or is as good as made. */
  async #afterFailure(
    write: ItemWrite,
    error: SendError,
    known: Known,
  ): Promise<{ item: Item | undefined } | { known: Known }> {
    const { model, survives, maxTries } = this.writing
    const failed = failedCondition(error)
    if (!failed) {
      if (!survives?.(error) || this.#count === maxTries) throw error
      return { known: await this.#readLater(write, known) }
    }
    const judged = await judge(this.session, model, write, error, failed, known)
    // The SDK sent it again after a lost reply, so the condition may have failed on the work of the first.
    if (write.demands && error.failure === 'unknown') {
      if (write.hasRandomId && equalValues(await load(this.session, write.key), write.after))
        return { item: write.after }
      this.doubt ??= withFailure(model, write, error, 'unknown')
      if (!write.repeatable) throw this.doubt
    }
    if ('refusal' in judged) throw judged.refusal
    if ('failure' in judged) {
      // Another entity's item is a miss for a delete, as it is for a get.
      if (isPlainDelete(write) && model?.tag && judged.item?.[model.tag.attribute]) return { item: undefined }
      throw this.doubt ?? withFailure(model, write, error, judged.failure)
    }
    if (this.#count === maxTries) {
      const message = `The ${model?.name ?? 'item'} at ${keyText(write.key)} changed under ${maxTries} tries to write it. Try later.`
      throw new DynaloomError('WRITE_CONFLICT', message, { key: write.key, cause: error })
    }
    return this.#count <= EAGER_TRIES ? judged : { known: await this.#readLater(write, judged.known) }
  }

  async #readLater({ key }: ItemWrite, known: Known): Promise<Known> {
    const { signal, timeoutMs = Infinity } = this.session.call()
    await pause(Math.min(backOffMs(this.#count + 1, 2, MAX_PAUSE_MS), timeoutMs), signal)
    return read(this.session, itemNeeded(key), known)
  }
}

/** The one loop of every write to an item: read what the draft needs, send, judge a failure, and try again. */
export function runWrite(session: Session, writing: Writing, first: Known): Promise<Written | undefined> {
  const tries = new Tries(session, writing)
  return tries.run(first).catch((error) => Promise.reject(tries.doubt ?? error))
}
