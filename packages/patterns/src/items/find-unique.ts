import { checkOptions, checkTypes, fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf } from '@dynaloom/expressions/internal/values'
import { modelFor } from '../collections/partition.js'
import { fieldNamed } from '../entities/define/fields.js'
import type { Model, Unique } from '../entities/define/model.js'
import { formatItem, owns, readable, readingStored } from '../entities/format.js'
import { orUndefined } from '../entities/issues.js'
import { expiryOf } from '../entities/read/expiry.js'
import type { AnyEntity, EntityOutput, EntityValues } from '../entities/types.js'
import { markerKey, markerText, OWNER, OWNER_KEY } from '../entities/write/markers.js'
import { ownerKeys } from '../entities/write/orphans.js'
import { load, type Session, sessionOf } from '../entities/write/session.js'
import { CALL_OPTIONS } from '../tables/plan.js'
import type { Call } from '../tables/types.js'

/** The options of `findUnique`. */
export interface FindUniqueOptions extends Call {
  /** `false` skips the validation of what is read. */
  validate?: boolean | undefined
  /** Leaves out an item whose time to live has passed. */
  skipExpired?: boolean | undefined
}

/** The rule over exactly these attributes, and their values as a write would store them. */
function parseValues(model: Model, given: Item): [Unique, unknown[]] {
  const names = kindOf(given) === 'M' ? Object.keys(given).sort() : []
  const rule = model.unique.find(({ attributes }) => equalValues(attributes, names))
  if (!rule) {
    const rules = model.unique.map(({ attributes }) => `{ ${attributes.join(', ')} }`).join(' or ')
    return fail(
      'INVALID_KEY_CONDITION',
      `findUnique needs the attributes of one unique rule. ${model.name} has ${rules || 'none'}.`,
    )
  }
  const values = names.map((name) => {
    if (given[name] == null) fail('INVALID_KEY_CONDITION', 'is missing. findUnique needs its value.', [name])
    const { mapper } = fieldNamed(model, name)
    // The schema may trim or lower-case what it stores. A value that it refuses simply matches nothing.
    const { value, issues } = mapper.validate(given[name])
    return issues ? given[name] : mapper.settled(value)
  })
  return [rule, values]
}

/** The item that a marker names, if it `holds` the value. */
async function holderOf(
  session: Session,
  model: Model,
  text: string,
  holds: (item: Item) => boolean,
): Promise<Item | undefined> {
  const key = markerKey(model, text)
  let last: Item | undefined
  let marker = await load(session, key)
  // The owner may move between the two reads. Its marker then changes too.
  while (marker?.[OWNER] && !equalValues(marker, last)) {
    const keys = ownerKeys(model, { owner: marker[OWNER], ownerKey: marker[OWNER_KEY] })
    const items = await Promise.all(keys.map((each) => load(session, each)))
    const holder = items.find((item) => item && owns(model, item) && holds(item))
    if (holder) return holder
    last = marker
    marker = await load(session, key)
  }
}

/**
 * The item that has a unique value, or `undefined`. Both of its reads are consistent.
 * @example
 * const user = await findUnique(User, { email: 'ada@example.com' })
 */
export async function findUnique<E extends AnyEntity>(
  entity: E,
  values: NoInfer<Partial<EntityValues<E>>>,
  options: FindUniqueOptions = {},
): Promise<EntityOutput<E> | undefined> {
  const model = modelFor(entity)
  checkOptions('findUnique', options, [...CALL_OPTIONS, 'validate', 'skipExpired'])
  checkTypes(options, 'boolean', ['validate'])
  const { isLive } = expiryOf(model.layout, options)
  const validate = options.validate !== false
  const [rule, wanted] = parseValues(model, values)
  const textOf = (held: unknown[], ignoreCase = rule.ignoreCase) =>
    orUndefined(() => markerText(model, rule, held, ignoreCase))
  const holds = (item: Item): boolean => {
    const read = readingStored(model, readable(model, item, validate))
    return textOf(rule.attributes.map(read)) === textOf(wanted)
  }
  const session = sessionOf(entity.table, model.name, options)
  // A marker from before `ignoreCase` has kept its case.
  for (const text of new Set([textOf(wanted), textOf(wanted, false)])) {
    const holder = text && (await holderOf(session, model, text, holds))
    if (holder) return isLive(holder) ? formatItem(model, holder, validate) : undefined
  }
}
