import type { Client, Results } from '@dynaloom/client'
import { Condition } from '@dynaloom/expressions'
import { checkOptions, checkTypes } from '@dynaloom/expressions/internal/errors'
import type { AnyPath } from '@dynaloom/expressions/internal/paths'
import type { Item } from '@dynaloom/expressions/internal/values'
import { asDefined } from '../../as-defined.js'
import { batchGet } from '../../tables/batches.js'
import { type IndexLayout, indexOf, projects } from '../../tables/layout.js'
import { type Connected, clientOf, clientOptions } from '../../tables/plan.js'
import { GET_OPTIONS, QUERY_OPTIONS, queryRequest, SCAN_OPTIONS, scanRequest } from '../../tables/reads.js'
import { SCAN_CLIENT_OPTIONS } from '../../tables/table.js'
import type { KeyMaker } from '../define/key-makers.js'
import { isInIndex, type Model, modelsOn } from '../define/model.js'
import { hasOwnKey, keyOf, owns, readable, unlessInvalid } from '../format.js'
import { revisionsBehind } from '../revision.js'
import { storedCondition } from '../stored-names.js'
import { expiryOf } from './expiry.js'
import { checkKeyTests, type KeyTests, keyTests, type Tests, testsOf } from './key-tests.js'
import type { EntityReadOptions } from './options.js'
import { remainingTests } from './remaining.js'
import { holdsAll, indexView, viewOf } from './view.js'

const MORE = ['validate', 'fetch', 'onInvalid', 'skipExpired']
export const ENTITY_QUERY_OPTIONS = [...QUERY_OPTIONS, ...MORE]

/** A query or a scan, and what to do with the items that it gives. */
export interface ManyRequest {
  operation: 'query' | 'scan'
  params: Item
  mapItems?: ((items: Item[], table: Connected) => Promise<unknown[]> | unknown[]) | undefined
  /** A request with as many results, which downloads as little as it can. */
  counting(): Omit<ManyRequest, 'counting'>
}

const formOf = ({ pattern }: KeyMaker): string | undefined =>
  pattern && [pattern.head, ...pattern.slots.map((slot) => slot.after)].join('{}')

/** True when another entity in the index has primary keys that could pass for this one's. */
const hasLookalike = (model: Model, index: IndexLayout): boolean =>
  modelsOn(model.layout).some(
    (other) =>
      other !== model &&
      isInIndex(other, index) &&
      model.primary.every(
        (maker, i) => !maker.pattern || !other.primary[i].pattern || formOf(maker) === formOf(other.primary[i]),
      ),
  )

/** For each item of an index that is `wanted`, that item in the table. */
export async function fetchWhole(
  table: Connected,
  model: Model,
  items: Item[],
  wanted: (item: Item) => boolean,
  options: EntityReadOptions,
): Promise<(Item | undefined)[]> {
  const chosen = items.filter(wanted)
  const keys = chosen.map((item) => keyOf(model, item))
  const found = await batchGet(table, model.layout, keys, clientOptions(options, undefined, GET_OPTIONS), model.name)
  const whole = new Map(chosen.map((item, i) => [item, found[i] as Item | undefined]))
  return items.map((item) => whole.get(item))
}

/** The request for the entity's items in an index: those with `keys`, or without them all. */
export function manyRequest(
  model: Model,
  index: IndexLayout,
  keys: KeyTests | undefined,
  tests: Tests,
  options: EntityReadOptions,
): ManyRequest {
  checkTypes(options, 'function', ['onInvalid'])
  const { layout, tag, revisions } = model
  const expiry = expiryOf(layout, options)
  const { onInvalid = model.onInvalid } = options
  const tagged = tag && projects(layout, index, tag.attribute) ? tag : undefined
  const partial = !holdsAll(model, index)
  const rest = remainingTests(model, index, keys, tests)
  const unsure =
    [...rest.attributes, ...expiry.attributes].some((name) => !projects(layout, index, name)) ||
    (tag && !tagged && hasLookalike(model, index))
  const fetch = unsure || (partial && (options.fetch || !!revisions))
  const checksKeys = !!keys?.sources.length && (fetch || keys.sources.every((name) => projects(layout, index, name)))
  const also = [
    ...index.keys,
    ...rest.attributes,
    ...expiry.attributes,
    ...(keys && checksKeys ? keys.sources : []),
    ...(tag && (tagged || fetch) ? [tag.attribute] : []),
  ]
  // A local index gives attributes that it lacks only when they are named.
  const view =
    partial && !fetch && !options.projection ? indexView(model, index, options) : viewOf(model, options, also)
  const byTag =
    tagged && !(keys && index.keys.includes(tagged.attribute)) && Condition.eq([tagged.attribute], tagged.value)
  const asked = storedCondition(model, Condition.and(...rest.filters, options.filter))
  const revised = revisions?.filtering(asked)
  const filter = Condition.and(byTag, revised ? !fetch && revised.onServer : asked)
  const listed = (item: Item): boolean =>
    (tagged ? owns(model, item) : hasOwnKey(model, item)) && (!keys || keys.matches(item))
  const isMatch = (item: Item): boolean => rest.matches(item) && (!checksKeys || keys.isCurrent(item))
  /** The item in the entity's revision, if it is one of the results. */
  const matching = (item: Item): Item | undefined => {
    if (!listed(item) || !expiry.isLive(item)) return
    if (!revised || !(fetch || revisionsBehind(model, item))) return isMatch(item) ? item : undefined
    const current = unlessInvalid(onInvalid, item, () => readable(model, item, options.validate !== false))
    return current && revised.passes(current) && isMatch(current) ? current : undefined
  }

  const requestFor = (
    projection: AnyPath[] | undefined,
    format: (item: Item) => unknown,
  ): Omit<ManyRequest, 'counting'> => {
    const request = { ...options, index: index.name, filter, projection: fetch ? undefined : projection }
    const params = keys ? queryRequest(layout, keys.condition, request)[0] : scanRequest(layout, request)
    const result = (item: Item): unknown => {
      const found = matching(item)
      return found && format(found)
    }
    // The index lags, so an item may have gone, or may no longer have the keys that were asked for.
    const fetched = async (items: Item[], table: Connected): Promise<unknown[]> =>
      (await fetchWhole(table, model, items, listed, { ...options, projection })).map((item) =>
        item && owns(model, item) ? result(item) : undefined,
      )
    return { operation: keys ? 'query' : 'scan', params, mapItems: fetch ? fetched : (items) => items.map(result) }
  }
  const counting = () => {
    const testsHere = checksKeys || rest.attributes.length + expiry.attributes.length > 0 || (revisions && asked)
    const serverDecides = tagged && !fetch && !testsHere && (keys?.isExact ?? true)
    const least = requestFor(
      revisions ? undefined : [...layout.primary.keys, ...also].map((name) => [name]),
      () => true,
    )
    return serverDecides ? { ...least, mapItems: undefined } : least
  }
  return { ...requestFor(view.projection, (item) => unlessInvalid(onInvalid, item, view.format)), counting }
}

export function entityQuery(model: Model, given: Item, options: EntityReadOptions = {}): ManyRequest {
  checkOptions('query', options, ENTITY_QUERY_OPTIONS)
  const index = indexOf(model.layout, options.index)
  const tests = testsOf(model, given)
  const keys = keyTests(model, index, tests)
  checkKeyTests(model, index, tests, keys)
  return manyRequest(model, index, keys, tests, options)
}

export function entityScan(model: Model, options: EntityReadOptions = {}): ManyRequest {
  checkOptions('scan', options, [...SCAN_OPTIONS, ...MORE])
  return manyRequest(model, indexOf(model.layout, options.index), undefined, new Map(), options)
}

/** `T` is what the entity's definition makes of an item. */
export function resultsOf<T>(
  table: Connected,
  model: Model,
  request: ManyRequest,
  options: EntityReadOptions | undefined,
): Results<T> {
  const client: Client = clientOf(table)
  const run = ({ operation, params, mapItems }: Omit<ManyRequest, 'counting'>): Results<unknown> =>
    client[operation === 'query' ? 'queryItems' : 'scanItems'](params as never, {
      ...clientOptions(options, model.name, SCAN_CLIENT_OPTIONS),
      mapItems: mapItems && ((items: Item[]) => mapItems(items, table)),
    })
  return { ...asDefined<Results<T>>(run(request)), count: async () => run(request.counting()).count() }
}
