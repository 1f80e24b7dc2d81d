import assert from 'node:assert/strict'
import { KeyCondition } from '@dynaloom/expressions'
import * as P from '@dynaloom/patterns'
import { test } from 'uvu'

const { beginsWith, between, gt } = KeyCondition
const { keyTemplate } = P

test('a template that could not be parsed back is refused when it is defined', () => {
  for (const [source, message] of [
    ['', /must be a string/],
    [undefined, /must be a string/],
    ['{a}{b}', /needs a # after \{a\}/],
    ['{a:sortable}-{b}', /needs a # after \{a\}/],
    ['{a:ordered}/', /needs a # after \{a\}/],
    ['{a}😀{b}', /needs a separator/],
    ['{a}#{a}', /different name/],
    ['{}', /different name/],
    ['{a}#{b', /brace/],
    ['{a:pad(0)}', /unknown encoding/],
    ['{a:pad(39)}', /unknown encoding/],
    ['{a:reversed}', /unknown encoding/],
    ['{a:lower:upper}', /unknown encoding/],
  ]) {
    assert.throws(() => keyTemplate(source), { code: 'INVALID_DEFINITION', message })
  }
  assert.throws(() => keyTemplate('{a}', { escaped: false }), { code: 'INVALID_OPTIONS' })
})

test('a value that its encoding would change or misplace is refused by name', () => {
  for (const [source, values] of [
    ['{a}', [undefined, null, Number.NaN, {}, ['x'], Uint8Array.of(1), '\udc00']],
    ['{a:ordered}', ['\u{10ffff}']],
    ['{a:pad(2)}', [100, -1, 1.5, '07', '', true, new Date(-1), new Date(NaN)]],
    ['{a:sortable}', ['1', Number.POSITIVE_INFINITY, 1e126, undefined]],
    [
      '{a:date}',
      ['2026-03-09T14:00', '2026-02-30', '2026-13-01', '2026-03-09T14:00:00.0001Z', 'May 1', 0.5, 3e14, null],
    ],
  ]) {
    for (const a of values) assert.throws(() => keyTemplate(source).build({ a }), { code: 'INVALID_KEY', path: 'a' })
  }
  assert.throws(() => keyTemplate('{a}').build(), { code: 'INVALID_KEY', path: 'a' })
})

test('without escaping, a part that would be ambiguous is refused', () => {
  const template = keyTemplate('{a}::{b}', { escape: false })
  for (const a of ['x::y', 'x:', '\u{10ffff}']) {
    assert.throws(() => template.build({ a, b: '' }), { code: 'INVALID_KEY', path: 'a', message: /ambiguous/ })
  }
})

test('an empty or oversized key is refused with its name and size', () => {
  assert.throws(() => keyTemplate('{a}').build({ a: '' }), { code: 'INVALID_KEY', path: '{a}' })
  assert.equal(keyTemplate('{a}').build({ a: '😀'.repeat(512) }).length, 1024)
  for (const [run, message] of [
    [() => keyTemplate('U{a}').build({ a: '😀'.repeat(512) }), /"U\{a\}" reached 2049 bytes/],
    [() => P.packKey(['x'.repeat(2047)]), /"packKey" reached 2049 bytes/],
    [() => P.shardedKey('x'.repeat(2047), 2), /"shardedKey" reached 2049 bytes/],
  ]) {
    assert.throws(run, { code: 'LIMIT_EXCEEDED', message })
  }
})

test('a condition takes leading parts, then at most one range', () => {
  const template = keyTemplate('{a}#{b:pad(2)}#{c}')
  assert.deepEqual(template.condition()(), ['begins_with', ''])
  assert.deepEqual(template.condition({ a: 'x', b: undefined })(), ['begins_with', 'x#'])
  assert.deepEqual(template.condition({ a: 'x', b: 1, c: 'y' })(), ['=', 'x#01#y'])
  for (const [leading, message] of [
    [{ b: 1 }, /needs one value for "a"/],
    [{ a: 'x', b: gt(1), c: 'y' }, /needs one value for "b"/],
    [{ z: 1 }, /not a part/],
    [{ a: 'x', b: beginsWith('1') }, /Use between/],
    [{ a: between(9, 10) }, /\{a:pad\(10\)\} or \{a:sortable\}/],
    [null, /must be an object/],
    ['x', /must be an object/],
  ]) {
    assert.throws(() => template.condition(leading), { code: 'INVALID_KEY_CONDITION', message })
  }
  assert.throws(() => template.condition({ a: 'x', b: between(2, 1) }), { code: 'INVALID_VALUE', path: 'b' })
})

test('a part may have the name of a member of Object', () => {
  const template = keyTemplate('{constructor}#{__proto__}')
  const parts = JSON.parse('{ "constructor": "a", "__proto__": "b" }')
  assert.deepEqual(template.parse(template.build(parts)), parts)
  assert.deepEqual(template.condition({})(), ['begins_with', ''])
})

test('a named tuple names the part that is missing or wrong', () => {
  for (const [run, path] of [
    [() => P.multiTenantKey('acme'), 'customer'],
    [() => P.hierarchicalMultiKey('a', null, 'c'), 'part 1'],
    [() => P.timeSeriesMultiKey('cpu', '2026-03-09'), 'date'],
    [() => P.timeSeriesMultiKey('cpu', new Date(Number.NaN)), 'date'],
    [() => P.locationMultiKey('US', undefined, 'San Jose'), 'region'],
    [() => P.productCategoryMultiKey(), 'category'],
    [() => P.versionMultiKey(2, '10'), 'minor'],
    [() => P.packKey(['a', undefined, 'c']), 'packKey[1]'],
    [() => P.packKey(['\ud800']), 'packKey[0]'],
  ]) {
    assert.throws(run, { code: 'INVALID_KEY', path })
  }
  for (const tuple of [[], 'a']) assert.throws(() => P.packKey(tuple), { code: 'INVALID_KEY' })
})

test('buckets, shards and times to live refuse bad arguments', () => {
  for (const [run, code] of [
    [() => P.timeSeriesKey('2026-03-09', 'day'), 'INVALID_KEY'],
    [() => P.timeSeriesKey(new Date(), 'week'), 'INVALID_KEY'],
    [() => P.ttlSeconds(Date.now()), 'INVALID_VALUE'],
    [() => P.ttlSeconds(new Date(Number.NaN)), 'INVALID_VALUE'],
    [() => P.shardedKey('', 2), 'INVALID_KEY'],
    [() => P.shardedKey('E', 2, undefined), 'INVALID_KEY'],
    [() => P.shardedKey('E', 0), 'INVALID_OPTIONS'],
    [() => P.shardKeys('E', 1e9), 'INVALID_OPTIONS'],
    [() => P.compositeKey(['a'], ''), 'INVALID_KEY'],
  ]) {
    assert.throws(run, { code })
  }
})

test.run()
