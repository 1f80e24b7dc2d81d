import type { DynaloomError } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item } from '@dynaloom/expressions/internal/values'
import { fieldNamed } from '../entities/define/fields.js'
import type { Model } from '../entities/define/model.js'
import type { Read } from '../entities/define/rules.js'
import { owns, readingStored, valueIn, valuesIn } from '../entities/format.js'
import { checkRule, failStored } from '../entities/issues.js'
import { primaryKeyOf } from '../entities/parse.js'
import { REVISION } from '../entities/reserved.js'
import { keyOf, revisionsBehind, upgraded } from '../entities/revision.js'
import type { Known } from '../entities/write/known.js'
import { markerChanges } from '../entities/write/markers.js'
import { remade } from '../entities/write/remake.js'
import { type ItemWrite, type Needs, withMarkers } from '../entities/write/request.js'
import { runWrite } from '../entities/write/run.js'
import type { Session } from '../entities/write/session.js'
import { MAX_TRIES } from '../entities/write/verbs.js'
import type { Rewrite } from '../migrations/job.js'
import { markersNeeded, possibleAttributes, replacingWrite } from '../migrations/write.js'
import { checkKeySizes } from '../tables/key-values.js'

function checkUpgraded(model: Model, read: Read, key: Item): void {
  try {
    checkRule(model, read)
  } catch (error) {
    const { code, issues }: Partial<DynaloomError> = Object(error)
    if (code !== 'INVALID_ITEM' || !issues) throw error
    failStored(model, [...issues], key)
  }
}

/** An older item in the entity's own revision, with its index keys, derived attributes and markers to match. */
export function upgradeOf(model: Model, stored: Item): Rewrite {
  const { layout, fields, version } = model
  const makers = [...model.makers.values()].filter((maker) => !model.primary.includes(maker))
  const next = upgraded(model, stored)
  // An upgrade cannot be undone, so one whose result is invalid is not stored.
  valuesIn(model, next, true)
  const { after } = remade(
    model,
    next,
    makers,
    fields.filter(({ derive }) => derive),
  )
  checkKeySizes(layout.indexes, after)
  const key = keyOf(model, stored)
  const was: Read = (name) => valueIn(model, stored, fieldNamed(model, name))
  const read = readingStored(model, after)
  checkUpgraded(model, read, key)
  const changed = model.primary
    .flatMap(({ sources = [] }) => sources)
    .find((name) => !equalValues(was(name), read(name)))
  if (changed !== undefined && !equalValues(primaryKeyOf(model, read), key)) {
    fail(
      'KEY_UPDATE',
      `is in the primary key of ${model.name}, and an upgrade changes it. Move the items with migrate.`,
      [changed],
    )
  }
  return {
    after,
    guards: [REVISION, ...(model.tag ? [model.tag.attribute] : []), ...(version ? [version.stored] : [])],
    // An older deployment may meanwhile set an attribute that an upgrade would have converted.
    spareGuards: [...possibleAttributes(layout, stored, model), ...(model.revisions?.sources(stored) ?? [])],
    markers: markerChanges(model, model.unique, { key, read: was }, { key, read }),
  }
}

/** Upgrades an item in the table, and resolves to what is then at its key. */
export async function storeUpgrade(
  session: Session,
  model: Model,
  older: Item,
  freedBy: (upgraded: Item) => Promise<string[]>,
): Promise<Item | null> {
  let last: Item | null = older
  const draft = async (known: Known): Promise<ItemWrite | Needs | undefined> => {
    last = known.item ?? null
    if (!last || !owns(model, last) || revisionsBehind(model, last) <= 0) return
    const rewrite = upgradeOf(model, last)
    const write = replacingWrite(model.layout, { partialGuard: true }, last, rewrite)
    const { after, markers = [] } = rewrite
    const needs = markersNeeded(rewrite, known)
    if (needs) return needs
    // The upgrade may give it a value that another item has. Only a write that gives that value up may then go on.
    const taken = markers.filter(({ kind, text }) => kind !== 'frees' && known.markers?.get(text)?.ours === false)
    const freed = taken.length > 0 ? await freedBy(after) : []
    const possible = markers.filter((change) => !(taken.includes(change) && freed.includes(change.text)))
    return withMarkers({ ...write, after }, possible, known)
  }
  return (await runWrite(session, { model, draft, maxTries: MAX_TRIES }, { item: older }))?.item ?? last
}
