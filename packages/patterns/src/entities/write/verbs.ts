import { DynaloomError } from '@dynaloom/expressions'
import { extendMessage } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import { type Connected, noted, notesOf, type PlanNotes } from '../../tables/plan.js'
import type { Plan } from '../../tables/types.js'
import type { Model } from '../define/model.js'
import { formatItem, owns } from '../format.js'
import { explainerOf, type Planned } from './explain.js'
import type { Known } from './known.js'
import type { WriteOptions } from './options.js'
import { type Draft, type ItemNeeded, type ItemWrite, isPlainDelete, itemNeeded, markerAt } from './request.js'
import { runWrite } from './run.js'
import { sessionOf } from './session.js'

// A draft becomes either a plan, for a transaction or a batch, or a verb's own requests.

export const MAX_TRIES = 40

/** The item has been accepted, so it is too late to refuse it. */
const resultOf = (model: Model, stored: Item | undefined): unknown =>
  stored && owns(model, stored) ? formatItem(model, stored, 'lenient') : undefined

/** The same after the write, when an error must say that the write was made all the same. */
function appliedResult(model: Model, { verb }: ItemWrite, stored: Item | undefined): unknown {
  try {
    return resultOf(model, stored)
  } catch (error) {
    if (!(error instanceof Error)) throw error
    extendMessage(error, [`The ${verb} was applied. Only its result could not be read.`])
    throw Object.assign(error, { applied: true })
  }
}

export const uniqueInBatch = ({ name }: Model): string => `A batch cannot keep the unique values of ${name}.`

function refuseLacking(model: Model, { key, attributes }: ItemNeeded, { item }: Known): never {
  const names = [...new Set(attributes)]
  const message =
    `This write to ${model.name} needs the current ${names.map((name) => `"${name}"`).join(', ') || 'item'}. ` +
    `Give the plan ${item ? 'a current that has it' : 'the item as current, or null if there is none'}, or call the verb, which reads it.`
  throw new DynaloomError('CURRENT_ITEM_NEEDED', message, { attributes: names, key })
}

type WriteNotes = PlanNotes & { write: ItemWrite }

/** The plan of a write, from what is known without a read. */
export function planOf(model: Model, draft: Draft, known: Known): Plan {
  const write = draft(known)
  return 'needs' in write ? refuseLacking(model, write, known) : notedPlan({ model, draft, write, known })
}

function notedPlan(planned: Planned): Plan {
  const { model, write } = planned
  const notes: WriteNotes = {
    write,
    layout: model.layout,
    result: (stored) => appliedResult(model, write, stored),
    explain: explainerOf(planned, notedPlan),
    isSpare: (position) => !!markerAt(write, position)?.optional,
    batchable: isPlainDelete(write),
    unbatchable: model.unique.length > 0 ? uniqueInBatch(model) : undefined,
  }
  return noted(write.plan, notes)
}

/** The item that the plan of a put or a create stores. */
export const writtenItem = (plan: Plan): Item => (notesOf(plan) as WriteNotes).write.after as Item

/** Makes a write, with any reads and retries that it takes, and gives the item as a read would. */
export async function runVerb(
  table: Connected,
  model: Model,
  draft: Draft,
  known: Known,
  options?: WriteOptions,
): Promise<unknown> {
  const session = sessionOf(table, model.name, options)
  let result: unknown
  const verbDraft: Draft = (now) => {
    const write = draft(now)
    if ('needs' in write) return write
    // The result of a transaction is worked out from the stored item, which the user's copy may not show whole.
    if (now.fromCopy && write.plan.operation === 'transactWrite') return itemNeeded(write.key)
    // Made first, so that an item on which `computed` or `toInstance` throws is not stored.
    if (write.verb === 'create' || write.verb === 'put') result = resultOf(model, write.after)
    return write
  }
  const written = await runWrite(session, { model, draft: verbDraft, maxTries: MAX_TRIES }, { ...known, mayRead: true })
  return written && (result ?? appliedResult(model, written.write, written.item))
}
