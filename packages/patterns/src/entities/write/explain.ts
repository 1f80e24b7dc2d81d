import { failedCondition } from '../../tables/failed-condition.js'
import { type Explanation, type PlanNotes, unedited } from '../../tables/plan.js'
import type { Plan } from '../../tables/types.js'
import type { Model } from '../define/model.js'
import { judge, withFailure } from './judge.js'
import type { Known } from './known.js'
import { type Draft, type ItemWrite, markerAt, upgradeNeeded } from './request.js'
import { read, send } from './run.js'

/** A write that has been made into a plan. */
export interface Planned {
  model: Model
  draft: Draft
  write: ItemWrite
  known: Known
  /** The user's own plan, if this one was made again from it. */
  original?: Plan
}

/**
 * How a plan in a cancelled transaction tells why. Where a verb would try again, a plan is stale, unless the user's copy
 * is as a read gives the item and only could not show how that is stored: without a default, say. It is then made again.
 */
export function explainerOf(planned: Planned, planFor: (again: Planned) => Plan): PlanNotes['explain'] {
  const { model, draft, write, known, original } = planned
  const mayBeMadeAgain = !original && (known.fromCopy || write.markers || write.demands?.guards?.length)
  const isAsMade = mayBeMadeAgain ? unedited(write.plan) : undefined

  return async (error, failed, client, call): Promise<Explanation> => {
    const session = { client, call, table: model.layout.name }
    const judged = await judge(session, model, write, error, failed, known)
    if ('refusal' in judged) return { error: judged.refusal }
    if ('failure' in judged) return { error: withFailure(model, write, error, judged.failure) }
    const stale = (): Error => withFailure(model, write, error, 'stale')
    // Only the user's own plan can tell whether their copy is still true.
    if (original) return { plan: original, otherwise: stale }
    const { item, markers, guardFailed } = judged.known
    const change = markerAt(write, failed.position)
    // An orphan has been cleared away, so the same transaction can now succeed.
    if (change && !markers?.get(change.text)) return {}
    try {
      const upgrade = upgradeNeeded(model, judged.known)
      // Once it is upgraded, the item is what the plan was made for.
      if (upgrade) return await read(session, upgrade, judged.known, draft).then(() => ({}))
      if (!change && !guardFailed && !write.demands?.current?.readsAs(item)) return { error: stale() }
      // With the item at hand, a draft whose bound has failed throws the error that names the attribute, or gives a probe.
      const again = draft({ ...judged.known, mayRead: !change })
      if ('refusal' in again) return { error: await send(session, again).then(() => again.refusal) }
      if ('needs' in again || !isAsMade?.()) return { error: stale() }
      return {
        plan: planFor({ ...planned, write: again, known: judged.known, original: write.plan }),
        otherwise: stale,
      }
    } catch (thrown) {
      return { error: failedCondition(thrown) ? withFailure(model, write, error, 'condition') : thrown }
    }
  }
}
