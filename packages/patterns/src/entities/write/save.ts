import { Update } from '@dynaloom/expressions'
import { checkOptions, fail, type Item, kindOf } from '@dynaloom/expressions/internal'
import { actionsIn, type PathAction, updateOf } from '../../tables/changes.js'
import { WRITE_OPTIONS } from '../../tables/writes.js'
import { attributeOf, type Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { checked, failOn, type Issues } from '../issues.js'
import { attributesOf, parseKey } from '../parse.js'
import { isSame } from '../same.js'
import { isManaged } from './changes.js'
import type { Draft } from './put.js'
import { updatePlan } from './update.js'

function difference(field: Field, old: any, given: any, issues: Issues): PathAction[] {
  const path = [field.name]
  if (isSame(old, given)) return []
  if (given === undefined) return [[path, ['remove']]]
  const kind = kindOf(old)
  if (field.codec || kind !== kindOf(given) || !/^(M|L|SET)$/.test(`${kind}`)) return [[path, ['set', given]]]
  // A value that was read under a nested projection is not whole, so only its changed parts can be checked.
  if (!field.validate(old).issues) checked(field, given, issues)
  if (kind === 'SET' && !(old.size && given.size))
    return [[path, old.size ? ['removeFromSet', old] : ['addToSet', given]]]
  return actionsIn(Update.diff({ [field.name]: old }, { [field.name]: given }))
}

export function draftSave(model: Model, before: unknown, after: unknown, options?: Item): Draft {
  checkOptions('save', options, [...WRITE_OPTIONS, 'current'])
  const [old, next] = [attributesOf(model, before), attributesOf(model, after)]
  const key = parseKey(model, old)
  const version = model.version && attributeOf(old, model.version.name)
  if (model.version && version === undefined) {
    fail('INVALID_ITEM', 'is needed to save an item safely. Add it to the projection.', [model.version.name])
  }
  const issues: Issues = []
  const actions = model.fields
    .filter((field) => !isManaged(model, field))
    .flatMap((field) => difference(field, attributeOf(old, field.name), attributeOf(next, field.name), issues))
  failOn(model, issues)
  return (basis) => updatePlan(model, 'save', key, updateOf(actions), { ...options, version }, basis)
}
