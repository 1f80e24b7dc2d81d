import { assign, checkOptions, fail, type Item } from '@dynaloom/expressions/internal'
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
import { updateOf } from '../tables/changes.js'
import { layoutFor } from '../tables/layout.js'
import { clientOf, clientOptions, resultOf } from '../tables/plan.js'
import type { AnyTable, Plan } from '../tables/types.js'
import { attributeOf } from './define/fields.js'
import { type Model, modelOf } from './define/model.js'
import type { DefineEntity } from './define/types.js'
import { checkStored, formatItem, owns } from './format.js'
import { attributesOf, parseKey } from './parse.js'
import { findRequest } from './read/find.js'
import { entityGetPlan } from './read/get.js'
import { entityQuery, entityScan, type ManyRequest, resultsOf } from './read/many.js'
import { checkedChanges, isManaged } from './write/changes.js'
import { basisOf } from './write/current.js'
import { checkPlan, checkWriteOptions, type Draft, draftDelete, draftPut } from './write/put.js'
import { runWrite } from './write/run.js'
import { draftSave } from './write/save.js'
import { updatePlan } from './write/update.js'
import { uniqueInBatch, writtenItem } from './write/write-plan.js'

function draftUpdate(model: Model, verb: 'update' | 'upsert', key: unknown, changes: unknown, options?: Item): Draft {
  checkWriteOptions(model, verb, options)
  const parsed = parseKey(model, key)
  return (basis) => updatePlan(model, verb, parsed, changes, options, basis)
}

function draftUpsert(model: Model, item: unknown, options?: Item): Draft {
  const input = attributesOf(model, item)
  const changes = { ...input }
  // An item that was read can be given back, as to put: what the entity makes is left out, and its version must hold.
  for (const field of model.fields)
    assign(changes, field.name, isManaged(model, field) ? undefined : attributeOf(input, field.name))
  for (const [name] of model.computed) delete changes[name]
  const version = model.version && attributeOf(input, model.version.name)
  return draftUpdate(model, 'upsert', input, changes, version === undefined ? options : { version, ...options })
}

function getPlans(model: Model, keys: Iterable<unknown>, options: Item = {}): [Plan[], Item] {
  checkOptions('batchGet', options, [...BATCH_GET_OPTIONS, 'validate'])
  const { projection, validate, ...rest } = options
  return [listOf('batchGet', keys).map((key) => entityGetPlan(model, key, { projection, validate })), rest]
}

function batchRequest(model: Model, write: Item, position: number) {
  const [verb, data] = writeOf(write)
  if (model.unique.length > 0 || (model.version && verb === 'put')) {
    const why = model.unique.length > 0 ? uniqueInBatch(model) : `A batch cannot keep the version of ${model.name}.`
    fail('INVALID_PLAN', `${why} Write each item alone, or use transactWrite.`)
  }
  const draft = verb === 'put' ? draftPut(model, verb, data) : draftDelete(model, parseKey(model, data).Key)
  return planRequest(model.layout, draft({ stored: undefined }), position)
}

const planOf = ({ operation, params }: ManyRequest): Plan => ({ operation, params })

/** One kind of item in a table: its attributes, how its keys are made, and verbs that keep those keys right. */
export const defineEntity = ((table: AnyTable, definition: Item) => {
  const layout = layoutFor(table)
  const model = modelOf(layout, definition)
  const toRequest = (write: Item, position: number) => batchRequest(model, write, position)
  const plan: Item = {
    get: (key: Item, options?: Item) => entityGetPlan(model, key, options),
    conditionCheck: (key: Item, condition: unknown) => checkPlan(model, key, condition),
    batchGet: (keys: Item[], options?: Item) => batchGetPlan(layout, ...getPlans(model, keys, options)),
    batchWrite: (writes: Item[]) => batchWritePlan(layout, writes, toRequest),
  }
  const entity: Item = {
    name: model.name,
    table,
    plan,
    '~model': model,
    async get(key: Item, options?: Item) {
      const request = entityGetPlan(model, key, options)
      return resultOf(request, (await clientOf(table).get(request.params, clientOptions(options, model.name))).Item)
    },
    batchGet: async (keys: Item[], options?: Item) =>
      batchGet(table, layout, ...getPlans(model, keys, options), model.name),
    batchWrite: (writes: Item[], options?: Item) => batchWrite(table, layout, writes, toRequest, options, model.name),
    parse(input: unknown, mode = 'put') {
      if (mode === 'key') return parseKey(model, input).Key
      if (mode === 'update') return updateOf(checkedChanges(model, input))
      if (mode !== 'put') fail('INVALID_OPTIONS', "The mode of parse must be 'put', 'update' or 'key'.")
      return writtenItem(draftPut(model, mode, input)({ stored: null }))
    },
    format(stored: Item, options?: Item) {
      checkOptions('format', options, ['validate'])
      checkStored(model, stored)
      return formatItem(model, stored, options?.validate !== false)
    },
    owns: (stored: Item) => typeof stored === 'object' && !!stored && owns(model, stored),
  }

  const write = (verb: string, draft: (a: any, b: any, c: any) => Draft, optionsAt: 1 | 2): void => {
    plan[verb] = (first: any, second: any, third: any) => {
      const current = (optionsAt === 1 ? second : third)?.current
      // The item that was read is all that the plan of a save knows of the current one.
      return draft(first, second, third)(basisOf(model, verb === 'save' && current === undefined ? first : current))
    }
    entity[verb] = async (...given: [any, any, any]) =>
      runWrite(table, model, draft(...given), basisOf(model, given[optionsAt]?.current), given[optionsAt])
  }
  write('create', (item, options) => draftPut(model, 'create', item, options), 1)
  write('put', (item, options) => draftPut(model, 'put', item, options), 1)
  write('delete', (key, options) => draftDelete(model, parseKey(model, key).Key, options), 1)
  write('upsert', (item, options) => draftUpsert(model, item, options), 1)
  write('update', (key, changes, options) => draftUpdate(model, 'update', key, changes, options), 2)
  write('save', (before, after, options) => draftSave(model, before, after, options), 2)

  const read = (verb: string, request: (model: Model, a: any, b: any) => ManyRequest, optionsAt: 0 | 1): void => {
    plan[verb] = (...given: [any, any]) => planOf(request(model, ...given))
    entity[verb] = (...given: [any, any]) => resultsOf(table, model, request(model, ...given), given[optionsAt])
  }
  read('query', entityQuery, 1)
  read('find', findRequest, 1)
  read('scan', entityScan, 0)
  return entity
}) as unknown as DefineEntity
