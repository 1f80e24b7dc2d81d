import { KEY_OPERATORS } from '../conditions/key-condition.js'
import { MAX_KEY_ATTRIBUTES } from '../limits.js'
import { storableKeyValue } from '../values/key.js'
import type { Node } from './parse.js'
import { attempt, type Report } from './problem.js'

const testsOf = (node: Node): Node[] =>
  node.kind === 'operator' && node.name === 'AND' ? node.operands.flatMap(testsOf) : [node]

/** Reports what no table or index accepts as a key condition. */
export function checkKeyCondition(condition: Node, report: Report): void {
  const refuse = (node: Node, message: string, fix: string) => report('INVALID_KEY_CONDITION', message, fix, node.start)
  const tests = testsOf(condition).filter((test) => 'operands' in test)
  const names = new Set<string>()
  let ranges = 0
  for (const test of tests) {
    if (!KEY_OPERATORS.includes(test.name)) {
      refuse(test, `A key condition cannot use ${test.name}.`, `Use ${KEY_OPERATORS.join(', ')} and AND, or a filter.`)
      continue
    }
    const [key, ...others] = test.operands.filter((operand) => operand.kind !== 'value')
    // A comparison may be written either way round.
    const misplaced = /^\w/.test(test.name) && key !== test.operands[0]
    if (key?.kind !== 'path' || key.segments.length > 1 || others.length > 0 || misplaced) {
      refuse(test, 'A key test compares one top-level attribute with values.', 'Name the key first, then its :values.')
      continue
    }
    const name = key.segments[0] as string
    if (names.has(name)) refuse(test, `"${name}" is tested twice.`, 'Test it once. BETWEEN takes two bounds.')
    else if (test.name !== '=' && ++ranges > 1)
      refuse(test, 'Only one key can have a range.', 'Test the others with =.')
    names.add(name)
    for (const operand of test.operands) {
      if (operand.kind !== 'value' || operand.value === undefined) continue
      attempt(report, () => storableKeyValue(operand.value, name), operand.start)
    }
  }
  if (ranges === tests.length) refuse(condition, 'No key is tested with =.', 'Test the partition key with =.')
  if (names.size > MAX_KEY_ATTRIBUTES * 2) {
    refuse(condition, `An index has at most ${MAX_KEY_ATTRIBUTES * 2} keys.`, 'Move the other tests to a filter.')
  }
}
