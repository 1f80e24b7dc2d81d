import aws from '@aws/dynamodb-expressions'
import { Condition, deleteParams, prepare } from 'dynaloom/expressions'
import { Condition as D } from 'dynamodb-datamodel'
import { DeleteItemCommand } from 'dynamodb-toolbox'
import { account, dataModel, electro, oneTable, TableName, toolbox } from '../models/accounts.js'

const { and, beginsWith, eq, exists, lt, or } = Condition

const build = (v) =>
  deleteParams({
    TableName,
    Key: { pk: v.pk, sk: 'PROFILE' },
    condition: and(
      exists('address'),
      eq('version', v.version),
      Condition.in('status', [v.status, 'paused', 'closed']),
      or(lt('logins', v.logins), beginsWith('name', v.prefix)),
    ),
  })

export default {
  title: 'Condition',
  input: (i) => ({ pk: `USER#${i}`, version: i, status: `state${i}`, logins: i + 10, prefix: `Test ${i}` }),
  operation: 'delete',
  tables: ({ pk, version, status, logins, prefix }) =>
    [
      {},
      { address: undefined },
      { version: -1 },
      { status: 'other' },
      { status: 'closed' },
      { logins },
      { logins, name: `${prefix}!` },
    ].map((change) => [account(pk, { version, status, ...change })]),
  cannot: { dynoexpr: 'It joins all terms with one operator, so it cannot nest an OR.' },
  contenders: {
    literal: (v) => ({
      TableName,
      Key: { pk: v.pk, sk: 'PROFILE' },
      ConditionExpression:
        'attribute_exists(#a) AND #v = :v AND #s IN (:s0, :s1, :s2) AND (#l < :l OR begins_with(#n, :n))',
      ExpressionAttributeNames: { '#a': 'address', '#v': 'version', '#s': 'status', '#l': 'logins', '#n': 'name' },
      ExpressionAttributeValues: {
        ':v': v.version,
        ':s0': v.status,
        ':s1': 'paused',
        ':s2': 'closed',
        ':l': v.logins,
        ':n': v.prefix,
      },
    }),
    prepared: prepare(build),
    dynaloom: build,
    datamodel: (v) =>
      dataModel.deleteParams(
        { pk: v.pk, sk: 'PROFILE' },
        {
          conditions: [
            D.exists('address'),
            D.eq('version', v.version),
            D.in('status', [v.status, 'paused', 'closed']),
            D.or(D.lt('logins', v.logins), D.beginsWith('name', v.prefix)),
          ],
        },
      ),
    'aws-expressions': (v) => {
      const attributes = new aws.ExpressionAttributes()
      const either = [
        { type: 'LessThan', subject: 'logins', object: v.logins },
        { type: 'Function', name: 'begins_with', subject: 'name', expected: v.prefix },
      ]
      const conditions = [
        { type: 'Function', name: 'attribute_exists', subject: 'address' },
        { type: 'Equals', subject: 'version', object: v.version },
        { type: 'Membership', subject: 'status', values: [v.status, 'paused', 'closed'] },
        { type: 'Or', conditions: either },
      ]
      return {
        TableName,
        Key: { pk: v.pk, sk: 'PROFILE' },
        ConditionExpression: aws.serializeConditionExpression({ type: 'And', conditions }, attributes),
        ExpressionAttributeNames: attributes.names,
        ExpressionAttributeValues: attributes.values,
      }
    },
    electrodb: (v) =>
      electro
        .delete({ pk: v.pk, sk: 'PROFILE' })
        .where((a, op) => {
          const states = `${op.value(a.status, v.status)}, ${op.value(a.status, 'paused')}, ${op.value(a.status, 'closed')}`
          const either = `${op.lt(a.logins, v.logins)} OR ${op.begins(a.name, v.prefix)}`
          return `${op.exists(a.address)} AND ${op.eq(a.version, v.version)} AND ${op.name(a.status)} IN (${states}) AND (${either})`
        })
        .params(),
    toolbox: (v) =>
      new DeleteItemCommand(
        toolbox,
        { pk: v.pk, sk: 'PROFILE' },
        {
          condition: {
            and: [
              { attr: 'address', exists: true },
              { attr: 'version', eq: v.version },
              { attr: 'status', in: [v.status, 'paused', 'closed'] },
              {
                or: [
                  { attr: 'logins', lt: v.logins },
                  { attr: 'name', beginsWith: v.prefix },
                ],
              },
            ],
          },
        },
      ).params(),
    onetable: (v) =>
      oneTable.remove(
        { pk: v.pk, sk: 'PROFILE' },
        {
          execute: false,
          log: false,
          where:
            'attribute_exists(${address}) AND ${version} = @{version} AND ${status} IN (@{...states}) AND (${logins} < @{logins} OR begins_with(${name}, @{prefix}))',
          substitutions: {
            version: v.version,
            states: [v.status, 'paused', 'closed'],
            logins: v.logins,
            prefix: v.prefix,
          },
        },
      ),
  },
}
