import { checkRunaway, joined, resolving } from '../conditions/resolve.js'
import { fail } from '../error.js'
import { type Placeholders, valueText } from '../expression.js'
import { join } from '../join.js'
import { interned } from '../memory.js'
import { nameId } from '../names.js'
import { distinctPaths } from '../paths/overlap.js'
import { checkDepth, parsePath } from '../paths/parse.js'
import type { Segment } from '../paths/types.js'
import { preparing } from '../prepared/deferral.js'
import { kindOf, membersOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { type Action, actionOf, eachAction, segmentsOf, type Target, type Visitor } from './actions.js'

type Segments = readonly Segment[]
type Clauses = Record<'SET' | 'REMOVE' | 'ADD' | 'DELETE', string>

const refuse = (path: Target, problem: string): never => fail('INVALID_UPDATE', problem, path)

const targetText = (exp: Placeholders, path: Target): string =>
  typeof path === 'string' ? nameId(exp, path) : exp.path(path)

const call = (opening: string, first: string, second: string): string => join(opening, join(first, ', ', second), ')')

/** An operand of `operator`, or the whole right side when there is no operator. */
function term(exp: Placeholders, path: Target, action: Action, operator?: string, depth = 0): string {
  if (action[0] === 'set') return valueText(exp, action[1], path, operator)
  const [verb, first, second] = action
  if (verb === 'ifNotExists') {
    checkDepth(depth, path)
    const source = second === undefined ? targetText(exp, path) : term(exp, path, actionOf(exp, second), '=', depth + 1)
    const fallback = term(exp, path, actionOf(exp, first), operator ?? '=', depth + 1)
    if (source[0] !== '#' || source === fallback) refuse(path, 'needs a path and a different fallback in ifNotExists.')
    return call('if_not_exists(', source, fallback)
  }
  if (
    verb !== 'text' ||
    typeof first !== 'string' ||
    /^\s*$|[=<>]|\b(size|contains|begins_with|attribute_\w+)\(/.test(first) ||
    (operator && (operator === 'list_append' ? /[+-]|list_append/ : /[+-]/).test(first))
  ) {
    refuse(path, 'can be computed only from values, path() and ifNotExists(), with one + or -.')
  }
  resolving.foreign++
  return interned(first as string)
}

const operand = (exp: Placeholders, path: Target, value: unknown, operator: string): string =>
  typeof value === 'function' ? term(exp, path, actionOf(exp, value), operator) : valueText(exp, value, path, operator)

const current = (exp: Placeholders, path: Target, target: string, start: unknown): string =>
  call('if_not_exists(', target, valueText(exp, start, path))

function rightSide(exp: Placeholders, path: Target, target: string, action: Action): string {
  const first = action[1]
  switch (action[0]) {
    case 'increment':
      return join(current(exp, path, target, 0), ' + ', operand(exp, path, first, '+'))
    case 'decrement':
      return join(current(exp, path, target, 0), ' - ', operand(exp, path, first, '-'))
    case 'plus':
      return join(operand(exp, path, first, '+'), ' + ', operand(exp, path, action[2], '+'))
    case 'minus':
      return join(operand(exp, path, first, '-'), ' - ', operand(exp, path, action[2], '-'))
    case 'append':
      return call('list_append(', current(exp, path, target, []), operand(exp, path, first, 'list_append'))
    case 'prepend':
      return call('list_append(', operand(exp, path, first, 'list_append'), current(exp, path, target, []))
    default:
      return term(exp, path, action)
  }
}

/** The operand of `addToSet` or `removeFromSet` as a set, or undefined when it has no members. */
function setOf(members: unknown, path: Target): unknown {
  if (Array.isArray(members)) return members.length > 0 ? new Set(members) : undefined
  if (kindOf(members) === 'SET') return membersOf(members).length > 0 ? members : undefined
  return preparing.defer?.(setOf, members, path) ?? fail('INVALID_VALUE', 'needs an array or a set of members.', path)
}

/** Text without what stands in parentheses. */
function outsideParentheses(text: string): string {
  let depth = 0
  return text.replace(/[()]|[^()]+/g, (piece) => {
    if (piece === '(') depth++
    else if (piece === ')' && depth > 0) depth--
    else if (depth === 0) return piece
    return ''
  })
}

/** The paths that hand-written text changes. Its actions are added to `clauses`. */
export function updatedPaths(text: string, names: Record<string, string> | undefined, clauses?: Clauses): Segments[] {
  const [before, ...parts] = text.split(/(?<![\w#:.])(SET|REMOVE|ADD|DELETE)\b/i)
  if (before.trim()) fail('INVALID_UPDATE', `Start with SET, REMOVE, ADD or DELETE: ${text}`)
  const paths: Segments[] = []
  for (let i = 0; i < parts.length; i += 2) {
    const keyword = parts[i].toUpperCase() as keyof Clauses
    const actions = parts[i + 1].trim()
    if (clauses) clauses[keyword] = joined(clauses[keyword], ', ', interned(actions))
    // Commas between a function's arguments do not part actions.
    for (const action of outsideParentheses(actions).replace(/\s+/g, ' ').split(',')) {
      const target = action
        .replace(/ ?([.[]) ?| (?=\])/g, '$1')
        .trim()
        .split(/[ =:]/)[0]
      paths.push(parsePath(target).map((segment) => (`${segment}`[0] === '#' && names?.[segment]) || segment))
    }
  }
  return paths
}

/** An update as it is being written. */
interface Draft extends Clauses {
  exp: Placeholders
  paths: Target[]
  keys: Segment[]
}

function notePath(draft: Draft, path: Target): void {
  const name = typeof path === 'string' ? path : path[0]
  for (let i = 0; i < draft.keys.length; i++) {
    if (name === draft.keys[i]) fail('KEY_UPDATE', 'is part of the key. Leave it out, or put a new item.', path)
  }
  draft.paths[draft.paths.length] = path
}

const write: Visitor<Draft> = {
  value(draft, path, value) {
    const { exp } = draft
    draft.SET = joined(draft.SET, ', ', join(targetText(exp, path), ' = ', valueText(exp, value, path)))
    notePath(draft, path)
  },
  action(draft, path, action) {
    const { exp } = draft
    const verb = action[0]
    if (verb === 'addToSet' || verb === 'removeFromSet') {
      const set = setOf(action[1], path)
      if (!set) return
      const text = join(targetText(exp, path), ' ', valueText(exp, set, path))
      if (verb === 'addToSet') draft.ADD = joined(draft.ADD, ', ', text)
      else draft.DELETE = joined(draft.DELETE, ', ', text)
    } else {
      const target = targetText(exp, path)
      if (verb === 'remove') draft.REMOVE = joined(draft.REMOVE, ', ', target)
      else draft.SET = joined(draft.SET, ', ', join(target, ' = ', rightSide(exp, path, target, action)))
    }
    notePath(draft, path)
  },
}

/** The UpdateExpression for `update`, together with any hand-written one. Empty when nothing changes. */
export function updateText(exp: Placeholders, update: unknown, written: string | undefined, key?: Item): string {
  const draft: Draft = { SET: '', REMOVE: '', ADD: '', DELETE: '', exp, paths: [], keys: Object.keys(key ?? {}) }
  if (written) for (const path of updatedPaths(checkRunaway(written), exp.takenNames, draft)) notePath(draft, path)
  if (eachAction(exp, update, write, draft) || written) distinctPaths(draft.paths.map(segmentsOf))
  let text = draft.SET && join('', 'SET ', draft.SET)
  if (draft.REMOVE) text = join(text, text ? ' REMOVE ' : 'REMOVE ', draft.REMOVE)
  if (draft.ADD) text = join(text, text ? ' ADD ' : 'ADD ', draft.ADD)
  if (draft.DELETE) text = join(text, text ? ' DELETE ' : 'DELETE ', draft.DELETE)
  return text
}
