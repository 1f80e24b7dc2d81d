import assert from 'node:assert/strict'
import { createDecipheriv, createHash, hkdfSync } from 'node:crypto'
import { createClient } from '@dynaloom/client'
import { Condition, ExactNumber, KeyCondition, queryParams } from '@dynaloom/expressions'
import fc from 'fast-check'
import { test } from 'uvu'

// Users store cursors. These values, made with node:crypto from the format's description, must never change.
const PLAIN =
  'p1Iq7D3UZuH0ZbWyJnIiwiUyIsImdyw7bDn2UiXSxbIm4iLCJOIiwiLTAuMDAwMDAwMTUiXSxbInBrIiwiQiIsIisvOEEiXSxbInNrIiwiTiIsIjEyMzQ1Njc4OTAxMjM0NTY3ODkwMTIzIl1d'
const ENCRYPTED =
  'e1AAECAwQFBgcICQoLlE0I6mLmaDpDde53XCrdgFAMc7dQTMbUOJ4BhgIWQJxlhiIi983D70wixCfT1P8zHS5mP7GnkLym3LLebsUBQCbT5H4BazYlfj9kXElzIkuCalQqSYbXM59OlK7fMl8z7fSqNiwxWYqtYKFkhHwLb_RUMPU'
const SECRET = 'a secret of some length'
const SCOPE = '["app","gsi1",[["g","S","größe"]],null]'
const PAYLOAD = '[["g","S","größe"],["n","N","-0.00000015"],["pk","B","+/8A"],["sk","N","12345678901234567890123"]]'
const KEY = { sk: 12345678901234567890123n, pk: Uint8Array.of(251, 255, 0), n: -1.5e-7, g: 'größe' }

const query = (more) => queryParams({ TableName: 'app', IndexName: 'gsi1', keyCondition: { g: 'größe' }, ...more })
// Answers with the start key as the only item, to show what a cursor opened to.
const echo = async (_, input) => ({ Items: [input.ExclusiveStartKey] })
const results = (cursorSecret, params = query()) =>
  createClient(echo, { cursorSecret })[
    params.KeyConditionExpression || params.KeyConditions ? 'queryItems' : 'scanItems'
  ](params)
const open = async (cursor, ...how) => (await results(...how).page({ limit: 1, cursor })).items[0]
const refused = (...args) => assert.rejects(open(...args), { code: 'INVALID_CURSOR' })

function plain(payload, scope = SCOPE) {
  const check = createHash('sha256').update(scope).update(payload).digest().subarray(0, 8)
  return `p1${Buffer.concat([check, Buffer.from(payload)]).toString('base64url')}`
}

test('the plain format is fixed', async () => {
  assert.equal(plain(PAYLOAD), PLAIN)
  assert.equal(await results().cursorAfter(KEY), PLAIN)
  assert.equal(await results().cursorAfter({ ...KEY, n: new ExactNumber('-15e-8'), pk: KEY.pk.buffer }), PLAIN)
  assert.deepEqual(await open(PLAIN), KEY)
})

test('the encrypted format is fixed', async () => {
  assert.deepEqual(await open(ENCRYPTED, SECRET), KEY)
  const cursor = await results(SECRET).cursorAfter(KEY)
  const bytes = Buffer.from(cursor.slice(2), 'base64url')
  const key = Buffer.from(hkdfSync('sha256', SECRET, '', 'dynaloom cursor 1', 32))
  const cipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, 12))
  cipher.setAAD(Buffer.from(SCOPE)).setAuthTag(bytes.subarray(-16))
  assert.equal(`${cursor.slice(0, 2)}${cipher.update(bytes.subarray(12, -16))}${cipher.final()}`, `e1${PAYLOAD}`)
  assert.notEqual(await results(SECRET).cursorAfter(KEY), cursor)
})

test('the scope is fixed', async () => {
  for (const [params, scope] of [
    [{ TableName: 'app' }, '["app",null,[],null]'],
    [{ TableName: 'app', Segment: 0, TotalSegments: 4 }, '["app",null,[],[0,4]]'],
    [
      query({ keyCondition: { z: 1e21, a: KEY.pk } }),
      '["app","gsi1",[["a","B","+/8A"],["z","N","1000000000000000000000"]],null]',
    ],
  ]) {
    assert.equal(await results(undefined, params).cursorAfter(KEY), plain(PAYLOAD, scope))
  }
})

test('a cursor outlives a change of wording, filter, range or direction', async () => {
  const table = { TableName: 'app', IndexName: 'gsi1' }
  const test = (ComparisonOperator, value) => ({ ComparisonOperator, AttributeValueList: [value] })
  for (const params of [
    query({ filter: Condition.eq('x', 1), ScanIndexForward: false, projection: ['y'] }),
    query({ keyCondition: { n: KeyCondition.le(5), g: 'größe' } }),
    { ...table, KeyConditionExpression: '(:x=g) and n>=:y', ExpressionAttributeValues: { ':x': 'größe', ':y': -1 } },
    { ...table, KeyConditions: { g: test('EQ', 'größe'), n: test('LT', 1) } },
  ]) {
    assert.deepEqual(await open(PLAIN, undefined, params), KEY)
  }
})

for (const [kind, cursor, secret] of [
  ['plain', PLAIN],
  ['encrypted', ENCRYPTED, SECRET],
]) {
  test(`${kind}: another table, index, partition or operation refuses it`, async () => {
    for (const more of [{ TableName: 'app2' }, { IndexName: undefined }, { keyCondition: { g: 'other' } }]) {
      await refused(cursor, secret, query(more))
    }
    await refused(cursor, secret, { TableName: 'app', IndexName: 'gsi1' })
  })

  test(`${kind}: every cut, and a change to any character, is refused`, async () => {
    for (let i = 0; i < cursor.length; i++) {
      await refused(cursor.slice(0, i), secret)
      await refused(cursor.slice(0, i) + (cursor[i] === 'A' ? 'B' : 'A') + cursor.slice(i + 1), secret)
    }
    for (const bad of [`${cursor}=`, `${cursor}\n`, cursor + 'A'.repeat(5e6), 5, false, {}, [cursor], KEY]) {
      await refused(bad, secret)
    }
  })

  test(`${kind}: random text and bytes are refused`, () => {
    const encoded = fc.uint8Array({ maxLength: 60 }).map((bytes) => Buffer.from(bytes).toString('base64url'))
    const text = fc.oneof(encoded, fc.string({ unit: 'binary' }))
    const property = fc.asyncProperty(text, (body) => refused(cursor.slice(0, 2) + body, secret))
    return fc.assert(property, { seed: 1, numRuns: 500 })
  })
}

test('right check bytes do not excuse a payload that is no key', async () => {
  const entries = ['"a","X","1"', '"a","N",""', '"a","N","0x10"', '"a","N","1e999999999"', '"a","N",1', '"a","S",""']
  entries.push('"a","B","*"', '1,"S","x"', '"","S","x"', '"a","S",{}', `"a","S","${'x'.repeat(2049)}"`)
  entries.push('"a","S","x"],["a","S","y"')
  for (const payload of ['', '[]', 'null', '"abc"', '["aSx"]', ...entries.map((entry) => `[[${entry}]]`)]) {
    await refused(plain(payload))
  }
})

test('a random payload with right check bytes is refused, or is the cursor of its key', async () => {
  const text = fc.oneof(fc.string({ maxLength: 4 }), fc.double().map(String), fc.base64String(), fc.jsonValue())
  const entry = fc.tuple(fc.oneof(fc.string(), fc.constant('__proto__')), fc.constantFrom('S', 'N', 'B', 'M'), text)
  let opened = 0
  const property = fc.asyncProperty(fc.oneof(fc.array(entry, { maxLength: 2 }), fc.jsonValue()), async (payload) => {
    const cursor = plain(JSON.stringify(payload))
    const key = await open(cursor).catch((error) => assert.equal(error.code, 'INVALID_CURSOR', error.stack))
    if (!key) return
    opened++
    assert.equal(await results().cursorAfter(key), cursor)
  })
  await fc.assert(property, { seed: 1, numRuns: 1500 })
  assert.ok(opened > 10, `${opened} opened`)
})

test('the longest key fits', async () => {
  const key = Object.fromEntries([...'abcdefghij'].map((c) => [c + '\u0001'.repeat(254), '\u0001'.repeat(614)]))
  assert.deepEqual(await open(await results(SECRET).cursorAfter(key), SECRET), key)
})

test('secrets rotate: the first encrypts, and all decrypt', async () => {
  const fresh = new Uint8Array(32).fill(7)
  assert.deepEqual(await open(ENCRYPTED, [fresh, SECRET]), KEY)
  const cursor = await results([fresh, SECRET]).cursorAfter(KEY)
  assert.deepEqual(await open(cursor, fresh), KEY)
  await refused(cursor, SECRET)
  await refused(ENCRYPTED)
  await refused(PLAIN, SECRET)
})

test('a weak secret is refused', () => {
  for (const secret of ['', 'fifteen bytes..', new Uint8Array(15), [], [SECRET, undefined], null, 1e20]) {
    assert.throws(() => results(secret), { code: 'INVALID_OPTIONS', message: /cursorSecret/ })
  }
})

test('cursorAfter refuses what is no key', async () => {
  const wide = Object.fromEntries([...'abcdefghijk'].map((name) => [name, 1]))
  for (const key of [undefined, null, 'a', {}, wide, { pk: '' }, { pk: true }, { pk: undefined }]) {
    await assert.rejects(results().cursorAfter(key), { code: 'INVALID_KEY' })
  }
})

test.run()
