import type { Results } from '@dynaloom/client'
import type { Condition } from '@dynaloom/expressions'
import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import type { Item, Skipped } from '@dynaloom/expressions/internal/values'
import { attributeOf } from '../entities/define/fields.js'
import type { Model } from '../entities/define/model.js'
import { owns } from '../entities/format.js'
import { orUndefined } from '../entities/issues.js'
import { attributesOf, parseKey } from '../entities/parse.js'
import { expiryOf } from '../entities/read/expiry.js'
import type { AnyEntity, Tests, TypesOf } from '../entities/types.js'
import { draftDelete } from '../entities/write/delete.js'
import { withKeyVersion } from '../entities/write/options.js'
import { peersOf } from '../entities/write/peers.js'
import { draftPut } from '../entities/write/put.js'
import { runVerb } from '../entities/write/verbs.js'
import { refuseDefinition } from '../tables/layout.js'
import { CALL_OPTIONS, clientOf, clientOptions } from '../tables/plan.js'
import type { Call, WriteOptions } from '../tables/types.js'
import { READ_OPTIONS } from './collection.js'
import { itemOf, modelFor, partitionQuery, sharingOf } from './partition.js'

/** One of an entity's types, for each member of a union. */
type Each<E, Name extends 'input' | 'output' | 'values'> = E extends AnyEntity ? TypesOf<E>[Name] : never

interface UnionReading extends Call {
  consistent?: boolean | undefined
  /** `false` skips the validation of what is read. */
  validate?: boolean | undefined
  /** Given each stored item that cannot be read, with its error. The item is left out. */
  onInvalid?: Model['onInvalid']
  /** Leaves out the items whose time to live has passed. */
  skipExpired?: boolean | undefined
}

interface UnionQuerying extends UnionReading {
  /** An index that all the entities are in. */
  index?: string | undefined
  /** On the stored names. */
  filter?: Condition | Skipped
  descending?: boolean | undefined
  pageSize?: number | undefined
}

/** What `defineUnion` returns. */
export interface Union<E extends AnyEntity> {
  /** The item at the key, whichever of the entities it is of. */
  get(key: TypesOf<E>['key'], options?: UnionReading): Promise<Each<E, 'output'> | undefined>
  /** Writes a new item, as the entity that its discriminator names. Fails if there is any item at its key. */
  create(item: Each<E, 'input'>, options?: WriteOptions<Item>): Promise<Each<E, 'output'>>
  /** Writes the item over whatever is at its key, and frees the unique values of that. */
  put(item: Each<E, 'input'>, options?: WriteOptions<Item>): Promise<Each<E, 'output'>>
  /** Resolves to the item that was deleted, or `undefined`. */
  delete(key: TypesOf<E>['key'], options?: Call): Promise<Each<E, 'output'> | undefined>
  /** The items of all the entities with these leading parts of a key. */
  query(
    keys: Tests<Pick<Each<E, 'values'>, keyof Each<E, 'values'>>>,
    options?: UnionQuerying,
  ): Results<Each<E, 'output'>>
}

const keyFormOf = ({ primary }: Model): string =>
  JSON.stringify(primary.map(({ pattern, from, text }) => [pattern?.source, from, text]))

const unions = new WeakMap<Model, Model[]>()

/** True for two entities that share their key on purpose. */
export const inOneUnion = (a: Model, b: Model): boolean => !!unions.get(a)?.includes(b)

function checkMembers(models: readonly Model[], by: string): void {
  for (const model of models) {
    if (!model.tag || !model.byName.has(by))
      refuseDefinition(`${model.name} needs a tag and the attribute "${by}" to be in this union.`)
    if (keyFormOf(model) !== keyFormOf(models[0])) {
      refuseDefinition(
        `${model.name} and ${models[0].name} have different primary keys. Give them the same, or use defineCollection.`,
      )
    }
    if (model.version?.stored !== models[0].version?.stored)
      refuseDefinition('Give all the entities of a union the same version, or none.')
  }
}

/**
 * One handle on several entities that have the same primary key. The attribute `by` tells which an item is.
 * @example
 * const Payment = defineUnion([Card, Transfer], { by: 'method' })
 */
export function defineUnion<E extends AnyEntity>(
  entities: readonly E[],
  settings: { by: NoInfer<keyof Each<E, 'values'> & string> },
): Union<E> {
  checkOptions('defineUnion', settings ?? null, ['by'])
  const { by } = settings
  const { table, models } = sharingOf(entities)
  checkMembers(models, by)
  for (const model of models) unions.set(model, [...(unions.get(model) ?? []), ...models])
  const { layout } = modelFor(entities[0])

  function modelOf(item: unknown): Model {
    const takes = (model: Model): boolean =>
      !model.byName.get(by)?.mapper.validate(attributeOf(attributesOf(model, item), by)).issues
    const found = models.filter(takes)
    if (found.length === 1) return found[0]
    const names = (found.length > 0 ? found : models).map(({ name }) => name).join(', ')
    return fail(
      'INVALID_ITEM',
      `must fit one entity of the union, and fits ${found.length > 0 ? 'all' : 'none'} of ${names}.`,
      [by],
    )
  }
  const write = (verb: 'create' | 'put') => async (item: unknown, options?: WriteOptions<Item>) => {
    const model = modelOf(item)
    const peers = models.filter((other) => other !== model)
    return (await runVerb(
      table,
      model,
      draftPut(model, verb, item, options, peersOf(model, peers, options)),
      { item: undefined },
      options,
    )) as Each<E, 'output'>
  }
  async function read(key: unknown, options: UnionReading, ConsistentRead = options.consistent) {
    const { Key } =
      models.map((each) => orUndefined(() => parseKey(each, key))).find(Boolean) ?? parseKey(models[0], key)
    const params = { TableName: layout.name, Key, ...(ConsistentRead && { ConsistentRead }) }
    const { Item: stored } = await clientOf(table).get(params, clientOptions(options))
    const model = stored && models.find((each) => owns(each, stored))
    return model && stored && { model, stored, Key }
  }

  return {
    create: write('create'),
    put: write('put'),
    async get(key, options = {}) {
      checkOptions(
        'get',
        options,
        READ_OPTIONS.filter((name) => name !== 'pageSize'),
      )
      const { isLive } = expiryOf(layout, options)
      const found = await read(key, options)
      const settings = { validate: options.validate, onInvalid: options.onInvalid ?? null }
      return (found && isLive(found.stored) ? itemOf(found, settings) : undefined) as Each<E, 'output'> | undefined
    },
    async delete(key, options = {}) {
      checkOptions('delete', options, CALL_OPTIONS)
      // A delete does nothing to an item that has become another entity's since it was read, so it is read again.
      for (let found = await read(key, options, true); found; found = await read(key, options, true)) {
        const { model, stored, Key } = found
        const draft = draftDelete(model, Key, withKeyVersion(model, key, options))
        const deleted = await runVerb(table, model, draft, { item: stored }, options)
        if (deleted !== undefined) return deleted as Each<E, 'output'>
      }
    },
    query(keys, options = {}) {
      checkOptions('query', options, [...READ_OPTIONS, 'descending', 'filter', 'index'])
      const sharing = sharingOf(entities, { index: options.index, fetch: true })
      return partitionQuery(sharing, keys, options).run(
        (found) => itemOf(found, options) as Each<E, 'output'> | undefined,
      )
    },
  }
}
