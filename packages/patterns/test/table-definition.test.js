import assert from 'node:assert/strict'
import { cloudFormationResource, createTable, createTableParams, defineTable } from '@dynaloom/patterns'
import { test } from 'uvu'

const base = { name: 'app', partitionKey: 'pk', sortKey: 'sk' }
const withIndex = (index) => ({ indexes: { idx: index } })
const names = (count) => Array.from({ length: count }, (_, i) => `key${i}`)
const many = (count, index) => ({ indexes: Object.fromEntries(names(count).map((name) => [name, index(name)])) })
const globals = (count, projection) => many(count, (partitionKey) => ({ partitionKey, projection }))
const locals = (count) => many(count, (sortKey) => ({ local: true, sortKey }))

test('a definition that DynamoDB would refuse fails at once', () => {
  for (const [change, message] of [
    [{ name: 'ab' }, /table name/],
    [{ name: 'my table' }, /table name/],
    [{ name: undefined }, /table name/],
    [{ partitionKey: undefined }, /partitionKey of the table needs an attribute name/],
    [{ partitionKey: 'é'.repeat(128) }, /1 to 255 bytes/],
    [{ partitionKey: ['a', 'b'] }, /Only a global index takes more/],
    [{ sortKey: 'pk' }, /twice/],
    [{ sortKey: { name: 'sk', type: 'BOOL' } }, /"sk" is a key, so its type/],
    [{ indexes: { i: { partitionKey: 'a' } } }, /index name/],
    [withIndex({ partitionKey: names(5) }), /1 to 4 attributes/],
    [withIndex({ partitionKey: 'a', sortKey: [] }), /1 to 4 attributes/],
    [withIndex({ partitionKey: { name: 'sk', type: 'N' } }), /"sk" has the types S and N/],
    [withIndex({ partitionKey: 'a', projection: [] }), /projection/],
    [withIndex({ partitionKey: 'a', projection: ['x', 'x'] }), /projection/],
    [withIndex({ partitionKey: 'a', projection: 'INCLUDE' }), /projection/],
    [withIndex({ partitionKey: 'a', projection: names(21) }), /projection/],
    [withIndex({ local: true }), /local index/],
    [withIndex({ local: true, partitionKey: 'a', sortKey: 'b' }), /local index/],
    [withIndex({ local: true, sortKey: ['a', 'b'] }), /one attribute/],
    [{ ...locals(1), sortKey: undefined }, /local index/],
    [locals(6), /5 local/],
    [globals(6, names(17)), /100 listed/],
    [{ ttlAttribute: 'sk' }, /time to live/],
    [{ ttlAttribute: '' }, /ttlAttribute/],
    [{ client: { send() {} } }, /createClient/],
  ]) {
    assert.throws(() => defineTable({ ...base, ...change }), { code: 'INVALID_DEFINITION', message })
  }
  for (const definition of [undefined, { ...base, ttl: 'x' }, { ...base, ...withIndex({ hashKey: 'a' }) }]) {
    assert.throws(() => defineTable(definition), { code: 'INVALID_OPTIONS' })
  }
})

test('a definition at the limits is accepted', () => {
  const count = (change, field) => createTableParams(defineTable({ ...base, ...change }))[field].length
  assert.equal(count(globals(20, names(5)), 'GlobalSecondaryIndexes'), 20)
  // Twenty is only an account's first quota.
  assert.equal(count(globals(25), 'GlobalSecondaryIndexes'), 25)
  assert.equal(count(locals(5), 'LocalSecondaryIndexes'), 5)
})

test('a table may be named by its ARN, but its CloudFormation resource has the bare name', () => {
  const name = 'arn:aws:dynamodb:us-east-1:123456789012:table/app'
  const shared = defineTable({ ...base, name })
  assert.equal(shared.plan.scan().params.TableName, name)
  assert.equal(cloudFormationResource(shared).Properties.TableName, 'app')
})

const table = defineTable({
  ...base,
  ttlAttribute: 'expires',
  indexes: {
    multi: { partitionKey: ['a', 'sk'], sortKey: [{ name: 'n', type: 'N' }], projection: ['x'] },
    near: { local: true, sortKey: { name: 'b', type: 'B' } },
  },
})
const schema = (hash, range) => [
  ...hash.map((AttributeName) => ({ AttributeName, KeyType: 'HASH' })),
  { AttributeName: range, KeyType: 'RANGE' },
]
const multi = {
  IndexName: 'multi',
  KeySchema: schema(['a', 'sk'], 'n'),
  Projection: { ProjectionType: 'INCLUDE', NonKeyAttributes: ['x'] },
}
const onDemand = {
  TableName: 'app',
  AttributeDefinitions: Object.entries({ pk: 'S', sk: 'S', a: 'S', n: 'N', b: 'B' }).map(
    ([AttributeName, AttributeType]) => ({ AttributeName, AttributeType }),
  ),
  KeySchema: schema(['pk'], 'sk'),
  BillingMode: 'PAY_PER_REQUEST',
  GlobalSecondaryIndexes: [multi],
  LocalSecondaryIndexes: [{ IndexName: 'near', KeySchema: schema(['pk'], 'b'), Projection: { ProjectionType: 'ALL' } }],
}
const settings = {
  capacity: { read: 5, write: 2 },
  stream: 'NEW_IMAGE',
  encryption: 'alias/app',
  deletionProtection: true,
}
const ProvisionedThroughput = { ReadCapacityUnits: 5, WriteCapacityUnits: 2 }
const provisioned = {
  ...onDemand,
  BillingMode: 'PROVISIONED',
  ProvisionedThroughput,
  GlobalSecondaryIndexes: [{ ...multi, ProvisionedThroughput }],
  DeletionProtectionEnabled: true,
}

test('CreateTable params', () => {
  assert.deepEqual(createTableParams(table), onDemand)
  assert.deepEqual(createTableParams(table, settings), {
    ...provisioned,
    StreamSpecification: { StreamEnabled: true, StreamViewType: 'NEW_IMAGE' },
    SSESpecification: { Enabled: true, SSEType: 'KMS', KMSMasterKeyId: 'alias/app' },
  })
})

test("a CloudFormation resource has CloudFormation's own names for streams, encryption and time to live", () => {
  assert.deepEqual(cloudFormationResource(table, settings), {
    Type: 'AWS::DynamoDB::Table',
    Properties: {
      ...provisioned,
      StreamSpecification: { StreamViewType: 'NEW_IMAGE' },
      SSESpecification: { SSEEnabled: true, SSEType: 'KMS', KMSMasterKeyId: 'alias/app' },
      TimeToLiveSpecification: { AttributeName: 'expires', Enabled: true },
    },
  })
  const { Properties } = cloudFormationResource(defineTable(base), { encryption: true })
  assert.deepEqual(Properties.SSESpecification, { SSEEnabled: true, SSEType: 'KMS' })
  assert.equal('TimeToLiveSpecification' in Properties, false)
})

test('bad settings are refused', () => {
  for (const bad of [{ stream: true }, { capacity: { read: 1 } }, { encryption: '' }, { billing: 'x' }]) {
    assert.throws(() => createTableParams(table, bad), { code: 'INVALID_OPTIONS' })
  }
})

test('without a client a table only makes plans', async () => {
  await assert.rejects(table.get({ pk: 'a', sk: 'b' }), { code: 'NO_CLIENT' })
  await assert.rejects(createTable(table), { code: 'NO_CLIENT' })
  assert.throws(() => table.query({ pk: 'a' }), { code: 'NO_CLIENT' })
})

test.run()
