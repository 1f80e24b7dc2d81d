import type { Expression } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal/errors'
import type { AnyPath } from '@dynaloom/expressions/internal/paths'
import { type Action, actionOf } from '@dynaloom/expressions/internal/resolvers'
import type { Item } from '@dynaloom/expressions/internal/values'
import { changeFor, type PathAction, PROBE } from '../../tables/changes.js'
import { checkActions } from '../../tables/writes.js'
import type { Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { checkedStored } from '../parse.js'
import { storedExpression } from '../stored-names.js'
import { storedAt } from '../values/place.js'
import { innerActions, withOperand, writerOf } from './actions.js'
import type { Changes, PartialEdit, Start } from './changes.js'
import type { Guard } from './guards.js'

// The edits that are left to DynamoDB, which needs no read for them.

/** More bounds than this would crowd the user's own condition out of its 300 operators. */
const MAX_BOUNDS = 32

/** For each attribute, the guards under which what DynamoDB makes of it is valid. */
export type Bounds = ReadonlyMap<Field, readonly Guard[]>

/** The guards of each edit that has some. Undefined when there are too many to send. */
export function boundsOf(changes: Changes): Bounds | undefined {
  const bounds = new Map<Field, Guard[]>()
  let count = 0
  for (const [field, edit] of changes) {
    if (edit.kind !== 'partial') continue
    // The changes to the members of one map all ask that it is there.
    const guards = new Map(edit.changes.flatMap(({ guards = [] }) => guards).map((guard) => [guard.id ?? guard, guard]))
    bounds.set(field, [...guards.values()])
    for (const { weight = 1 } of guards.values()) count += weight
  }
  return count > MAX_BOUNDS ? undefined : bounds
}

const refuseOperand = (path: AnyPath): never =>
  fail('INVALID_UPDATE', 'has a codec, so DynamoDB cannot copy it or compute with it. Pass its value.', path)

/** Throws if an operand of the action is an attribute that DynamoDB could not use, such as a secret. */
export function checkOperands(model: Model, action: Action): void {
  const write = writerOf(action)
  if (write) write(storedExpression(model, PROBE, refuseOperand))
  else for (const inner of innerActions(action)) checkOperands(model, inner)
}

/** An action whose operands name stored attributes. */
function storedAction(model: Model, action: Action): Action {
  const write = writerOf(action)
  if (write) return ['text', action[1], (exp: Expression) => write(storedExpression(model, exp, refuseOperand))]
  const stored = (operand: unknown): unknown =>
    typeof operand === 'function' ? changeFor(storedAction(model, actionOf(PROBE, operand))) : operand
  return [action[0], stored(action[1]), stored(action[2])]
}

/** An edit that has no whole value, as actions on the stored item. */
export function nativeActions(model: Model, field: Field, edit: Start | PartialEdit, key: Item): PathAction[] {
  if (edit.kind === 'partial') {
    const actions = edit.changes.map(({ action, place }): PathAction => {
      // Of the changes that are sent, only the increment of the version has no place.
      if (!place) return [[field.stored], action]
      const encoded = withOperand(action, (value) => storedAt(place, value, key))
      return [place.path, storedAction(model, encoded)]
    })
    return checkActions(model.layout, actions)
  }
  const value = checkedStored(model, field, field.mapper.write(edit.value, key))
  return value === undefined ? [] : [[[field.stored], ['ifNotExists', value]]]
}
