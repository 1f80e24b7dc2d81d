import { conditionCheckParams } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import type { Model } from '../define/model.js'
import { parseKey } from '../parse.js'
import { conditionFields, type Demands } from './demands.js'
import type { Draft, ItemWrite } from './request.js'

export function draftCheck(model: Model, keyParts: unknown, condition: Demands['condition']): Draft {
  if (typeof condition !== 'function') fail('INVALID_CONDITION', 'A conditionCheck needs a condition.')
  const key = parseKey(model, keyParts).Key
  const demands = { condition }
  const params = conditionCheckParams({ Key: key, ...conditionFields(model, demands) })
  const write: ItemWrite = { verb: 'conditionCheck', key, plan: { operation: 'conditionCheck', params }, demands }
  return () => write
}
