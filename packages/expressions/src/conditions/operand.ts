import { fail, formatPath } from '../error.js'
import type { Expression } from '../expression.js'
import { interned } from '../memory.js'
import type { AnyPath } from '../paths/types.js'
import { resolving } from './resolve.js'

/** Stands for a value of type `V` that DynamoDB reads from the item. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Operand<T = any, V = any> {
  (exp: Expression): string
  /** For the compiler only. */
  readonly ' item'?: (item: T) => void
  /** For the compiler only. */
  readonly ' value'?: () => V
}

/** `label` is the path under which values compared with the operand are checked and reported. */
type Labelled = Operand & { label?: AnyPath }
export type Subject = AnyPath | Labelled

function labelled(operand: Labelled, label: AnyPath): Operand {
  operand.label = label
  return operand
}

export const pathOperand = (path: AnyPath): Operand => labelled((exp) => exp.path(path), path)

export const sizeOperand = (path: AnyPath): Operand =>
  labelled((exp) => `size(${exp.path(path)})`, [`size(${formatPath(path)})`])

export const labelOf = (subject: Subject): AnyPath | undefined =>
  typeof subject === 'function' ? subject.label : subject

function operandText(exp: Expression, operand: Labelled, at: AnyPath | undefined): string {
  const text: unknown = operand(exp)
  if (operand.label !== undefined) return text as string
  resolving.foreign++
  if (typeof text === 'string' && /^(size\()?[\w#:.[\]]+\)?$/.test(text)) return interned(text)
  return fail('INVALID_CONDITION', 'needs a value, path() or size() as its operand.', at ?? 'The condition')
}

export const leftText = (exp: Expression, left: Subject): string =>
  typeof left === 'function' ? operandText(exp, left, left.label) : exp.path(left)

/** The text of an operand to the right of `left`, whose own text is `subject`. */
export const rightText = (exp: Expression, right: unknown, left: Subject, subject: string, operator: string): string =>
  typeof right === 'function'
    ? otherOperandText(exp, right as Operand, labelOf(left), subject, operator)
    : exp.value(right, labelOf(left), operator)

function otherOperandText(exp: Expression, right: Operand, at: AnyPath | undefined, subject: string, operator: string) {
  const text = operandText(exp, right, at)
  if (text.startsWith('size(') ? operator === 'begins_with' : text === subject) {
    fail('INVALID_CONDITION', `cannot take itself or its size in ${operator}. Use another operand.`, at)
  }
  return text
}
