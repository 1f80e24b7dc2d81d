import type { Segment } from '@dynaloom/expressions/internal/paths'
import type { Action } from '@dynaloom/expressions/internal/resolvers'
import { kindOf, membersOf } from '@dynaloom/expressions/internal/values'
import { type Field, placeOf } from '../../define/fields.js'
import { collect, type Issues } from '../../issues.js'
import { checkFinite } from '../../values/finite.js'
import { optionsFor } from '../../values/forms.js'
import { keptParts } from '../../values/kept-parts.js'
import { isDeclared, type Outline, outlineOf, whenMissing } from '../../values/outline.js'
import { codecAt, type Place, placeIn } from '../../values/place.js'
import { issuePath } from '../../values/schema.js'
import { type AskedChange, changesSet, extendsList, isIncrement, isReplacement, isStart, isSum } from '../actions.js'
import { hasType } from '../guards.js'
import { type Checked, type PartialChange, readsBack, type Target, underHiddenRule } from './change.js'
import { checkMembers } from './members.js'
import { checkIncrement, checkSum } from './sums.js'

/** The map or the list that a changed value is a member of. */
interface Parent {
  outline: Outline
  segment: Segment
}

/** Where a path leads in an attribute's schema. */
interface Destination {
  place: Place
  outline: Outline
  /** Undefined for the attribute itself. */
  parent: Parent | undefined
  /** Something on the way has a refinement, which the change could break. */
  refinedAbove: boolean
}

/** True when a map is valid without this member, as far as the member is concerned. */
const mayLack = ({ outline, segment }: Parent): boolean =>
  outline.kind === 'map' || !outline.validate({}).issues?.some((issue) => issuePath(issue)[0] === segment)

/** The action for a value that is not stored. To start with one is to do nothing. */
const leavingOut = (verb: Action[0]): Action => (verb === 'ifNotExists' ? ['addToSet', []] : ['remove'])

/** A change that gives a member its whole value, or takes it away. */
function checkValue({ outline, part, origin, refuse }: Target, parent: Parent | undefined, action: Action): Checked {
  const [verb, input] = action
  const inList = typeof parent?.segment === 'number'
  if (verb === 'remove' && inList) return { action, needsOld: 'no' }
  const declared = !parent || isDeclared(parent.outline, parent.segment)
  const { value: output, issues = [] } = outline.validate(input)
  // To remove a member that has a default is to set it to that default.
  const hasDefault = declared && issues.length === 0 && output !== undefined
  if (verb === 'remove' && parent && !hasDefault) {
    if (!mayLack(parent)) refuse([issues[0] ?? { message: 'is required.' }])
    return { action, needsOld: 'no' }
  }
  refuse(issues)
  const value = origin?.old === undefined ? output : keptParts(origin.old, input, output)
  if (issues.length > 0) return { action, needsOld: 'no' }
  // What the schema turns into `undefined` is left out, as in a put.
  if (value === undefined) {
    if (input === undefined) return { action, needsOld: 'no' }
    if (inList || (parent && !mayLack(parent))) refuse([{ message: 'is required, and its schema leaves it out.' }])
    return { action: leavingOut(verb), needsOld: 'no' }
  }
  // An empty set is stored by leaving it out.
  if (declared && !inList && kindOf(value) === 'SET' && membersOf(value).length === 0) {
    return { action: leavingOut(verb), needsOld: 'no' }
  }
  const needsOld = part?.codec || readsBack(outline, input, value) ? 'no' : 'toCheck'
  return { action: [verb === 'remove' ? 'set' : verb, value], needsOld }
}

/** Of a union with `null`, or of a lazy schema, the one option that can hold a value like `sample`. */
function narrowed(outline: Outline, sample: unknown): Outline {
  const options = outline.kind === 'union' && !outline.refined ? optionsFor(outline, sample) : []
  const holders = options.filter((option) => option.kind !== 'scalar' || option.validate(null).issues)
  return holders.length === 1 ? narrowed(holders[0], sample) : outline
}

/** A value of the type that a verb works on. */
function sampleFor([verb]: Action): unknown {
  if (isIncrement(verb) || isSum(verb)) return 0
  return changesSet(verb) ? new Set() : []
}

/** A change whose result DynamoDB computes from what is stored. `start` is the schema's default. */
function checkComputed(target: Target, [path, action]: AskedChange, start: unknown): Checked {
  const [verb] = action
  if (isIncrement(verb)) return checkIncrement(target, action, start)
  if (isSum(verb)) return checkSum(target, action, path)
  if (extendsList(verb) || changesSet(verb)) return checkMembers(target, action, start)
  return { action, needsOld: target.outline.kind === 'any' ? 'no' : 'toCheck' }
}

function checkAction(target: Target, parent: Parent | undefined, change: AskedChange): Checked {
  const [, action] = change
  if (isReplacement(action[0]) || isStart(action)) return checkValue(target, parent, action)
  const outline = narrowed(target.outline, sampleFor(action))
  const checked = checkComputed({ ...target, outline }, change, target.outline.validate(undefined).value)
  return outline.refined ? underHiddenRule(checked) : checked
}

/** True when a change to one member cannot break a rule of the map or the list around it. */
function leavesValid(parent: Parent, member: Outline, [verb]: Action): boolean {
  const { outline, segment } = parent
  // A set that loses its last member is gone.
  const mayVanish = verb === 'removeFromSet'
  if (outline.kind === 'any') return true
  if (outline.kind === 'object') return !mayVanish || !whenMissing(member).issues
  if (outline.bounds?.length) return false
  if (outline.kind !== 'list') return !mayVanish || mayLack(parent)
  // DynamoDB appends what is set past the end of a list, so a tuple must be sure to reach that far.
  const mayBePastEnd = !isDeclared(outline, segment) || !member.validate(undefined).issues
  const breaksTuple = outline.members && (verb === 'remove' || mayBePastEnd)
  return !mayVanish && !breaksTuple
}

/** True when DynamoDB can make a change to a place that has codecs, once its operands are encoded. */
function takesEncoded(place: Place, action: Action): boolean {
  const [verb, operand] = action
  if (isReplacement(verb) || isStart(action)) return true
  if (typeof operand === 'function' || place.part?.codec) return false
  return extendsList(verb) || (changesSet(verb) && !codecAt(place)?.opaque)
}

/** Follows a change's path, and checks the keys of records on it. Undefined where the schema does not show the way. */
function destinationOf(field: Field, [path, [verb]]: AskedChange, issues: Issues): Destination | undefined {
  let place = placeOf(field)
  let { outline } = field.mapper
  let parent: Parent | undefined
  let refinedAbove = false
  for (const [i, segment] of path.slice(1).entries()) {
    const inner = placeIn(place, segment)
    if (!inner?.outline) return
    if (outline.key && verb !== 'remove') {
      const key = collect(issues, path.slice(0, i + 2), outlineOf(outline.key).validate(segment))
      // The schema transforms the key, so the value is to go under another.
      if (key !== undefined && String(key) !== segment) return
    }
    refinedAbove ||= !!outline.refined
    parent = { outline, segment }
    outline = inner.outline
    place = inner
  }
  return { place, outline, parent, refinedAbove }
}

/** Checks the operands of a change against the part of the schema that it is for, and says what else its result needs. */
export function parsePartialChange(field: Field, change: AskedChange, issues: Issues): PartialChange {
  const { name, mapper } = field
  const [path, action, origin] = change
  checkFinite(action[1], name)
  // DynamoDB cannot see into a codec's value, and what the schema says of a part could show a secret.
  const destination = mapper.part?.codec || mapper.codec?.secret ? undefined : destinationOf(field, change, issues)
  if (!destination || (destination.place.part && !takesEncoded(destination.place, action))) {
    return { path, action, needsOld: 'toApply', unparsed: true }
  }
  const { place, outline, parent, refinedAbove } = destination
  const hasHiddenRule = refinedAbove || (parent && !leavesValid(parent, outline, action))
  const refuse: Target['refuse'] = (found, position) =>
    void collect(issues, position === undefined ? path : [...path, position], { issues: found })
  const checked = checkAction({ ...place, outline, origin, refuse }, parent, change)
  const guards = parent ? [hasType(place.path.slice(0, -1), typeof parent.segment === 'number' ? 'L' : 'M')] : []
  // Where a read does not validate, there is no rule to keep.
  if (!mapper.checkOnRead) {
    return { path, place, ...checked, needsOld: checked.needsOld === 'toApply' ? 'toApply' : 'no', guards }
  }
  guards.push(...(checked.guards ?? []))
  return { path, place, ...(hasHiddenRule ? underHiddenRule(checked) : checked), guards }
}
