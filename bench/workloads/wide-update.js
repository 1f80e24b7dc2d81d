import aws from '@aws/dynamodb-expressions'
import dynoexpr from '@tuplo/dynoexpr'
import { prepare, updateParams } from 'dynaloom/expressions'
import { number, string, UpdateItemCommand } from 'dynamodb-toolbox'
import {
  dataModel,
  electroEntity,
  fieldNames,
  objectOf,
  oneTableModel,
  TableName,
  toolboxEntity,
} from '../models/accounts.js'

const names = fieldNames(100)
const alternate = (text, count) => objectOf(names, (_, i) => (i % 2 ? count(i) : text(i)))
const Key = { pk: 'WIDE', sk: 'ITEM' }

const electro = electroEntity(
  alternate(
    () => ({ type: 'string' }),
    () => ({ type: 'number' }),
  ),
)
const toolbox = toolboxEntity(
  alternate(
    () => string(),
    () => number(),
  ),
)
const oneTable = oneTableModel(
  alternate(
    () => ({ type: String }),
    () => ({ type: Number }),
  ),
)

export default {
  title: 'Update of 100',
  input: (i) =>
    alternate(
      (n) => `text ${i} ${n}`,
      (n) => i * 100 + n,
    ),
  operation: 'update',
  tables: () => [[{ ...Key, kept: true }]],
  contenders: {
    prepared: prepare((slot) => updateParams({ TableName, Key, update: objectOf(names, (name) => slot[name]) })),
    dynaloom: (v) => updateParams({ TableName, Key, update: v }),
    datamodel: (v) => dataModel.updateParams(Key, v),
    'aws-expressions': (v) => {
      const attributes = new aws.ExpressionAttributes()
      const update = new aws.UpdateExpression()
      for (const name of names) update.set(name, v[name])
      const UpdateExpression = update.serialize(attributes)
      return {
        TableName,
        Key,
        UpdateExpression,
        ExpressionAttributeNames: attributes.names,
        ExpressionAttributeValues: attributes.values,
      }
    },
    dynoexpr: (v) => dynoexpr({ TableName, Key, Update: v }),
    electrodb: (v) => electro.update(Key).set(v).params(),
    toolbox: (v) => new UpdateItemCommand(toolbox, { ...Key, ...v }).params(),
    onetable: (v) => oneTable.update({ ...Key, ...v }, { execute: false, log: false, exists: null }),
  },
}
