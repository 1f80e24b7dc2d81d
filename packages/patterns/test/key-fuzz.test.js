import assert from 'node:assert/strict'
import { DynaloomError } from '@dynaloom/expressions'
import * as P from '@dynaloom/patterns'
import fc from 'fast-check'
import { test } from 'uvu'
import { bytes, date, ENCODINGS, number, plainText, text } from './key-values.js'

const piece = fc.constantFrom('', ...'#$~-:./"+ 019abenopsTZ', '$2', '\ud800', '\u{10ffff}', '\u{10fffe}')

/** Valid keys, the same with a few edits, and values of any type. */
const damaged = (valid) =>
  fc.oneof(
    fc.anything({ withNullPrototype: true, withBigInt: true, withTypedArray: true, maxDepth: 1 }),
    fc.constantFrom(Symbol('key'), Object.create(null)),
    {
      weight: 8,
      arbitrary: fc.tuple(valid, fc.array(fc.tuple(fc.nat(), fc.nat(1), piece), { maxLength: 2 })).map(([key, edits]) =>
        edits.reduce((now, [at, cut, added]) => {
          const i = at % (now.length + 1)
          return now.slice(0, i) + added + now.slice(i + cut)
        }, key),
      ),
    },
  )

/** A parser refuses with INVALID_KEY, or gives what `verify` accepts. Both must happen. */
function fuzz(valid, parse, verify, numRuns = 2000) {
  const seen = { parsed: 0, refused: 0 }
  for (const key of fc.sample(damaged(valid), { seed: 4, numRuns })) {
    let parts
    try {
      parts = parse(key)
    } catch (error) {
      assert.ok(error instanceof DynaloomError && error.code === 'INVALID_KEY', error.stack)
      seen.refused++
      continue
    }
    verify(parts, key)
    seen.parsed++
  }
  assert.ok(seen.parsed > numRuns / 20 && seen.refused > numRuns / 20, JSON.stringify(seen))
}

test('unpackKey accepts only what packKey writes', () => {
  const keys = fc.array(fc.oneof(text, number, bytes), { minLength: 1, maxLength: 3 }).map(P.packKey)
  fuzz(keys, P.unpackKey, (tuple, key) => assert.equal(P.packKey(tuple), key), 5000)
})

for (const { slot, values, after, options } of ENCODINGS) {
  test(`${slot}${after} accepts only what it builds`, () => {
    const template = P.keyTemplate(`T#${slot}${after}{b}`, options)
    const keys = fc.record({ a: values, b: plainText }).map(template.build)
    fuzz(keys, template.parse, (parts, key) => assert.equal(template.build(parts), key), 1000)
  })
}

test('parseTimeSeriesKey accepts only what timeSeriesKey writes', () => {
  const keys = fc.tuple(date, fc.constantFrom('hour', 'day', 'month')).map((args) => P.timeSeriesKey(...args))
  fuzz(keys, P.parseTimeSeriesKey, (bucket, key) =>
    assert.equal(P.timeSeriesKey(bucket.start, bucket.granularity), key),
  )
  for (const key of ['+010000', '2026-02-30', '2026-03-09T24']) {
    assert.throws(() => P.parseTimeSeriesKey(key), { code: 'INVALID_KEY' })
  }
})

test('the composite parsers give one part for each piece of any string', () => {
  const pair = fc.tuple(text, text)
  const counted = (separator) => (parts, key) => assert.equal(Object.keys(parts).length, key.split(separator).length)
  fuzz(
    pair.map((parts) => P.compositeKey(parts)),
    P.parseCompositeKey,
    counted('#'),
  )
  fuzz(pair.map(P.hierarchicalKey), P.parseHierarchicalKey, counted('/'))
  fuzz(
    pair.map((parts) => P.entityKey(...parts)),
    P.parseEntityKey,
    counted('#'),
  )
})

test('any text is a template that round-trips, or is refused as a definition', () => {
  const pieces = [
    '{a}',
    '{b:pad(2)}',
    '{c:sortable}',
    '{d:ordered}',
    '{e:',
    'lower',
    '{',
    '}',
    '#',
    '1',
    'x',
    '😀',
    '\0',
  ]
  const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((list) => list.join(''))
  let accepted = 0
  for (const source of fc.sample(sources, { seed: 4, numRuns: 3000 })) {
    let template
    try {
      template = P.keyTemplate(source)
    } catch (error) {
      assert.equal(error.code, 'INVALID_DEFINITION', error.stack)
      continue
    }
    const names = [...source.matchAll(/\{([^:}]*)/g)].map(([, name]) => name)
    const parts = Object.fromEntries(names.map((name) => [name, name === 'b' || name === 'c' ? 11 : 'x#1']))
    assert.deepEqual(template.parse(template.build(parts)), parts, source)
    accepted++
  }
  assert.ok(accepted > 300)
})

test('a huge key is refused without being repeated in the message', () => {
  for (const parse of [P.unpackKey, P.parseTimeSeriesKey, P.parseEntityKey, P.keyTemplate('{a:sortable}').parse]) {
    assert.throws(
      () => parse(`p501${'1'.repeat(1e6)}`),
      (error) => error.code === 'INVALID_KEY' && error.message.length < 400,
    )
  }
})

test.run()
