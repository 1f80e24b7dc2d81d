import type { Results } from '@dynaloom/client'
import { DynaloomError, KeyCondition, type QueryParams } from '@dynaloom/expressions'
import { checkOptions, checkTypes, fail } from '@dynaloom/expressions/internal/errors'
import { attributesIn } from '@dynaloom/expressions/internal/requests'
import type { KeyTest } from '@dynaloom/expressions/internal/resolvers'
import { equalValues, type Item, kindOf, without } from '@dynaloom/expressions/internal/values'
import { isInIndex, type Model } from '../entities/define/model.js'
import { formatItem, hasOwnKey, keyOf, owns, RESERVED, unlessInvalid } from '../entities/format.js'
import { keyText, orUndefined } from '../entities/issues.js'
import { expiryOf } from '../entities/read/expiry.js'
import { checkKeyTests, type KeyTests, keyTests, type Tests, testsOf } from '../entities/read/key-tests.js'
import { fetchWhole } from '../entities/read/many.js'
import type { EntityReadOptions } from '../entities/read/options.js'
import { holdsAll } from '../entities/read/view.js'
import { upgraded } from '../entities/revision.js'
import type { AnyEntity } from '../entities/types.js'
import { type IndexLayout, indexOf, projects, refuseDefinition } from '../tables/layout.js'
import { clientOf, clientOptions } from '../tables/plan.js'
import { queryRequest } from '../tables/reads.js'
import type { AnyTable } from '../tables/types.js'
import type { CollectionOptions } from './types.js'

/** Entities that share the partitions of a table or an index. */
interface Sharing {
  table: AnyTable
  index: IndexLayout
  /** Tagged ones first, since the form of a key is a weaker sign than a tag. */
  models: Model[]
  fetch: boolean
  unknown: Exclude<CollectionOptions['unknown'], undefined>
}

export const modelFor = (entity: AnyEntity): Model =>
  entity?.['~model'] ?? refuseDefinition('Pass an entity from defineEntity.')

export function sharingOf(entities: readonly AnyEntity[], options: CollectionOptions = {}): Sharing {
  checkOptions('a collection', options, ['index', 'fetch', 'unknown'])
  if (!Array.isArray(entities) || entities.length === 0) refuseDefinition('A collection needs an array of entities.')
  const models = [...new Set(entities.map(modelFor))].sort((a, b) => +!a.tag - +!b.tag)
  const { layout } = models[0]
  const index = indexOf(layout, options.index)
  const { unknown = 'skip' } = options
  if (unknown !== 'skip' && unknown !== 'throw' && typeof unknown !== 'function') {
    refuseDefinition("unknown must be 'skip', 'throw' or a function.")
  }
  for (const model of models) {
    if (model.layout !== layout) refuseDefinition(`${model.name} is on another table. A collection has one table.`)
    if (!isInIndex(model, index)) {
      refuseDefinition(`${model.name} is not in the index "${index.name}". Add its keys to the entity.`)
    }
  }
  const fetch = models.some(
    (model) => !holdsAll(model, index) || (model.tag && !projects(layout, index, model.tag.attribute)),
  )
  if (fetch && !options.fetch) refuseDefinition(`The index "${index.name}" lacks attributes. Pass fetch: true.`)
  return { table: entities[0].table, index, models, fetch, unknown }
}

const testOf = (condition?: KeyCondition & { '~range'?: { test: KeyTest } }): KeyTest | undefined =>
  condition && (condition['~range']?.test ?? condition())

/** What every sort key that passes one of the tests starts with. */
function commonStart(tests: (KeyTest | undefined)[]): string {
  const texts = tests.flatMap((test) =>
    test && !/[<>]/.test(test[0]) ? test.slice(1, test[0] === 'BETWEEN' ? 3 : 2) : [''],
  )
  const [first, ...others] = texts.map((text) => [...(typeof text === 'string' ? text : '')])
  const end = first.findIndex((character, i) => others.some((other) => other[i] !== character))
  return first.slice(0, end < 0 ? undefined : end).join('')
}

/** The key condition that covers all the entities, and for each an exact test of its items. */
function keysFor({ index, models, unknown }: Sharing, given: Item): [Item, Map<Model, KeyTests>] {
  if (kindOf(given) !== 'M') fail('INVALID_KEY_CONDITION', "Give an object with the parts of the partition's key.")
  const found = models.map((model): [Model, Tests, KeyTests] => {
    const tests = testsOf(
      model,
      without(given, (name) => !model.byName.has(name)),
    )
    return [model, tests, keyTests(model, index, tests)]
  })
  // Entities may have different names for the parts of one partition key, so it is enough that one can make it.
  const complete = found.filter(([, , keys]) => !keys.lacking)
  if (complete.length === 0) checkKeyTests(found[0][0], index, found[0][1], found[0][2])
  const stray = Object.keys(given).find((name) => !complete.some(([, , keys]) => keys.used.includes(name)))
  if (stray !== undefined)
    fail('INVALID_KEY_CONDITION', "is not a leading part of any entity's key. Use a filter.", [stray])

  const partitionOf = ({ condition }: KeyTests): Item =>
    Object.fromEntries(index.partition.map((name) => [name, testOf(condition[name])?.[1]]))
  const partition = partitionOf(complete[0][2])
  const apart = found.find(([, , keys]) =>
    keys.lacking ? !keys.matches(partition) : !equalValues(partitionOf(keys), partition),
  )
  if (apart) {
    fail(
      'INVALID_KEY_CONDITION',
      `${apart[0].name} is not in the partition of ${complete[0][0].name}. Query it by itself.`,
    )
  }
  const [sortKey] = index.sort
  // Items of other entities can be reported only if they are read.
  const start =
    unknown === 'skip' && sortKey ? commonStart(found.map(([, , keys]) => testOf(keys.condition[sortKey]))) : ''
  const condition = start ? { ...partition, [sortKey]: KeyCondition.beginsWith(start) } : partition
  return [condition, new Map(found.map(([model, , keys]) => [model, keys]))]
}

export interface Stored {
  model: Model
  stored: Item
}

/** The item as a read gives it. Undefined for one that is invalid, where there is an `onInvalid` to tell. */
export const itemOf = (
  { model, stored }: Stored,
  { validate, onInvalid = model.onInvalid }: EntityReadOptions = {},
): unknown => unlessInvalid(onInvalid, stored, () => formatItem(model, stored, validate !== false))

/** A filter is on the stored items. One that names an attribute which no entity stores would only match nothing. */
function checkFilter({ models }: Sharing, { FilterExpression = '', ExpressionAttributeNames }: Item): void {
  const isStored = (name: string): boolean =>
    models.some(
      ({ fields, layout, tag, undeclared }) =>
        undeclared === 'keep' ||
        layout.keyAttributes.has(name) ||
        name === tag?.attribute ||
        fields.some(({ stored }) => stored === name),
    )
  const stray = attributesIn(FilterExpression, ExpressionAttributeNames).find(
    (name) => !name.startsWith(RESERVED) && !isStored(name),
  )
  if (stray !== undefined)
    fail(
      'INVALID_PATH',
      `is not a stored attribute of ${models.map(({ name }) => name).join(' or ')}. Check its spelling.`,
      [stray],
    )
}

/** The params that read the entities' items in one partition, and a way to run them. */
export function partitionQuery(sharing: Sharing, given: Item, options: EntityReadOptions) {
  const { table, index, models, unknown } = sharing
  const { layout } = models[0]
  const expiry = expiryOf(layout, options)
  const fetch = sharing.fetch || expiry.attributes.some((name) => !projects(layout, index, name))
  const [condition, keys] = keysFor(sharing, given)
  const paramsFor = (projection?: string[][]): QueryParams =>
    queryRequest(models[0].layout, condition, { ...options, index: index.name, projection })[0]
  const params = paramsFor()
  checkFilter(sharing, params)
  checkTypes(options, 'function', ['onInvalid'])

  function member(stored: Item | undefined): Stored | undefined {
    if (!stored || !expiry.isLive(stored)) return
    const model = models.find((each) => owns(each, stored))
    if (model) {
      // An item that cannot be upgraded is reported when it is read.
      const current = orUndefined(() => upgraded(model, stored))
      const { matches, isCurrent } = keys.get(model) as KeyTests
      return matches(stored) && (!current || isCurrent(current)) ? { model, stored: current ?? stored } : undefined
    }
    if (typeof unknown === 'function') unknown(stored)
    if (unknown !== 'throw') return
    const key = keyOf(models[0], stored)
    const message = `The item at ${keyText(key)} is of none of the entities. Add its entity, or skip unknown items.`
    throw new DynaloomError('UNKNOWN_ENTITY', message, { key })
  }
  const wanted = (item: Item): boolean => unknown !== 'skip' || models.some((model) => hasOwnKey(model, item))
  const read = <T>(sent: QueryParams, convert: (found: Stored) => T | undefined): Results<T> =>
    clientOf(table).queryItems(sent, {
      ...clientOptions(options),
      mapItems: async (items) =>
        (fetch ? await fetchWhole(table, models[0], items, wanted, options) : items)
          .map(member)
          .map((found) => found && convert(found)),
    })
  // To count them, it is enough to read what tells whose an item is.
  const telling = models.flatMap((model) => [
    ...(model.tag ? [model.tag.attribute] : []),
    ...(keys.get(model)?.sources ?? []),
  ])
  const least = () =>
    fetch || unknown !== 'skip' || models.some(({ revisions }) => revisions)
      ? params
      : paramsFor(
          [...models[0].layout.primary.keys, ...index.keys, ...expiry.attributes, ...telling].map((name) => [name]),
        )
  const run = <T>(convert: (found: Stored) => T | undefined): Results<T> => ({
    ...read(params, convert),
    count: async () => read(least(), () => true).count(),
  })
  return { plan: { operation: 'query' as const, params }, run }
}
