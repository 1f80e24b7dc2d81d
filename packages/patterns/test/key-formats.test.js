// These values are in users' tables, so they must never change. composite.test.js has those of the escape.
import assert from 'node:assert/strict'
import { ExactNumber } from '@dynaloom/expressions'
import * as P from '@dynaloom/patterns'
import { test } from 'uvu'

const at = new Date('2026-03-09T14:05:06.789Z')
const long = new ExactNumber('0.12345678901234567890123456789012345678')

for (const [source, value, key, parsed = value] of [
  ['{a}', 'Ab c\\', 'Ab c\\'],
  ['{a}', 'x#/', 'x"\u{10ffff}/'],
  ['{a}/', 'x#/', 'x#.\u{10ffff}/'],
  ['{a}::', 'x:y', 'x9\u{10ffff}y::'],
  ['{a}', '\u{10fffe}\u{10ffff}', '\u{10fffe}0\u{10fffe}1'],
  ['T#{a}', '', 'T#'],
  ['{a}', 1e21, '1000000000000000000000', '1000000000000000000000'],
  ['{a}', at, '2026-03-09T14:05:06.789Z', '2026-03-09T14:05:06.789Z'],
  ['{a:lower}', 'ÄI#', 'äi"\u{10ffff}', 'äi#'],
  ['{a:upper}', 'straße', 'STRASSE', 'STRASSE'],
  ['{a:ordered}', '\0 !"#$%😀', '$00$20$21$22$23$24%😀'],
  ['{a:ordered:lower}', 'San Jose', 'san$20jose', 'san jose'],
  ['{a:ordered:upper}', 'a\nb', 'A$0aB', 'A\nB'],
  ['{a:pad(4)}', 0, '0000'],
  ['{a:pad(4)}', 9999, '9999'],
  ['{a:pad(13)}', new Date(1234), '0000000001234', 1234],
  ['{a:pad(25)}', 10n ** 22n + 1n, '0010000000000000000000001'],
  ['{a:pad(4):reversed}', 42, '9957'],
  ['{a:date}', at, '2026-03-09T14:05:06.789Z'],
  ['{a:date}', +at, '2026-03-09T14:05:06.789Z', at],
  ['{a:date}', '2026-03-09T15:05:06.789000+01:00', '2026-03-09T14:05:06.789Z', at],
  ['{a:date}', '0001-02-03', '0001-02-03T00:00:00.000Z', new Date('0001-02-03')],
  ['{a:date:reversed}', at, '7973-96-90T85:94:93.210Z'],
  ['{a:sortable}', 0, 'o'],
  ['{a:sortable}', -0, 'o', 0],
  ['{a:sortable}', 1, 'p5011'],
  ['{a:sortable}', 1200, 'p50412'],
  ['{a:sortable}', 0.05, 'p4995'],
  ['{a:sortable}', -1.5, 'n49884~'],
  ['{a:sortable}', 1e-130, 'p3711'],
  ['{a:sortable}', -9n * 10n ** 125n, 'n3730~'],
  ['{a:sortable}', long, 'p50012345678901234567890123456789012345678'],
  ['{a:sortable:reversed}', 0, 'o'],
  ['{a:sortable:reversed}', 42, 'n49757~'],
  ['{a:sortable:reversed}', -42, 'p50242'],
]) {
  test(`${source} stores ${JSON.stringify(key)}`, () => {
    assert.equal(P.keyTemplate(source).build({ a: value }), key)
    assert.deepEqual(P.keyTemplate(source).parse(key), { a: parsed })
  })
}

test('without escaping, text is stored as it is', () => {
  const template = P.keyTemplate('{a}::{b}', { escape: false })
  assert.equal(template.build({ a: ':x#\u{10fffe}', b: 'y::z' }), ':x#\u{10fffe}::y::z')
  assert.deepEqual(template.parse('x::y::z'), { a: 'x', b: 'y::z' })
})

test('packed tuples', () => {
  for (const [tuple, key] of [
    [['acme', 2, 10], 'sacme#p5012#p5021#'],
    [['', 'a #$', '😀\u{10ffff}'], 's#sa$20$23$24#s😀\u{10ffff}#'],
    [[-5, 0, 0.25, 10n ** 22n + 1n], 'n4984~#o#p50025#p52310000000000000000000001#'],
    [[long], 'p50012345678901234567890123456789012345678#'],
    [[Uint8Array.of(0, 10, 255), Uint8Array.of()], 'b000aff#b#'],
  ]) {
    assert.equal(P.packKey(tuple), key)
    assert.deepEqual(P.unpackKey(key), tuple)
  }
  assert.equal(P.packKey(P.multiAttributeKey(new Date(1500), true, false)), 'p50415#p5011#o#')
  assert.equal(P.packKey([Uint8Array.of(1, 2, 3).subarray(1), Uint8Array.of(4).buffer]), 'b0203#b04#')
})

test('named tuples', () => {
  assert.deepEqual(P.multiTenantKey('acme', 7), ['acme', 7])
  assert.deepEqual(P.multiTenantKey('acme', 7, 'sales'), ['acme', 7, 'sales'])
  assert.deepEqual(P.hierarchicalMultiKey('a', 'b', null), ['a', 'b'])
  assert.deepEqual(P.timeSeriesMultiKey('cpu', at, 'eu'), ['cpu', 1773065106789, 'eu'])
  assert.deepEqual(P.timeSeriesMultiKey('cpu', 0), ['cpu', 0])
  assert.deepEqual(P.locationMultiKey('US', 'CA', 'San Jose', 'Japantown'), ['US', 'CA', 'San Jose', 'Japantown'])
  assert.deepEqual(P.productCategoryMultiKey('audio', 'speakers', undefined), ['audio', 'speakers'])
  assert.deepEqual(P.versionMultiKey(2, 0, 0, 'rc1'), [2, 0, 0, 'rc1'])
})

test('entity and hierarchical keys', () => {
  assert.equal(P.entityKey('USER', 'a#1'), 'USER#a"\u{10ffff}1')
  assert.deepEqual(P.parseEntityKey('USER#a"\u{10ffff}1'), { type: 'USER', id: 'a#1' })
  assert.equal(P.hierarchicalKey(['docs', 2026, 'a/b#']), 'docs/2026/a.\u{10ffff}b#')
  assert.deepEqual(P.parseHierarchicalKey('docs/2026/a.\u{10ffff}b#'), ['docs', '2026', 'a/b#'])
})

test('time buckets and time to live', () => {
  for (const [granularity, key, start] of [
    ['hour', '2026-03-09T14', '2026-03-09T14:00Z'],
    ['day', '2026-03-09', '2026-03-09T00:00Z'],
    ['month', '2026-03', '2026-03-01T00:00Z'],
  ]) {
    assert.equal(P.timeSeriesKey(at, granularity), key)
    assert.deepEqual(P.parseTimeSeriesKey(key), { start: new Date(start), granularity })
  }
  assert.equal(P.ttlSeconds(at), 1773065106)
  assert.equal(P.ttlSeconds(new Date(-1)), -1)
})

test('the shard hash', () => {
  // Computed in Python from docs/formats.md.
  for (const [by, of8, of10000] of [
    ['', 1, 3257],
    ['a', 0, 4192],
    ['order#17', 0, 568],
    ['größe😀', 1, 5553],
    [42, 0, 1440],
    [42n, 0, 1440],
    [new Date(0), 5, 8709],
  ]) {
    assert.equal(P.shardedKey('E', 8, by), `E#${of8}`)
    assert.equal(P.shardedKey('E#x', 10_000, by), `E#x#${of10000}`)
  }
  assert.deepEqual(P.shardKeys('E', 3), ['E#0', 'E#1', 'E#2'])
})

test.run()
