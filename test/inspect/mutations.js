// Small random faults in an expression. Some leave it valid, and DynamoDB is the judge of which.
import { exactValue } from './hand-written.js'

const GRAMMAR = [
  ...['(', ')', ',', '.', '[', ']', '0', '01', '=', '<>', '<', '>=', '+', '-', '!=', '==', "'x'", '#none', ':none'],
  ...['AND', 'or', 'NOT', 'IN', 'BETWEEN', 'SET', 'REMOVE', 'add', 'DELETE'],
]
const FUNCTIONS = [
  ...['attribute_exists', 'attribute_not_exists', 'attribute_type', 'begins_with', 'contains', 'size'],
  ...['if_not_exists', 'list_append', 'Contains', 'length'],
]
const NAMES = ['a', 'b', 'status', 'Name', '_a', 'a-b', 'true']

const isOperand = (token) =>
  /^[#:a-z]/i.test(token) && !GRAMMAR.some((word) => word.toLowerCase() === token.toLowerCase())

/** `tokens` with one change. With `keys`, it brings in no attribute but those, and no value but strings. */
export function mutate(random, tokens, writer, keys) {
  const where = (fits) => random.pick([...tokens.keys()].filter((i) => fits(tokens[i], i))) ?? -1
  const any = random.int(0, tokens.length - 1)
  const operand = where((token, i) => isOperand(token) && tokens[i + 1] !== '(')
  const value = () => writer.value(keys ? random.pick(['', 'b', 'zz']) : exactValue(random))[0]
  const word = () => random.pick([random.pick(GRAMMAR), random.pick(keys ?? NAMES), random.pick(tokens), value()])
  const splice = (start, count, ...inserted) => (start < 0 ? undefined : tokens.toSpliced(start, count, ...inserted))
  const stretch = tokens.slice(any, any + random.int(1, 5))
  const mutated = random.pick([
    () => splice(any, 1),
    () => splice(any, 0, word()),
    () => splice(any, 1, word()),
    () => splice(any, 0, ...stretch),
    () => splice(any, 2, ...tokens.slice(any, any + 2).reverse()),
    () => splice(any, stretch.length, '(', ...stretch, ')'),
    () => ['(', ...tokens, ')'],
    () => splice(operand, 1, '(', tokens[operand], ')'),
    () => splice(operand, 1, '(', '(', tokens[operand], ')', ')'),
    () => splice(operand, 1, random.pick(keys ?? NAMES)),
    () => splice(operand, 1, tokens[where(isOperand)]),
    () => splice(operand, 1, random.pick(FUNCTIONS), '(', tokens[operand], ...random.pick([[], [',', value()]]), ')'),
    () =>
      splice(
        where((token) => token[0] === ':'),
        1,
        value(),
      ),
    () =>
      splice(
        where((token) => token[0] === ':'),
        1,
        value(),
      ),
    () =>
      splice(
        where((token) => /^[<>=]/.test(token)),
        1,
        random.pick(['=', '<>', '<', '>=']),
      ),
    () =>
      splice(
        where((token, i) => isOperand(token) && tokens[i + 1] === '('),
        1,
        random.pick(FUNCTIONS),
      ),
  ])()
  // Not every expression has a function, a comparator or a value to change.
  return mutated ?? mutate(random, tokens, writer, keys)
}
