const NAMES = { '#a': 'a', '#status': 'status', '#odd': 'dark-mode' }
const VALUES = {
  ':one': 1,
  ':three': 3,
  ':text': 'open',
  ':empty': '',
  ':yes': true,
  ':list': [1],
  ':set': new Set(['x']),
  ':N': 'N',
}

/** Params with this text in `field`, and those of the placeholders above that it uses. */
export function written(field, text, fields) {
  const params = { TableName: 'app', [field]: text, ...fields }
  const ids =
    Object.values(params)
      .filter((value) => typeof value === 'string')
      .join(' ')
      .match(/[#:]\w+/g) ?? []
  for (const [map, known] of [
    ['ExpressionAttributeNames', NAMES],
    ['ExpressionAttributeValues', VALUES],
  ]) {
    const used = Object.entries(known).filter(([id]) => ids.includes(id))
    if (used.length > 0) params[map] ??= Object.fromEntries(used)
  }
  return params
}

export const condition = (text, fields) => written('ConditionExpression', text, fields)
export const update = (text, fields) => written('UpdateExpression', text, { Key: { pk: 'p' }, ...fields })
export const keyCondition = (text, fields) => written('KeyConditionExpression', text, fields)
export const projection = (text) => written('ProjectionExpression', text)
