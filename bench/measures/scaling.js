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

export const scalings = [
  scaled('Update', 25, (update) => updateParams({ TableName, Key, update })),
  scaled('Filter', 15, (attributes) => scanParams({ TableName, filter: Condition.match(attributes) })),
  scaled('Projection', 50, (attributes) => getParams({ TableName, Key, projection: Object.keys(attributes) })),
  scaled('Put', 50, (Item) => putParams({ TableName, Item })),
]
