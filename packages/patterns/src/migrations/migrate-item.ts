import type { ServiceError } from '@dynaloom/client'
import type { DynaloomError } from '@dynaloom/expressions'
import { equalValues, type Item, without } from '@dynaloom/expressions/internal/values'
import { codeOf } from '../entities/issues.js'
import type { Known } from '../entities/write/known.js'
import { type ItemWrite, itemNeeded, type Needs, withMarkers } from '../entities/write/request.js'
import { runWrite, type Writing } from '../entities/write/run.js'
import { load } from '../entities/write/session.js'
import { primaryKey } from '../tables/key-values.js'
import { itemFailure, MARK, type Rewrite, type Run } from './job.js'
import { checkSignal, MAX_TRIES } from './pace.js'
import { changedNames } from './values.js'
import { keyTaken, markersNeeded, marksOf, replacingWrite } from './write.js'

interface Change {
  before: Item
  after: Item
  /** The new key, when it changes. */
  target: Item | undefined
}

/** What became of an item. It is empty when there was nothing to do. */
export interface Outcome {
  change?: Change | undefined
  failure?: DynaloomError
}

/** Wraps what the user's functions throw. Even a network error of theirs counts against the item. */
class Thrown extends Error {}

/** The item is at fault, not the connection, so the others can go on. */
function isRefusal(error: unknown): boolean {
  if (error instanceof Thrown) return true
  const { name, code, reasons = [] }: Partial<ServiceError> = Object(error)
  if (name === 'DynaloomError') return code !== 'ABORTED' && code !== 'TIMED_OUT'
  return [{ code }, ...reasons].some((part) => /^(Validation|ItemCollectionSize)/.test(`${part.code}`))
}

const unmarked = (stored: Item): Item => without(stored, (name) => name === MARK)

/** The drafts of one item's write, for the loop. */
class ItemMigration {
  /** The last change that was sent. Its reply may have been lost. */
  sent: Change | undefined
  /** The change that counts as made without a reply: it was found in the table, or this is a dry run. */
  made: Change | undefined
  /** The function's answer for one state of the item, which is asked for only once. */
  #asked: { stored: Item; answer: Promise<Rewrite | undefined> } | undefined
  /** The item was read again just now, to see that it is still in that state. */
  #reread = false

  constructor(
    private readonly run: Run,
    private readonly key: Item,
  ) {}

  #isMarked(item: Item | undefined): boolean {
    const { marks, name } = this.run.job
    return !!item && marks && marksOf(item).includes(name)
  }

  /** True when the table shows a change that was sent. */
  async #isApplied({ target, before, after }: Change, stored: Item | undefined): Promise<boolean> {
    if (target) return !stored && this.#isMarked(await load(this.run.session, target))
    if (this.run.job.marks) return this.#isMarked(stored)
    return changedNames(before, after).every((name) => !!stored && equalValues(stored[name], after[name]))
  }

  #readAgain(): Needs {
    this.#reread = true
    return itemNeeded(this.key)
  }

  async #plan(stored: Item, known: Known): Promise<{ write: ItemWrite; change: Change } | Needs | undefined> {
    const { job, layout, session } = this.run
    const rewrite = await this.#asked?.answer
    if (!rewrite) return
    const { after, markers = [] } = rewrite
    const needs = markersNeeded(rewrite, known)
    if (needs) return needs
    const before = unmarked(stored)
    const unchanged = changedNames(before, after).length === 0
    if (unchanged && markers.length === 0) return
    const write = withMarkers(replacingWrite(layout, job, stored, rewrite), markers, known)
    if (unchanged && !write.markers) return
    const { target } = write
    if (session.dryRun && target && (await load(session, target))) throw keyTaken(target)
    return { write, change: { before, after, target } }
  }

  async draft(known: Known): Promise<ItemWrite | Needs | undefined> {
    const { job, session } = this.run
    const stored = known.item ?? undefined
    if (this.sent && (await this.#isApplied(this.sent, stored))) this.made = this.sent
    if (this.made || !stored || this.#isMarked(stored) || !job.owns(stored)) return

    const isAsked = equalValues(this.#asked?.stored, stored)
    const isConfirmed = isAsked && this.#reread
    this.#reread = false
    const wrap = (cause: unknown) => Promise.reject(new Thrown('', { cause }))
    if (!isAsked) this.#asked = { stored, answer: job.rewrite(unmarked(stored)).catch(wrap) }

    // The page may be old, so an item is read again before it counts as failed.
    const planned = await this.#plan(stored, known).catch((error) =>
      isRefusal(error) && !isConfirmed ? this.#readAgain() : Promise.reject(error),
    )
    if (!planned || 'needs' in planned) return planned
    const { write, change } = planned
    if (session.dryRun) {
      this.made = change
      return
    }
    if (!isConfirmed) await this.run.paceWrite()
    // Without a version, a move cannot guard against an attribute that it has never seen. A late read narrows that gap.
    if (!isConfirmed && change.target && !job.versioned) return this.#readAgain()
    this.sent = change
    return write
  }
}

/** Migrates one item, starting again whenever another write gets in between. Throws only what must end the run. */
export async function migrateItem(run: Run, scanned: Item): Promise<Outcome> {
  const { job, layout, session } = run
  const key = primaryKey(layout, scanned)
  const migration = new ItemMigration(run, key)
  const writing: Writing = {
    model: job.model,
    draft: (known) => migration.draft(known),
    maxTries: MAX_TRIES,
    // The client does not resend a write that may have been applied. The guards make that safe here.
    survives: (error) => !isRefusal(error) && !session.call().signal?.aborted,
  }
  try {
    return { change: (await runWrite(session, writing, { item: scanned })) ? migration.sent : migration.made }
  } catch (error) {
    checkSignal(session.call().signal)
    // A bad option, such as an `owns` that is async, would fail every item.
    if (!isRefusal(error) || codeOf(error) === 'INVALID_OPTIONS') throw error
    return { failure: itemFailure(key, error instanceof Thrown ? error.cause : error) }
  }
}
