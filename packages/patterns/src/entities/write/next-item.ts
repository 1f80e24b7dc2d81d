import { fail } from '@dynaloom/expressions/internal/errors'
import { formatPath, valueAt } from '@dynaloom/expressions/internal/paths'
import { kindOf } from '@dynaloom/expressions/internal/values'
import type { Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { type Read, UNKNOWN } from '../define/rules.js'
import { fieldFor } from '../define/undeclared.js'
import { codeOf, collect, failOn, failOnMade, type Issues, notAnAttribute, refuseItem } from '../issues.js'
import { withDerived } from '../parse.js'
import { afterTrip, schemaForm, storedForm } from '../values/forms.js'
import { withDefaults } from '../values/kept-parts.js'
import { type AskedChange, isIncrement, isSum } from './actions.js'
import { applyChanges, type ContentOf, namesIn, withoutMaps } from './apply.js'
import type { Changes, Edit, KeyParts, PartialEdit } from './changes.js'
import { fallbackIssues, setsOffFallback } from './fallbacks.js'
import type { CurrentItem } from './known.js'
import type { PartialChange } from './partial/change.js'

/** An attribute after an update, worked out here. */
export interface Outcome {
  value: unknown
  stored: unknown
}

/** A field's value in the form that changes are applied to. */
const asContent = ({ mapper }: Field, value: unknown): unknown =>
  withoutMaps(storedForm(mapper.outline, value, mapper.part))

/**
 * Suppose `stats.views` has the default 10 and is not stored. A read shows 10, so an increment must give 11. This is the
 * content with the defaults that are on the paths of the changes.
 */
function withDefaultsOnPaths(field: Field, content: unknown, changes: readonly PartialChange[]): unknown {
  // A `set` needs only the map or the list that it is in.
  const lacking = changes.filter(
    ({ path, action: [verb] }) => valueAt(content, path.slice(1, verb === 'set' ? -1 : undefined)) === undefined,
  )
  if (content === undefined || lacking.length === 0) return content
  const read = asContent(field, field.mapper.valueOf(content, false).value)
  return lacking.reduce<unknown>((filled, { path }) => withDefaults(filled, read, path.slice(1)), content)
}

/** Content whose changed parts have no schema of their own, parsed as a whole. */
function parsedWhole(
  model: Model,
  field: Field,
  { changes }: PartialEdit,
  before: ContentOf,
  content: unknown,
): unknown {
  const issues: Issues = []
  // A sum is no input: its terms have been through any transform already.
  const sums = changes.filter(({ action: [verb] }) => isIncrement(verb) || isSum(verb))
  const old = sums.length > 0 ? applyChanges(field.name, sums, before) : before(field.name)
  const parsed = collect(issues, field.name, field.mapper.parseContent(content, old))
  failOnMade(model, issues)
  const kept = withoutMaps(parsed)
  for (const { path } of changes) {
    const dropped = valueAt(kept, path.slice(1)) === undefined && valueAt(content, path.slice(1)) !== undefined
    if (dropped) issues.push({ path: formatPath(path), message: 'is not in the schema.' })
  }
  failOn(model, issues)
  return parsed
}

/** Content after its changes, with what the schema makes of them. */
function checkedContent(
  model: Model,
  field: Field,
  edit: PartialEdit,
  before: ContentOf,
  old: unknown,
  changed: unknown,
): unknown {
  const { mapper } = field
  if (mapper.hasFallback) {
    const { outline } = mapper
    const asked = edit.changes.map(({ path, action }): AskedChange => [path, action])
    const form = schemaForm(outline, changed)
    failOn(model, fallbackIssues(outline, schemaForm(outline, old), form, asked))
    // It fell back before too, perhaps on a newer deployment's data. The schema would only put the fallback in its place.
    if (asked.some((change) => setsOffFallback(outline, form, change))) return storedForm(outline, changed, mapper.part)
  }
  const parsed = edit.changes.some(({ unparsed }) => unparsed)
    ? parsedWhole(model, field, edit, before, changed)
    : changed
  return mapper.normalised(parsed, old)
}

/** In place of an error whose message may show a value, or the name of a member. */
function refuseSecret(model: Model, name: string, code: unknown): never {
  const message = 'cannot take this change. The value is secret, so no more is said.'
  if (code === 'INVALID_ITEM') refuseItem(model, [{ path: name, message }])
  return fail(code === 'INVALID_VALUE' || code === 'LIMIT_EXCEEDED' ? code : 'INVALID_UPDATE', message, [name])
}

/** The step from a stored item to the next. Each attribute is worked out only when something asks for it. */
export class NextItem {
  /** The attributes that have been worked out from their stored values. */
  readonly outcomes = new Map<Field, Outcome>()
  readonly before: Read
  readonly after: Read

  /** `parts` are those that the primary key tells exactly. */
  constructor(
    readonly current: CurrentItem,
    readonly changes: Changes,
    readonly parts: KeyParts,
  ) {
    const old: Read = (name) => (parts.has(name) ? parts.get(name) : current.value(this.#field(name)))
    this.before = withDerived(current.model, old)
    this.after = withDerived(current.model, (name) => {
      const field = this.#field(name)
      const edit = changes.get(field)
      if (!edit) return old(name)
      if (edit.kind === 'replace') return edit.value
      const outcome = this.workOut(field, edit)
      return outcome ? outcome.value : UNKNOWN
    })
  }

  #field(name: string): Field {
    const { model } = this.current
    return fieldFor(model, name) ?? refuseItem(model, [notAnAttribute(model, name)])
  }

  /** Applies an edit to the stored value, and checks the result. Undefined when that value is not known. */
  workOut(field: Field, edit: Edit): Outcome | undefined {
    const outcome = this.outcomes.get(field) ?? this.#outcomeOf(field, edit)
    if (outcome) this.outcomes.set(field, outcome)
    return outcome
  }

  #outcomeOf(field: Field, edit: Edit): Outcome | undefined {
    const { mapper, name } = field
    const { current, parts } = this
    const stored = parts.has(name) ? mapper.write(parts.get(name)) : current.stored(field)
    if (stored === UNKNOWN) return
    if (edit.kind === 'partial') return this.#applied(field, edit, stored)
    const { value } = edit
    if (edit.kind === 'replace') {
      const rewrite = (): unknown => mapper.rewrite(value, stored, current.key, { undeclared: true })
      return { value, stored: current.open(field, rewrite) }
    }
    const old = this.before(name)
    // A default that is only read does not count as being there. A set that was emptied does.
    const isThere = stored !== undefined || kindOf(old) === 'SET'
    return isThere ? { value: old, stored } : { value, stored: mapper.write(value, current.key) }
  }

  /** An attribute before the update, with every digit. One that is not stored starts from its default. */
  #content(field: Field): unknown {
    const { name, mapper, derive } = field
    const { current } = this
    if (!derive && !this.parts.has(name)) {
      const content = current.open(field, (stored) => mapper.contentOf(stored, current.key))
      if (content !== undefined) return withoutMaps(content)
    }
    const read = this.before(name)
    return asContent(field, read === undefined ? mapper.sampleDefault : read)
  }

  #applied(field: Field, edit: PartialEdit, stored: unknown): Outcome | undefined {
    const { name, mapper } = field
    const { changes, fromOld } = edit
    const { model, key } = this.current
    const names = new Set([name, ...changes.flatMap(({ action }) => namesIn(action))])
    const sources = [...names].map((source) => this.#field(source))
    const contents = new Map(sources.map((source) => [source.name, this.#content(source)]))
    if ([...contents.values()].includes(UNKNOWN)) return
    const old = contents.get(name)
    try {
      contents.set(name, withDefaultsOnPaths(field, old, changes))
      const contentOf: ContentOf = (source) => contents.get(source)
      const changed = applyChanges(name, changes, contentOf)
      const content = checkedContent(model, field, edit, contentOf, old, changed)
      const written = mapper.writeContent(content, key, stored)
      // What is accepted can be read, so it is read here as it would be later.
      const issues: Issues = []
      const value = collect(issues, name, mapper.read(afterTrip(written, name), key, true))
      failOnMade(model, issues)
      if (!fromOld || mapper.part?.codec) return { value, stored: written }
      const whole = mapper.hasParts ? mapper.valueOf(content, false).value : written
      return { value, stored: mapper.rewrite(whole, stored, key, { undeclared: true }) }
    } catch (error) {
      if (codeOf(error) === 'DECRYPTION_FAILED' || !sources.some((source) => source.mapper.codec?.secret)) throw error
      return refuseSecret(model, name, codeOf(error))
    }
  }
}
