import { UpdateItemCommand } from 'dynamodb-toolbox'
import { consumeParams } from '../measures/timing.js'
import { TableName } from '../models/accounts.js'
import { consumeKeys, electro, Order, oneTable, order, toolbox } from '../models/orders.js'

export default {
  title: 'Entity update',
  input: order,
  operation: 'update',

  tables: (v) => [[], [Order.parse({ ...v, status: 'open', total: 0 })]],
  consume: (params) => consumeParams(params) + consumeKeys(params.Key),
  contenders: {
    literal: ({ userId, orderId, status, total }) => ({
      TableName,
      Key: { pk: `USER#${userId}`, sk: `ORDER#${orderId}` },
      UpdateExpression: 'SET #s = :s, #t = :t, #g = :g',
      ConditionExpression: 'attribute_exists(pk)',
      ExpressionAttributeNames: { '#s': 'status', '#t': 'total', '#g': 'gsi1pk' },
      ExpressionAttributeValues: { ':s': status, ':t': total, ':g': `STATUS#${status}` },
    }),
    dynaloom: ({ userId, orderId, status, total }) => Order.plan.update({ userId, orderId }, { status, total }).params,
    electrodb: ({ userId, orderId, status, total }) =>
      electro.patch({ userId, orderId }).set({ status, total }).params(),
    toolbox: ({ userId, orderId, status, total }) =>
      new UpdateItemCommand(
        toolbox,
        { userId, orderId, status, total },
        { condition: { attr: 'userId', exists: true } },
      ).params(),
    onetable: ({ userId, orderId, status, total }) =>
      oneTable.update({ userId, orderId, status, total }, { execute: false, log: false }),
  },
}
