import assert from 'node:assert/strict'
import { Condition as C, Update as U } from '@dynaloom/expressions'
import { test } from 'uvu'
import { filtered, filterText, namesOf, refuses, updated, updateText, valuesOf } from './support.js'

const either = (exp) => `${exp.path('a')} = ${exp.value(1)} or ${exp.path('b')} = ${exp.value(2)}`

test('an OR stays one operand', () => {
  assert.equal(filterText(either), '#n0 = :v0 or #n1 = :v1')
  assert.equal(filterText(C.not(either)), '(NOT (#n0 = :v0 or #n1 = :v1))')
  assert.equal(filterText(C.and(either, C.exists('c'))), '((#n0 = :v0 or #n1 = :v1) AND attribute_exists(#n2))')
})

test('text that only starts and ends with a parenthesis is grouped', () => {
  assert.equal(filterText(C.not(() => '(a = b) OR (a = b)')), '(NOT ((a = b) OR (a = b)))')
})

test('parentheses are never doubled', () => {
  assert.equal(filterText(C.not(() => ' ( ((a = b OR c = d)) ) ')), '(NOT (a = b OR c = d))')
  assert.equal(
    filterText((exp) => `(${C.not(C.exists('a'))(exp)})`),
    '(NOT attribute_exists(#n0))',
  )
})

test('a resolver that ends by calling one of ours is still grouped', () => {
  const mixed = (exp) => `${C.exists('a')(exp)} OR ${C.exists('b')(exp)}`
  assert.equal(filterText(C.not(mixed)), '(NOT (attribute_exists(#n0) OR attribute_exists(#n1)))')
})

test('placeholders that a resolver does not use are left out', () => {
  const params = filtered((exp) => {
    exp.path('spare')
    exp.value('spare')
    return C.exists('a')(exp)
  })
  assert.deepEqual(namesOf(params), ['a'])
  assert.equal('ExpressionAttributeValues' in params, false)
})

test('a function can be an operand, or the right side of an update', () => {
  assert.equal(
    filterText(
      C.lt(
        (exp) => `size(${exp.path('a')})`,
        (exp) => exp.value(3),
      ),
    ),
    'size(#n0) < :v0',
  )
  const params = updated({ a: (exp) => `${exp.path('b')} + ${exp.value(1)}` })
  assert.equal(params.UpdateExpression, 'SET #n1 = #n0 + :v0')
  assert.deepEqual([namesOf(params), valuesOf(params)], [['a', 'b'], [1]])
})

test('text that would make a second + or a nested list_append is refused', () => {
  refuses(() => updateText({ a: U.increment(() => 'b + c') }), 'INVALID_UPDATE', 'a')
  refuses(() => updateText({ a: U.ifNotExists(() => 'b - c') }), 'INVALID_UPDATE', 'a')
  refuses(() => updateText({ a: U.append(() => 'list_append(b, c)') }), 'INVALID_UPDATE', 'a')
})

test('broken text is refused', () => {
  for (const text of ['', ' ', undefined, 1, '(a = b', 'a = b) OR (c = d']) {
    refuses(() => filtered(() => text), 'INVALID_CONDITION')
  }
  refuses(() => filtered(() => 'a = :missing'), 'INVALID_PARAMS', /:missing/)
  refuses(() => filtered((exp) => `a = ${exp.value(undefined)}`), 'INVALID_VALUE', ':v0')
})

test('a resolver that throws leaves nothing behind', () => {
  const broken = C.not(() => {
    throw new RangeError('mine')
  })
  for (let i = 0; i < 400; i++) assert.throws(() => filtered(broken), RangeError)
  assert.equal(filterText(C.exists('a')), 'attribute_exists(#n0)')
})

test('a resolver may build other params as it runs', () => {
  const inner = (exp) => `${exp.path('a')} = ${exp.value(filterText(C.eq('z', 9)))}`
  assert.deepEqual(valuesOf(filtered(C.and(C.eq('b', 1), inner))), [1, '#n0 = :v0'])
})

test.run()
