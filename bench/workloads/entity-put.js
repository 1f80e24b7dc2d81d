import { PutItemCommand } from 'dynamodb-toolbox'
import { TableName } from '../models/accounts.js'
import { consumeKeys, electro, Order, oneTable, order, storedOrder, toolbox } from '../models/orders.js'

export default {
  title: 'Entity put',
  input: order,
  operation: 'put',
  consume: (params) => consumeKeys(params.Item),
  contenders: {
    literal: (v) => ({ TableName, Item: storedOrder(v) }),
    dynaloom: (v) => Order.plan.put(v).params,
    electrodb: (v) => electro.put(v).params(),
    toolbox: (v) => new PutItemCommand(toolbox, v).params(),
    onetable: (v) => oneTable.create(v, { execute: false, log: false, exists: null }),
  },
}
