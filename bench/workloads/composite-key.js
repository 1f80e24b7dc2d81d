import { compositeKey } from 'dynaloom/patterns'
import { EntityParser } from 'dynamodb-toolbox'
import { createConversions } from 'electrodb'
import { consumeKeys, electro, toolbox } from '../models/orders.js'

const { toKeys } = createConversions(electro).byAccessPattern.primary.fromComposite
const parser = toolbox.build(EntityParser)

export default {
  title: 'Composite key',
  input: (i) => ({ userId: `u${i}`, orderId: `o${i}` }),
  consume: consumeKeys,
  contenders: {
    literal: (v) => ({ pk: `USER#${v.userId}`, sk: `ORDER#${v.orderId}` }),
    dynaloom: (v) => ({ pk: compositeKey(['USER', v.userId]), sk: compositeKey(['ORDER', v.orderId]) }),
    electrodb: (v) => toKeys(v),
    toolbox: (v) => parser.parse(v, { mode: 'key' }).key,
  },
}
