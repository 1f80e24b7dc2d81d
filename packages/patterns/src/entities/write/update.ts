import { assign, type Item } from '@dynaloom/expressions/internal/values'
import { actionsIn } from '../../tables/changes.js'
import { attributeOf } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { failOn, type Issues } from '../issues.js'
import { attributesOf, type ParsedKey, parseKey, timeOf } from '../parse.js'
import type { AskedChange } from './actions.js'
import { isManaged, type KeyParts, parseChanges, withGenerated } from './changes.js'
import { checkWriteOptions, type UpdateVerb, versionIn, type WriteOptions, withKeyVersion } from './options.js'
import { planUpdate } from './plan-update.js'
import type { Draft } from './request.js'
import { addStarts } from './starts.js'

/** The parts whose stored values the key tells. Under `{id:lower}` the key of 'Ada' may find an item whose id is 'ADA'. */
export function exactParts(model: Model, parts: KeyParts): KeyParts {
  if (model.plainKey) return parts
  const exact = new Map<string, unknown>()
  for (const { copy, pattern } of model.primary) {
    if (copy) exact.set(copy.name, parts.get(copy.name))
    for (const { name, kind, lossy } of pattern?.slots ?? []) {
      const value = parts.get(name)
      if (!lossy && (kind === 'text' || kind === 'ordered' || typeof value !== 'string')) exact.set(name, value)
    }
  }
  return exact
}

/** The draft of an update, an upsert or a save, from its changes as a list. */
export function draftChanges(
  model: Model,
  verb: UpdateVerb,
  key: ParsedKey,
  asked: readonly AskedChange[],
  options: WriteOptions,
): Draft {
  const exact = exactParts(model, key.parts)
  const issues: Issues = []
  const changes = parseChanges(model, asked, exact, verb === 'upsert', issues)
  if (verb === 'upsert') addStarts(model, changes, exact, timeOf(options.now), issues)
  failOn(model, issues)
  // A save that changes nothing leaves the timestamp and the version as they are.
  const generates = (model.generates || model.version) && (verb !== 'save' || changes.size > 0)
  // The draft may be called again after the user has changed their options.
  const { version, condition, now } = options
  const intent = { model, verb, key, exact, options: { version, condition } }
  return (known) => planUpdate(intent, generates ? withGenerated(model, changes, timeOf(now), version) : changes, known)
}

export function draftUpdate(model: Model, key: unknown, update: unknown, options: WriteOptions = {}): Draft {
  checkWriteOptions(model, 'update', options)
  return draftChanges(model, 'update', parseKey(model, key), actionsIn(update), withKeyVersion(model, key, options))
}

export function draftUpsert(model: Model, item: unknown, options: WriteOptions = {}): Draft {
  checkWriteOptions(model, 'upsert', options)
  const input = attributesOf(model, item)
  const update: Item = { ...input }
  // An item that was read can be given back, as to put: what the entity makes is left out, and its version must hold.
  for (const field of model.fields)
    assign(update, field.name, isManaged(model, field) ? undefined : attributeOf(input, field.name))
  for (const [name] of model.computed) delete update[name]
  const version = options.version ?? versionIn(model, input)
  return draftChanges(model, 'upsert', parseKey(model, input, true), actionsIn(update), { ...options, version })
}
