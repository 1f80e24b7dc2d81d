import aws from '@aws/dynamodb-expressions'
import dynoexpr from '@tuplo/dynoexpr'
import { Condition, KeyCondition, prepare, queryParams } from 'dynaloom/expressions'
import * as D from 'dynamodb-datamodel'
import { QueryCommand } from 'dynamodb-toolbox'
import { account, electro, oneTable, TableName, toolbox, toolboxTable } from '../models/accounts.js'

const { and, eq, gt } = Condition

const build = (v) =>
  queryParams({
    TableName,
    keyCondition: { pk: v.pk, sk: KeyCondition.between(v.from, v.to) },
    filter: and(eq('status', v.status), gt('logins', v.logins)),
    projection: ['name', 'logins', 'version'],
  })

export default {
  title: 'Query',
  input: (i) => ({ pk: `USER#${i}`, from: `DAY#${i}#2`, to: `DAY#${i}#6`, status: `state${i}`, logins: i }),
  operation: 'query',
  tables: ({ pk, from, status, logins }) => [
    [{}, {}, { status: 'other' }, { logins }, { pk: 'other' }, {}, {}].map((change, i) =>
      account(pk, { sk: from.slice(0, -1) + (i + 1), status, logins: logins + 1, version: i, ...change }),
    ),
  ],
  // ElectroDB projects every attribute that the request names, and drops the spare ones as it reads the reply.
  reads: { electrodb: ({ name, logins, version }) => ({ name, logins, version }) },
  contenders: {
    literal: (v) => ({
      TableName,
      KeyConditionExpression: '#p = :p AND #k BETWEEN :f AND :t',
      FilterExpression: '#s = :s AND #l > :l',
      ProjectionExpression: '#n, #l, #v',
      ExpressionAttributeNames: {
        '#p': 'pk',
        '#k': 'sk',
        '#s': 'status',
        '#l': 'logins',
        '#n': 'name',
        '#v': 'version',
      },
      ExpressionAttributeValues: { ':p': v.pk, ':f': v.from, ':t': v.to, ':s': v.status, ':l': v.logins },
    }),
    prepared: prepare(build),
    dynaloom: build,
    // Its `itemAttributes` option leaves placeholders unused, which DynamoDB rejects, so this uses the layer below.
    datamodel: (v) => {
      const attributes = new D.ExpressionAttributes()
      const params = { TableName }
      D.KeyConditionExpression.addParams(params, attributes, { pk: v.pk, sk: D.KeyCondition.between(v.from, v.to) })
      const filters = [D.Condition.eq('status', v.status), D.Condition.gt('logins', v.logins)]
      D.ConditionExpression.addParams(params, attributes, 'filter', filters)
      params.ProjectionExpression = ['name', 'logins', 'version'].map((name) => attributes.addPath(name)).join(', ')
      D.ExpressionAttributes.addParams(params, attributes)
      return params
    },
    'aws-expressions': (v) => {
      const attributes = new aws.ExpressionAttributes()
      const all = (...conditions) => aws.serializeConditionExpression({ type: 'And', conditions }, attributes)
      return {
        TableName,
        KeyConditionExpression: all(
          { type: 'Equals', subject: 'pk', object: v.pk },
          { type: 'Between', subject: 'sk', lowerBound: v.from, upperBound: v.to },
        ),
        FilterExpression: all(
          { type: 'Equals', subject: 'status', object: v.status },
          { type: 'GreaterThan', subject: 'logins', object: v.logins },
        ),
        ProjectionExpression: aws.serializeProjectionExpression(['name', 'logins', 'version'], attributes),
        ExpressionAttributeNames: attributes.names,
        ExpressionAttributeValues: attributes.values,
      }
    },
    dynoexpr: (v) =>
      dynoexpr({
        TableName,
        KeyCondition: { pk: v.pk, sk: `BETWEEN ${v.from} AND ${v.to}` },
        Filter: { status: v.status, logins: `> ${v.logins}` },
        Projection: ['name', 'logins', 'version'],
      }),
    electrodb: (v) =>
      electro.query
        .primary({ pk: v.pk })
        .between({ sk: v.from }, { sk: v.to })
        .where((a, op) => `${op.eq(a.status, v.status)} AND ${op.gt(a.logins, v.logins)}`)
        .params({ attributes: ['name', 'logins', 'version'], ignoreOwnership: true }),
    toolbox: (v) =>
      new QueryCommand(
        toolboxTable,
        [toolbox],
        { partition: v.pk, range: { between: [v.from, v.to] } },
        {
          filters: {
            Account: {
              and: [
                { attr: 'status', eq: v.status },
                { attr: 'logins', gt: v.logins },
              ],
            },
          },
          attributes: ['name', 'logins', 'version'],
        },
      ).params(),
    onetable: (v) =>
      oneTable.queryItems(
        { pk: v.pk, sk: { between: [v.from, v.to] }, status: v.status },
        {
          execute: false,
          log: false,
          fields: ['name', 'logins', 'version'],
          where: '${logins} > @{logins}',
          substitutions: { logins: v.logins },
        },
      ),
  },
}
