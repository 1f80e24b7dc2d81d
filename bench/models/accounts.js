// The item of the expression workloads, and its schema for each library that needs one. Every library stores the
// key as it is given, so that these workloads time expressions alone.
import { documentClientV2 } from '@dynaloom/test/sdks'
import { Table as DataModelTable } from 'dynamodb-datamodel'
import { Table as OneTable } from 'dynamodb-onetable'
import * as T from 'dynamodb-toolbox'
import { Entity as ElectroEntity } from 'electrodb'

export const TableName = 'bench'
/** Some libraries need a client to make a set, or to be defined at all. Nothing is sent through it. */
export const idleClient = documentClientV2('http://127.0.0.1:1')

export const fieldNames = (count) => Array.from({ length: count }, (_, i) => `field${i}`)
export const objectOf = (names, make) => Object.fromEntries(names.map((name, i) => [name, make(name, i)]))

export const account = (pk, attributes) => ({
  pk,
  sk: 'PROFILE',
  name: 'Old name',
  status: 'active',
  logins: 3,
  version: 1,
  trial: true,
  address: { city: 'Oslo', zip: '0150' },
  history: ['joined'],
  tags: new Set(['new']),
  ...attributes,
})

export const dataModel = new DataModelTable({
  name: TableName,
  keyAttributes: { pk: { type: 'S' }, sk: { type: 'S' } },
  keySchema: { pk: { keyType: 'HASH' }, sk: { keyType: 'RANGE' } },
  client: idleClient,
})

export const electroEntity = (attributes) =>
  new ElectroEntity(
    {
      model: { entity: 'account', version: '1', service: 'bench' },
      attributes: { pk: { type: 'string' }, sk: { type: 'string' }, ...attributes },
      indexes: {
        primary: {
          pk: { field: 'pk', composite: ['pk'], casing: 'none' },
          sk: { field: 'sk', composite: ['sk'], casing: 'none' },
        },
      },
    },
    { table: TableName },
  )

export const toolboxTable = new T.Table({
  name: TableName,
  partitionKey: { name: 'pk', type: 'string' },
  sortKey: { name: 'sk', type: 'string' },
  indexes: {
    gsi1: {
      type: 'global',
      partitionKey: { name: 'gsi1pk', type: 'string' },
      sortKey: { name: 'gsi1sk', type: 'string' },
    },
  },
})

export const toolboxEntity = (attributes) =>
  new T.Entity({
    name: 'Account',
    table: toolboxTable,
    timestamps: false,
    entityAttribute: false,
    schema: T.item({ pk: T.string().key(), sk: T.string().key(), ...attributes }),
  })

export const oneTableModel = (attributes) =>
  new OneTable({
    name: TableName,
    client: idleClient,
    partial: true,
    schema: {
      format: 'onetable:1.1.0',
      version: '0.0.1',
      indexes: { primary: { hash: 'pk', sort: 'sk' }, gsi1: { hash: 'gsi1pk', sort: 'gsi1sk' } },
      models: { Item: { pk: { type: String }, sk: { type: String }, ...attributes } },
      params: { timestamps: false },
    },
  }).getModel('Item')

export const electro = electroEntity({
  name: { type: 'string' },
  status: { type: 'string' },
  logins: { type: 'number' },
  version: { type: 'number' },
  trial: { type: 'boolean' },
  address: { type: 'map', properties: { city: { type: 'string' }, zip: { type: 'string' } } },
  history: { type: 'list', items: { type: 'string' } },
  tags: { type: 'set', items: 'string' },
})

export const toolbox = toolboxEntity({
  name: T.string(),
  status: T.string(),
  logins: T.number(),
  version: T.number(),
  trial: T.boolean().optional(),
  address: T.map({ city: T.string(), zip: T.string() }),
  history: T.list(T.string()),
  tags: T.set(T.string()),
})

export const oneTable = oneTableModel({
  name: { type: String },
  status: { type: String },
  logins: { type: Number },
  version: { type: Number },
  trial: { type: Boolean },
  address: { type: Object, schema: { city: { type: String }, zip: { type: String } } },
  history: { type: Array },
  tags: { type: Set },
})
