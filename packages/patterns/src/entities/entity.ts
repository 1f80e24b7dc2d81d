import type { GetParams } from '@dynaloom/expressions'
import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import type { AnyPath } from '@dynaloom/expressions/internal/paths'
import { copyOf, type Item } from '@dynaloom/expressions/internal/values'
import { asDefined } from '../as-defined.js'
import {
  BATCH_GET_OPTIONS,
  batchGet,
  batchGetPlan,
  batchWrite,
  batchWritePlan,
  listOf,
  planRequest,
  writeOf,
} from '../tables/batches.js'
import { actionsIn, updateOf } from '../tables/changes.js'
import { layoutFor } from '../tables/layout.js'
import { clientOf, clientOptions, resultOf } from '../tables/plan.js'
import type { AnyTable, Batch, Plan } from '../tables/types.js'
import { type GivenDefinition, type Model, modelOf } from './define/model.js'
import type { DefineEntity } from './define/types.js'
import { checkStored, formatItem, owns } from './format.js'
import type { Reading } from './option-types.js'
import { parseKey } from './parse.js'
import { findRequest } from './read/find.js'
import { entityGetPlan } from './read/get.js'
import { entityQuery, entityScan, type ManyRequest, resultsOf } from './read/many.js'
import type { Entity, EntityPlans, EntityTypes } from './types.js'
import { checkedActions } from './write/changes.js'
import { draftCheck } from './write/condition-check.js'
import { draftDelete } from './write/delete.js'
import { knownFrom } from './write/known.js'
import { type WriteOptions, withKeyVersion } from './write/options.js'
import { draftPut } from './write/put.js'
import type { Draft } from './write/request.js'
import { draftSave } from './write/save.js'
import { draftUpdate, draftUpsert } from './write/update.js'
import { planOf, runVerb, uniqueInBatch, writtenItem } from './write/verbs.js'

function getPlans(model: Model, keys: Iterable<unknown>, options: Reading<AnyPath> & Batch = {}): [Plan[], Batch] {
  checkOptions('batchGet', options, [...BATCH_GET_OPTIONS, 'validate', 'onInvalid', 'skipExpired'])
  const { projection, validate, skipExpired, onInvalid = model.onInvalid, ...rest } = options
  return [
    listOf('batchGet', keys, (key) =>
      entityGetPlan(model, copyOf(key), { projection, validate, onInvalid, skipExpired }),
    ),
    rest,
  ]
}

function batchRequest(model: Model, write: Item, position: number) {
  const [verb, data] = writeOf(write)
  const versioned = verb === 'put' ? model.version : withKeyVersion(model, data).version !== undefined
  if (model.unique.length > 0 || versioned || (model.revisions && verb === 'put')) {
    const why =
      model.unique.length > 0
        ? uniqueInBatch(model)
        : `A batch cannot keep the ${versioned ? 'version' : 'revision'} of ${model.name}.`
    fail('INVALID_PLAN', `${why} Use loadItems or transactWrite, or write each item alone.`)
  }
  const draft = verb === 'put' ? draftPut(model, verb, data) : draftDelete(model, parseKey(model, data).Key)
  return planRequest(model.layout, planOf(model, draft, { item: undefined }), position)
}

function draftRemoval(model: Model, key: unknown, options?: WriteOptions): Draft {
  return draftDelete(model, parseKey(model, key).Key, withKeyVersion(model, key, options))
}

function plansOf<S extends EntityTypes>(model: Model): EntityPlans<S> {
  const { layout } = model
  const write = <Operation extends string, Params, Result>(
    draft: Draft,
    options: WriteOptions | undefined,
    known = knownFrom(model, options?.current, 'current'),
  ) => planOf(model, draft, known) as Plan<Operation, Params, Result>
  const read = <Operation extends string, Params>({ operation, params }: ManyRequest) =>
    ({ operation, params }) as Plan<Operation, Params>
  return {
    get: <Result>(key: unknown, options?: Reading<AnyPath>) =>
      entityGetPlan(model, key, options) as Plan<'get', GetParams, Result>,
    create: (item, options) => write(draftPut(model, 'create', item, options), options),
    put: (item, options) => write(draftPut(model, 'put', item, options), options),
    update: (key, changes, options) => write(draftUpdate(model, key, changes, options), options),
    upsert: (item, options) => write(draftUpsert(model, item, options), options),
    save(before, after, options) {
      // The item that was read is all that the plan of a save knows of the current one.
      const known = options?.current === undefined ? knownFrom(model, before, 'before') : undefined
      return write(draftSave(model, before, after, options), options, known)
    },
    delete: (key, options) => write(draftRemoval(model, key, options), options),
    conditionCheck: (key, condition) => write(draftCheck(model, key, condition), undefined),
    query: (keys, options) => read(entityQuery(model, keys as Item, options)),
    scan: (options) => read(entityScan(model, options)),
    find: (attributes, options) => read(findRequest(model, attributes, options)),
    batchGet: (keys, options) => batchGetPlan(layout, ...getPlans(model, keys, options)),
    batchWrite: (writes) => batchWritePlan(layout, writes, (each, position) => batchRequest(model, each, position)),
  }
}

function parseAs(model: Model, input: unknown, mode: string): Item {
  if (mode === 'key') return parseKey(model, input).Key
  if (mode === 'update') return updateOf(checkedActions(model, actionsIn(input)))
  if (mode !== 'put') fail('INVALID_OPTIONS', "The mode of parse must be 'put', 'update' or 'key'.")
  return writtenItem(planOf(model, draftPut(model, mode, input), { item: null }))
}

function entityOf<S extends EntityTypes, Name extends string>(
  table: AnyTable,
  name: Name,
  model: Model,
): Entity<S, Name> {
  const { layout } = model
  const write = (draft: Draft, options: WriteOptions | undefined): Promise<S['output']> =>
    runVerb(table, model, draft, knownFrom(model, options?.current, 'current'), options)
  return {
    name,
    table,
    plan: plansOf<S>(model),
    '~model': model,
    async get(key, options) {
      const request = entityGetPlan(model, key, options)
      const reply = await clientOf(table).get(request.params, clientOptions(options, name))
      return asDefined(resultOf(request, reply.Item))
    },
    // These are async so that bad input rejects, and does not throw.
    create: async (item, options) => write(draftPut(model, 'create', item, options), options),
    put: async (item, options) => write(draftPut(model, 'put', item, options), options),
    update: async (key, changes, options) => write(draftUpdate(model, key, changes, options), options),
    upsert: async (item, options) => write(draftUpsert(model, item, options), options),
    save: async (before, after, options) => write(draftSave(model, before, after, options), options),
    delete: async (key, options) => write(draftRemoval(model, key, options), options),
    query: (keys, options) => resultsOf(table, model, entityQuery(model, keys as Item, options), options),
    scan: (options) => resultsOf(table, model, entityScan(model, options), options),
    find: (attributes, options) => resultsOf(table, model, findRequest(model, attributes, options), options),
    batchGet: async (keys, options) =>
      asDefined(await batchGet(table, layout, ...getPlans(model, keys, options), name)),
    batchWrite: (writes, options) =>
      batchWrite(table, layout, writes, (each, position) => batchRequest(model, each, position), options, name),
    parse: (input: unknown, mode: string = 'put') => parseAs(model, input, mode),
    format(stored, options) {
      checkOptions('format', options, ['validate'])
      checkStored(model, stored)
      return formatItem(model, stored, options?.validate !== false)
    },
    owns: (stored) => typeof stored === 'object' && !!stored && owns(model, stored),
  }
}

/**
 * One kind of item in a table: its attributes, how its keys are made, and verbs that keep those keys right.
 * @example
 * const User = defineEntity(table, {
 *   name: 'User',
 *   attributes: { id: z.string(), email: z.email() },
 *   keys: { pk: 'USER#{id}', sk: 'PROFILE' },
 * })
 * await User.create({ id: 'u1', email: 'ada@example.com' })
 */
export const defineEntity: DefineEntity = (table, definition) => {
  // The types of the user's items play no part from here on.
  const given: object = definition
  const model = modelOf(layoutFor(table), given as GivenDefinition)
  return entityOf(table, definition.name, model)
}
