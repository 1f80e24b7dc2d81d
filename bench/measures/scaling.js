import { Condition, getParams, putParams, scanParams, updateParams } from 'dynaloom/expressions'
import { fieldNames, objectOf, TableName } from '../models/accounts.js'

const Key = { pk: 'WIDE', sk: 'ITEM' }

// The larger size is near the most that fits in an expression of 4 KB.
function scaled(title, size, build) {
  const sized = (count, i) => objectOf(fieldNames(count), (_, n) => (n % 2 ? i + n : `text ${i}`))
  return {
    title: `${title}, ${size} to ${size * 10} attributes`,
    input: (i) => ({ small: sized(size, i), large: sized(size * 10, i) }),
    contenders: { small: (v) => build(v.small), large: (v) => build(v.large) },
  }
}

// The least that any builder must do for an update, with placeholders made beforehand and no checks.
const ids = Array.from({ length: 250 }, (_, i) => [`#n${i}`, `:v${i}`, `${i ? ',' : 'SET'} #n${i} = :v${i}`])
function bareUpdate(update) {
  const params = { TableName, Key, UpdateExpression: '', ExpressionAttributeNames: {}, ExpressionAttributeValues: {} }
  let position = 0
  for (const name in update) {
    const [nameId, valueId, action] = ids[position++]
    params.ExpressionAttributeNames[nameId] = name
    params.ExpressionAttributeValues[valueId] = update[name]
    params.UpdateExpression += action
  }
  return params
}

export const scalings = [
  scaled('Update', 25, (update) => updateParams({ TableName, Key, update })),
  scaled('A bare loop for that update', 25, bareUpdate),
  scaled('Filter', 15, (attributes) => scanParams({ TableName, filter: Condition.match(attributes) })),
  scaled('Projection', 50, (attributes) => getParams({ TableName, Key, projection: Object.keys(attributes) })),
  scaled('Put', 50, (Item) => putParams({ TableName, Item })),
]
