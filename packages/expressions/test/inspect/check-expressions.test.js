import assert from 'node:assert/strict'
import { checkParams } from '@dynaloom/expressions/inspect'
import { test } from 'uvu'
import { times } from '../support.js'
import { condition, keyCondition, projection, update } from './support.js'

/** Each row is text with ^ before the fault, and a pattern for the message and fix of its one problem. */
function finds(code, make, rows) {
  for (const [marked, pattern] of rows) {
    const found = checkParams(make(marked.replace('^', '')))
    assert.deepEqual(
      found.map((problem) => [problem.code, problem.position]),
      [[code, marked.indexOf('^')]],
      `${marked}: ${JSON.stringify(found)}`,
    )
    assert.match(`${found[0].message} ${found[0].fix}`, pattern)
  }
}

test('a problem has a code, a field, a position, a message and a fix', () => {
  assert.deepEqual(checkParams(update('SET #a :one')), [
    {
      code: 'INVALID_SYNTAX',
      field: 'UpdateExpression',
      position: 7,
      message: 'Expected "=", but found ":one".',
      fix: 'Write "=" here.',
    },
  ])
})

test('syntax errors in conditions', () => {
  finds('INVALID_SYNTAX', condition, [
    ['^', /empty.*Leave ConditionExpression out/],
    ['a^', /Expected a comparator.*the end/],
    ['a ^!= :one', /Write <>/],
    ['a =^= :one', /single =/],
    ['a = b ^&& c = d', /AND or OR/],
    ['a = ^"open"', /found "open"\. Put a value in ExpressionAttributeValues/],
    ['a = ^1', /ExpressionAttributeValues/],
    ['dark^-mode = :one', /ExpressionAttributeNames/],
    ['gr^öße = :one', /ExpressionAttributeNames/],
    ['^_id = :one', /ExpressionAttributeNames/],
    ['a ^NOT IN (:one)', /NOT before the whole/],
    ['a IN (^)', /attribute name or a :value/],
    ['a BETWEEN b ^OR c', /Expected AND/],
    ['a[^:one] = b', /index in digits/],
    ['a[^01] = b', /index in digits/],
    ['(a = b^', /Expected "\)"/],
    ['a = b^)', /Balance/],
    ['a = b ^c = d', /AND or OR/],
    ['^# = b', /attribute name/],
    ['^Contains(a, b)', /Write contains\./],
    ['^constructor(a)', /Use one of attribute_exists/],
    ['^size(a)', /in a comparison/],
    ['^attribute_exists(a) = :yes', /whole condition/],
    ['^begins_with(a)', /Give it 2/],
  ])
})

test('syntax errors in updates and projections', () => {
  finds('INVALID_SYNTAX', update, [
    ['^a = b', /Expected SET, REMOVE/],
    ['SET a = b ^c = d', /a comma/],
    ['SET a = b, ^REMOVE c', /Remove the comma/],
    ['SET a = b ^set c = d', /SET appears twice/],
    ['SET a = b + c ^+ d', /at most one/],
    ['ADD a ^b', /a :value/],
    ['SET a = ^size(b)', /not allowed here/],
    ['SET a = list_append(^list_append(a, b), c)', /whole right side/],
  ])
  finds('INVALID_SYNTAX', projection, [['a ^b', /a comma/]])
})

test('reserved words, placeholders and parentheses', () => {
  finds('RESERVED_WORD', condition, [
    ['a.^Status = :text', /Write #Status, and add '#Status': 'Status'/],
    ['^set = :one', /reserved/],
    ['a = ^true', /ExpressionAttributeValues/],
  ])
  finds('UNDEFINED_PLACEHOLDER', condition, [
    ['a.^#b = :one', /#b is not defined\. Add it to ExpressionAttributeNames/],
    ['attribute_type(a, ^:b)', /ExpressionAttributeValues/],
  ])
  finds('DOUBLED_PARENTHESES', condition, [
    ['a = b AND ^((c = d))', /Remove one pair/],
    ['^((a)) = b', /Remove one pair/],
  ])
  assert.deepEqual(checkParams(condition('((a) = (b)) AND attribute_exists((a)) AND a IN ((b))')), [])
})

test('operands that DynamoDB refuses', () => {
  finds('INVALID_OPERAND', condition, [
    ['a < ^:yes', /< cannot take a boolean\. Give it a string or number or binary/],
    ['begins_with(a, ^size(b))', /cannot take a number/],
    ['a BETWEEN ^:three AND :one', /the lower first/],
    ['a BETWEEN ^:one AND :text', /one type/],
    ['#a IN (b, ^a)', /"a" on both sides/],
    ['attribute_exists(^:one)', /needs an attribute/],
    ['attribute_type(a, ^:text)', /name of a type/],
  ])
  finds('INVALID_OPERAND', update, [
    ['SET a = a + ^:text', /Give it a number/],
    ['ADD a ^:list', /number or set/],
    ['SET a = if_not_exists(b, ^b)', /both sides/],
  ])
})

test('paths that overlap, or that change the key', () => {
  finds('OVERLAPPING_PATHS', update, [
    ['SET x = b, a.b = c, y = b REMOVE ^#a, z', /"a\.b" overlaps "a"\. Keep one/],
    ['REMOVE a.b, ^a[0]', /overlaps/],
  ])
  finds('OVERLAPPING_PATHS', projection, [['a, b, c, ^a', /overlaps/]])
  finds('KEY_UPDATE', update, [['SET a = pk, ^pk = a', /"pk" is part of the key/]])
})

test('key conditions', () => {
  finds('INVALID_KEY_CONDITION', keyCondition, [
    ['^pk = :one OR sk = :one', /cannot use OR/],
    ['pk = :one AND ^sk.a = :one', /top-level/],
    ['pk = :one AND ^begins_with(:text, sk)', /key first/],
    ['pk = :one AND sk > :one AND ^sk < :three', /BETWEEN/],
    ['pk = :one AND a > :one AND ^b > :one', /Only one key/],
    ['^pk > :one', /partition key/],
    [`^${times(9, (i) => `k${i} = :one`).join(' AND ')}`, /at most 8/],
  ])
  finds('INVALID_KEY', keyCondition, [['pk = ^:empty', /not empty/]])
  finds('KEY_IN_FILTER', (FilterExpression) => keyCondition('a = :one', { FilterExpression }), [
    ['b = ^#a', /"a" is a key/],
  ])
})

test('every problem is reported, not only the first', () => {
  const params = condition('((status = :none)) AND #b < :yes', { UpdateExpression: 'SET a' })
  assert.deepEqual(
    checkParams(params).map(({ code }) => code),
    [
      'INVALID_SYNTAX',
      'DOUBLED_PARENTHESES',
      'RESERVED_WORD',
      'UNDEFINED_PLACEHOLDER',
      'UNDEFINED_PLACEHOLDER',
      'INVALID_OPERAND',
    ],
  )
})

test.run()
