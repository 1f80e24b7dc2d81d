import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { completions, errorsOf, hover } from './editor.js'

const MAX_MESSAGE = 300
const MAX_HOVER = 850
const MAX_GENERIC_HOVER = 1000
const INTERNALS = /Zod|InferredTypes|Loose|Flat|ShapedAs|Omit|partitionKey/
const define = (more) => `defineEntity(table, { name: 'Org', attributes: { orgId: z.string() }, ${more} })`

const WIDE = `{ ${Array.from({ length: 120 }, (_, i) => `attribute${i}: string; `).join('')}zip: string }`

// Each mistake, and what its one error must say: the wrong word, or the two plain types.
const MISTAKES = [
  ["Issue.create({ ...issue, points: '3' })", /^Type 'string' is not assignable to type 'number'/],
  ["Issue.create({ ...issue, status: 'opne' })", /^Type '"opne"' is not assignable to type '"open" \| "closed"/],
  ["Issue.get({ orgId: 'o' })", /Property 'issueId' is missing/],
  ["Issue.get({ orgId: 'o', issueID: 'i' })", /'issueID' does not exist .* Did you mean to write 'issueId'/],
  ["Issue.get(key, { projection: ['titel'] })", /^Type '"titel"' is not assignable to type '"title"'/],
  ["Issue.get(key, { projection: ['title', 'staus'] })", /^Type '"staus"' .* Did you mean '"status"'/],
  ["Issue.update(key, { points: '3' })", /^Type 'string' is not assignable to type 'number \|/],
  ["Issue.update(key, { status: 'done' })", /^Type '"done"' is not assignable to type '"open" \| "closed" \|/],
  ["Issue.update(key, { titel: 'a' })", /'titel' does not exist/],
  ["Issue.update(key, { orgId: 'other' })", /'orgId' does not exist/],
  ['Issue.update(key, { title: Update.remove() })', /^Type 'Removal' is not assignable to type 'string \|/],
  ["Issue.update(key, { points: 1 }, { version: '2' })", /^Type 'string' is not assignable to type 'number'/],
  ['Issue.query({ orgId: 1 })', /^Type 'number' is not assignable to type 'string'/],
  ["Issue.scan({ filter: eq('status', 'opened') })", /^Argument of type '"opened"' .* type '"open" \| "closed"'/],
  [
    'Issue.update(key, { title: 1, points: Update.increment() })',
    /^Type 'number' is not assignable to type 'string \|/,
  ],
  ["Issue.update(key, Update.at('source.uri', 'a'))", /^Argument of type '"source.uri"'/],
  ["Issue.update(key, Update.at('source.line', '3'))", /^Argument of type '("3"|string)' .* type 'number'/],
  [
    "Issue.scan({ filter: Condition.between('points', 1, '3') })",
    /^Argument of type '("3"|string)' .* type '(Numeric|number)/,
  ],
  ["Issue.scan({ filter: Condition.beginsWith('title', 1) })", /^Argument of type '(1|number)' .* type 'string'/],
  ["Issue.scan({ filter: Condition.contains('labels', 1) })", /^Argument of type '(1|number)' .* type 'string'/],
  ["Issue.delete(key, { condition: eq('points', '3') })", /^Argument of type '("3"|string)' .* type 'number'/],
  ["Issue.query({ orgId: 'o' }, { filter: gt('pionts', 1) })", /^Argument of type '"pionts"' .* type '"points"'/],
  ["Issue.scan({ filter: lt(size('lables'), 3) })", /^Argument of type '"lables"' .* type '"labels" \|/],
  [`updateParams<${WIDE}>({ TableName: 'a', Key: key, condition: exists('zpi') })`, /'"zpi"' .* type '"zip"'/],
  ["Issue.query({ assignee: 'a' }, { index: 'byAsignee' })", /^Type '"byAsignee"' .* Did you mean '"byAssignee"'/],
  ["Issue.query({ title: 'a' }, { index: 'byEmail' })", /^Type '"byEmail"' is not assignable/],
  ["Issue.query({ orgId: 'o' }, { index: 'byStatus' })", /'orgId' does not exist in type '{ status:/],
  ["table.query({ gsi2pk: 'a' }, { index: 'byStatsu' })", /^Type '"byStatsu"' .* Did you mean '"byStatus"'/],
  ["table.get({ pk: 'a' })", /Property 'sk' is missing/],
  [define("keys: { pk: 'ORG#{orgID}', sk: 'ORG' }"), /NoSuchAttribute<"orgID">/],
  [define("keys: { pk: 'ORG', sk: 'ORG', gsi4pk: 'ORG' }"), /NoSuchKeyAttribute<"gsi4pk">/],
  [define("unique: ['orgID']"), /^Type '"orgID"'/],
]

// For these the compiler spells out the item, as it does for any object type, so their length goes with its width.
const WITH_THE_ITEM = [
  ["Issue.create({ ...issue, asignee: 'a' })", /'asignee' does not exist .* Did you mean to write 'assignee'/],
  ['Issue.update(key, { title: Update.increment() })', /'number' is not assignable to type 'string'/],
  [
    "Issue.query({ orgId: 'o' }, { decending: true })",
    /'decending' does not exist .* Did you mean to write 'descending'/,
  ],
  ['Issue.get(key).then((found) => found?.titel)', /^Property 'titel' does not exist/],
  ["Issue.create({ orgId: 'o', title: 'a' })", /Property 'points' is missing/],
]
const ALL = [...MISTAKES, ...WITH_THE_ITEM]

let errors
for (const [position, [code, expected]] of ALL.entries()) {
  test(`the error is plain for ${code}`, () => {
    errors ??= errorsOf(ALL.map(([line]) => line))
    const [message, ...others] = errors[position]
    assert.equal(others, [])
    assert.match(message, expected)
    assert.not.match(message, INTERNALS)
    if (position < MISTAKES.length) assert.ok(message.length < MAX_MESSAGE, `${message.length} characters: ${message}`)
  })
}

for (const [code, expected] of [
  ["Issue.qu|ery({ orgId: 'o' })", /keys: { orgId: string; issueId\?: .*\): Results<{/],
  ['Issue.g|et(key)', /key: { orgId: string; issueId: string; }.*\): Promise<{/],
  ['Issue.cre|ate(issue)', /item: { orgId: string; issueId\?: string \| undefined; title: string;/],
  ['Issue.upd|ate(key, { points: 1 })', /changes: Update.Updates<{ .*points: number;/],
  ['Issue.sa|ve(key, key)', /before: { orgId: string; issueId: string; title\?: string/],
  ["table.g|et({ pk: 'a', sk: 'b' })", /pk: /],
]) {
  test(`a hover shows plain types on ${code}`, () => {
    const text = hover(code)
    assert.match(text, expected)
    assert.not.match(text, INTERNALS)
    assert.ok(text.length < MAX_HOVER, `${text.length} characters: ${text}`)
  })
}

for (const verb of ['get', 'query', 'scan', 'find', 'batchGet', 'plan.query']) {
  test(`a hover shows no schema on Issue.${verb} before it is called`, () => {
    const text = hover(`Issue.${verb.slice(0, -1)}|${verb.at(-1)}`)
    assert.match(text, /orgId\??: string/)
    assert.not.match(text, INTERNALS)
    assert.ok(text.length < MAX_GENERIC_HOVER, `${text.length} characters: ${text}`)
  })
}

const paths = ['name', 'address.city', 'billing.geo.lat']
for (const [code, expected] of [
  ["updateParams<User>({ condition: and(eq('|", paths],
  ["updateParams<User>({ condition: and(eq('|')) })", paths],
  ["updateParams<User>({ condition: and(exists('pk'), or(not(exists('|')))) })", paths],
  ["updateParams<User>({ condition: lt(size('|'), 1) })", ['name', 'address.city']],
  ["updateParams<User>({ condition: and(eq('status', '|')) })", ['active', 'banned']],
  ["updateParams<User>({ update: [Update.at('|')] })", paths],
  ['updateParams<User>({ update: { address: Update.map({ | }) } })', ['city', 'geo']],
  ['updateParams<User>({ update: { address: { | } } })', ['city', 'geo']],
  ["getParams<User>({ projection: ['|'] })", paths],
  ['Issue.|', ['get', 'plan']],
  ['Issue.plan.get(key).|', ['params']],
  ['Issue.update(key, { | })', ['title', 'points']],
  ["Issue.get(key, { projection: ['title', '|'] })", ['points', 'source.url']],
  ["Issue.query({ orgId: 'o' }, { filter: eq('|') })", ['points', 'source.url']],
  ["Issue.query({ orgId: 'o' }, { filter: eq('source|', 1) })", ['points', 'source.url']],
  ["Issue.query({ orgId: 'o' }, { filter: eq('line|', 1) })", ['labels', 'source.line']],
  ["Issue.query({}, { index: '|' })", ['byAssignee', 'byStatus']],
  ["Issue.query({ | }, { index: 'byAssignee' })", ['assignee', 'createdAt']],
  ['table.|', ['get', 'plan']],
  ['table.get({ | })', ['pk', 'sk']],
  ['table.batchWrite([{ | }])', ['put', 'delete']],
  ["keyTemplate('A#{a}').|", ['build']],
  ['hasMany(Issue).|', ['entity']],
  ["eq('a', 1).|", ['call']],
  [define('keys: { | }'), ['pk', 'gsi1pk']],
  ["defineEntity(table, { name: 'A', attributes: { | } })", []],
]) {
  test(`the editor completes ${code}`, () => {
    const offered = completions(code)
    for (const name of expected) assert.ok(offered.includes(name), `"${name}" is not among: ${offered}`)
    assert.equal(
      offered.filter((name) => /^"?[~ ]/.test(name)),
      [],
    )
  })
}

test.run()
