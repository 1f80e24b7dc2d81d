// Each library behind the interface that both-ways.js drives.
import * as T from 'dynamodb-toolbox'

const withIsoDate = (item) => ({ ...item, ...(item.issuedAt && { issuedAt: item.issuedAt.toISOString() }) })
const dataOf = async (operation) => (await operation.go()).data

export const electroSide = (entity) => ({
  create: (item) => dataOf(entity.create({ ...withIsoDate(item), tags: item.tags && [...item.tags] })),
  get: (key) => dataOf(entity.get(key)),
  update: (key, changes, tag) =>
    dataOf(
      entity
        .patch(key)
        .set(withIsoDate(changes))
        .add({ tags: [tag] }),
    ),
  serials: (customerId, from, to) =>
    dataOf(entity.query.byCustomer({ customerId }).between({ serial: from }, { serial: to })),
  issued: (status, from) => dataOf(entity.query.byStatus({ status }).gte({ issuedAt: from.toISOString() })),
})

export function toolboxSide(entity) {
  const query = async (given) => (await entity.table.build(T.QueryCommand).entities(entity).query(given).send()).Items
  const sortKey = (serial) => `INVOICE#${String(serial).padStart(6, '0')}`
  return {
    create: (item) => entity.build(T.PutItemCommand).item(withIsoDate(item)).send(),
    get: async (key) => (await entity.build(T.GetItemCommand).key(key).send()).Item,
    update: (key, changes, tag) =>
      entity
        .build(T.UpdateItemCommand)
        .item({ ...key, ...withIsoDate(changes), tags: T.$add(new Set([tag])) })
        .send(),
    serials: (customerId, ...range) =>
      query({ partition: `CUSTOMER#${customerId}`, range: { between: range.map(sortKey) } }),
    issued: (status, from) =>
      query({ index: 'gsi1', partition: `STATUS#${status}`, range: { gte: from.toISOString() } }),
  }
}

export const oneTableSide = (model) => ({
  create: (item) => model.create({ ...item }),
  get: (key) => model.get(key),
  update: (key, changes, tag) => model.update({ ...key, ...changes }, { add: { tags: new Set([tag]) } }),
  serials: (customerId, ...range) =>
    model.find({
      customerId,
      sk: { between: range.map((serial) => model.template('sk', { _type: 'Refund', serial })) },
    }),
  issued: (status, issuedAt) =>
    model.find({ status, gsi1sk: { '>=': model.template('gsi1sk', { issuedAt, customerId: '' }) } }, { index: 'gsi1' }),
})
