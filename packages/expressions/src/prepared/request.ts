import { type Ids, idAt, nameIds, nameMap, setValue, valueIds } from '../placeholder-maps.js'
import type { Item } from '../values/types.js'
import { type Compile, keyFiller } from './compile.js'
import { type Filler, filled } from './parts.js'

const isText = (value: unknown): boolean => value === undefined || typeof value === 'string'

/** True when all the placeholders are a builder's own, and none was left out. */
const isSeries = (map: Item | undefined, ids: Ids): boolean =>
  Object.keys(map ?? {}).every((id, position) => id === idAt(ids, position))

/** Fills a whole request. Its usual fields are spelt out here, which is several times faster than a loop over them. */
export function requestFiller(request: Item, compile: Compile): Filler {
  const { TableName, Key, Item, ExpressionAttributeNames, ExpressionAttributeValues, ...texts } = request
  const {
    UpdateExpression,
    ConditionExpression,
    KeyConditionExpression,
    FilterExpression,
    ProjectionExpression,
    ...others
  } = texts
  const usual =
    typeof TableName === 'string' &&
    Object.keys(texts).every((field) => field in others || isText(texts[field])) &&
    Object.values(ExpressionAttributeNames ?? {}).every(isText) &&
    isSeries(ExpressionAttributeNames, nameIds) &&
    isSeries(ExpressionAttributeValues, valueIds)
  if (!usual) return compile(request).fill

  const key = Key && keyFiller(Key, compile)
  const item = Item && compile(Item).fill
  const names = ExpressionAttributeNames && Object.values(ExpressionAttributeNames)
  const parts = ExpressionAttributeValues && Object.values(ExpressionAttributeValues).map(compile)
  const rest = Object.keys(others).length > 0 && compile(others).fill
  return (values, tally) => {
    const params = (rest ? rest(values, tally) : {}) as Item
    params.TableName = TableName
    if (key) params.Key = key(values, tally)
    if (item) params.Item = item(values, tally)
    if (UpdateExpression) params.UpdateExpression = UpdateExpression
    if (ConditionExpression) params.ConditionExpression = ConditionExpression
    if (KeyConditionExpression) params.KeyConditionExpression = KeyConditionExpression
    if (FilterExpression) params.FilterExpression = FilterExpression
    if (ProjectionExpression) params.ProjectionExpression = ProjectionExpression
    if (names) params.ExpressionAttributeNames = nameMap(names, names.length)
    if (parts) {
      const map = {}
      for (let i = 0; i < parts.length; i++) setValue(map, i, filled(parts[i], values, tally))
      params.ExpressionAttributeValues = map
    }
    return params
  }
}
