import { isSkipped } from '../conditions/logic.js'
import { checkLimit } from '../error.js'
import { MAX_ITEM_BYTES } from '../limits.js'
import { updateText } from '../updates/update-text.js'
import { type AddParts, checkText, conditionText } from './request.js'

export const addCondition: AddParts = (params, exp, { condition }) => {
  const text = conditionText('ConditionExpression', exp, condition, exp.written?.ConditionExpression)
  if (text) params.ConditionExpression = text
}

export const addUpdate: AddParts = (params, exp, parts) => {
  if (!isSkipped(parts.update)) {
    const text = updateText(exp, parts.update, exp.written?.UpdateExpression, params.Key)
    if (text) params.UpdateExpression = checkText('UpdateExpression', text, /[+-]|\((?<=\w\s*\()/g)
    checkLimit('The update', exp.bytes, MAX_ITEM_BYTES, 'bytes')
  }
  addCondition(params, exp, parts)
}
