import { DynaloomError } from '@dynaloom/expressions'
import { equalValues, type Item, without } from '@dynaloom/expressions/internal'
import { keyText } from '../entities/issues.js'
import { failedCondition } from '../tables/failed-condition.js'
import { primaryKey } from '../tables/key-values.js'
import { itemFailure, type Load, MARK, type Run } from './job.js'
import { backOff, checkSignal, MAX_TRIES } from './pace.js'
import { changedNames } from './values.js'
import { type ItemWrite, itemWrite, marksOf } from './write.js'

interface Change extends ItemWrite {
  before: Item
  after: Item
}

/** What became of an item. It is empty when there was nothing to do. */
export interface Outcome {
  change?: Change | undefined
  failure?: DynaloomError
}

/** Wraps what the user's functions throw. Even a network error of theirs counts against the item. */
class Thrown extends Error {}

/** The item is at fault, not the connection, so the others can go on. */
const isRefusal = (error: any): boolean =>
  error?.name === 'DynaloomError'
    ? !/^(ABORTED|TIMED_OUT)$/.test(error.code)
    : [error, ...(error?.reasons ?? [])].some((part) => /^(Validation|ItemCollectionSize)/.test(part?.code))

const keyTaken = (target: Item): DynaloomError =>
  new DynaloomError('DUPLICATE_KEY', `Another item has its new key, ${keyText(target)}. Move or delete that one.`)

/** The change that a stored item needs, if any. */
async function planChange(run: Run, stored: Item, load: Load): Promise<Change | undefined> {
  const before = without(stored, (name) => name === MARK)
  const rewrite = await run.job.rewrite(before).catch((cause) => Promise.reject(new Thrown('', { cause })))
  if (!rewrite) return
  const companions = (await rewrite.companions?.(load)) ?? []
  if (companions.length + changedNames(before, rewrite.after).length === 0) return
  const { actions, target } = itemWrite(run, stored, rewrite)
  return { before, after: rewrite.after, actions: [...actions, ...companions], ...(target && { target }) }
}

async function send({ client, call }: Run, { actions }: Change): Promise<void> {
  await (actions.length > 1
    ? client.transactWrite({ TransactItems: actions }, call)
    : client.update(actions[0].Update, call))
}

/** Migrates one item, starting again whenever another write gets in between. Throws only what must end the run. */
export async function migrateItem(run: Run, scanned: Item): Promise<Outcome> {
  const { job, layout, client, call } = run
  const key = primaryKey(layout, scanned)
  const load: Load = async (Key) => (await client.get({ TableName: layout.name, Key, ConsistentRead: true }, call)).Item
  const isMarked = (item: Item | undefined): boolean => !!item && job.marks && marksOf(item).includes(job.name)
  let stored: Item | undefined = scanned
  /** The last write that was sent. The reply may have been lost, or be that to the SDK's second try. */
  let sent: Change | undefined
  let error: any

  const isApplied = async ({ target, before, after }: Change): Promise<boolean> => {
    if (target) return !stored && isMarked(await load(target))
    if (job.marks) return isMarked(stored)
    return changedNames(before, after).every((name) => !!stored && equalValues(stored[name], after[name]))
  }

  for (let tries = 0; ; tries++) {
    if (sent && (await isApplied(sent))) return { change: sent }
    if (!stored || isMarked(stored) || !job.owns(stored)) return {}
    if (tries === MAX_TRIES) break
    let change: Change | undefined
    try {
      change = await planChange(run, stored, load)
      if (!change) return {}
      if (run.dryRun) {
        if (change.target && (await load(change.target))) throw keyTaken(change.target)
        return { change }
      }
    } catch (cause: any) {
      checkSignal(call.signal)
      if (!(cause instanceof Thrown || isRefusal(cause))) throw cause
      // The page may be old, and the item put right since.
      const read: Item = stored
      stored = await load(key)
      if (equalValues(stored, read)) return { failure: itemFailure(key, cause instanceof Thrown ? cause.cause : cause) }
      continue
    }

    await run.paceWrite()
    // A move cannot guard against an attribute that it has never seen, so the time for one to appear is kept short.
    if (change.target && !job.versioned) {
      const read: Item = stored
      stored = await load(key)
      if (!equalValues(stored, read)) continue
    }
    try {
      sent = change
      await send(run, change)
      return { change }
    } catch (thrown: any) {
      checkSignal(call.signal)
      if (isRefusal(thrown)) return { failure: itemFailure(key, thrown) }
      const failed = failedCondition(thrown)
      if (failed?.position === 1 && change.target) return { failure: itemFailure(key, keyTaken(change.target)) }
      // The client does not resend a write that may have been applied. The guards make that safe here.
      error = failed ? undefined : thrown
      if (tries > 0) await backOff(tries)
      stored = (failed?.position === 0 && tries === 0 && failed.item) || (await load(key))
    }
  }
  if (error) throw error
  const conflict = new DynaloomError('WRITE_CONFLICT', `It changed under ${MAX_TRIES} tries. Run the migration again.`)
  return { failure: itemFailure(key, conflict) }
}
