import { formatPath } from '../error.js'
import type { Item } from '../values/types.js'
import { CONDITION_FIELDS, holds, operandValue } from './evaluate.js'
import { hidesValues, type InspectOptions, showExpression, showPath, showValue } from './format.js'
import { type Node, type Operation, pathsIn } from './parse.js'
import { openItem, openRequest, type Request } from './request.js'
import { isLogic } from './rules.js'

/** One test that an item failed. */
export interface FalseClause {
  /** The test with names and values in place: `version = 3`. */
  clause: string
  /** The first attribute that it reads, if any. */
  path?: string
  /** What the item has at `path`. Left out when that is missing, or when values are hidden. */
  actual?: unknown
  /** `version = 3 is false: version is 4` */
  text: string
}

/** Why an item does not pass a condition or a filter. */
export interface Explanation {
  /** What `evaluate` gives. When true, `clauses` and `text` are empty. */
  holds: boolean
  clauses: FalseClause[]
  /** The text of each clause, one to a line. */
  text: string
}

/** The tests that keep a condition from being `wanted`, each with what it had to be. */
function culprits(node: Node, wanted: boolean, item: Item | undefined): [test: Operation, wanted: boolean][] {
  if (holds(node, item) === wanted) return []
  if (!isLogic(node)) return [[node as Operation, wanted]]
  return node.operands.flatMap((member) => culprits(member, node.name === 'NOT' ? !wanted : wanted, item))
}

/** What the item has for an operand. Nothing, for one that does not read the item. */
function factsOf(operand: Node, item: Item | undefined, hide: boolean): string[] {
  return pathsIn(operand).map((path) => {
    if (!item) return 'the item does not exist'
    const name = showPath(path.segments)
    const value = operandValue(path, item)
    if (value === undefined) return `${name} is missing`
    const result = operandValue(operand, item)
    if (result === undefined) return `${name} is ${showValue(value, hide)}, which has no size`
    return `${operand === path ? name : `size(${name})`} is ${showValue(result, hide)}`
  })
}

export function explainFields(request: Request, fields: string[], item: Item | undefined, hide: boolean): Explanation {
  const clauses = fields.flatMap((field) =>
    request
      .read(field)
      .flatMap((condition) => culprits(condition, true, item))
      .map(([test, wanted]): FalseClause => {
        const written = showExpression(request.params[field].slice(test.start, test.end), request.params, hide)
        const clause = wanted ? written : `NOT ${written}`
        const facts = [...new Set(test.operands.flatMap((operand) => factsOf(operand, item, hide)))].join(', ')
        const [path] = pathsIn(test)
        const actual = path && !hide ? operandValue(path, item) : undefined
        return {
          clause,
          ...(path && { path: formatPath(path.segments) }),
          ...(actual !== undefined && { actual }),
          text: `${clause} is false${facts && `: ${facts}`}`,
        }
      }),
  )
  return { holds: clauses.length === 0, clauses, text: clauses.map(({ text }) => text).join('\n') }
}

/** The clauses that make `evaluate(params, item)` false, as data and as text: `version = 3 is false: version is 4`. */
export const explain = (params: object, item: object | undefined, options?: InspectOptions): Explanation =>
  explainFields(openRequest(params), CONDITION_FIELDS, openItem(item), hidesValues('explain', options))
