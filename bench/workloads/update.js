import aws from '@aws/dynamodb-expressions'
import { DynamoDBV2 } from '@dynaloom/test/sdks'
import dynoexpr from '@tuplo/dynoexpr'
import { Condition, prepare, Update, updateParams } from 'dynaloom/expressions'
import { Condition as D, Update as DU } from 'dynamodb-datamodel'
import { $add, $append, $remove, UpdateItemCommand } from 'dynamodb-toolbox'
import { account, dataModel, electro, idleClient, oneTable, TableName, toolbox } from '../models/accounts.js'

const { and, eq, exists } = Condition

const build = (v) =>
  updateParams({
    TableName,
    Key: { pk: v.pk, sk: 'PROFILE' },
    update: {
      name: v.name,
      status: v.status,
      logins: Update.increment(v.by),
      address: Update.map({ city: v.city }),
      history: Update.append([v.event]),
      tags: Update.addToSet([v.tag]),
      trial: Update.remove(),
    },
    condition: and(exists('address'), eq('version', v.version)),
  })

export default {
  title: 'Update',
  input: (i) => ({
    pk: `USER#${i}`,
    name: `Name ${i}`,
    status: `state${i}`,
    by: i + 1,
    city: `City ${i}`,
    event: `event${i}`,
    tag: `tag${i}`,
    version: i,
  }),
  operation: 'update',
  tables: ({ pk, version }) =>
    [{}, { version: -1 }, { address: undefined }].map((change) => [account(pk, { version, ...change })]),
  contenders: {
    literal: (v) => ({
      TableName,
      Key: { pk: v.pk, sk: 'PROFILE' },
      UpdateExpression: 'SET #n = :n, #s = :s, #l = #l + :l, #a.#c = :c, #h = list_append(#h, :h) REMOVE #r ADD #t :t',
      ConditionExpression: 'attribute_exists(#a) AND #v = :v',
      ExpressionAttributeNames: {
        '#n': 'name',
        '#s': 'status',
        '#l': 'logins',
        '#a': 'address',
        '#c': 'city',
        '#h': 'history',
        '#t': 'tags',
        '#r': 'trial',
        '#v': 'version',
      },
      ExpressionAttributeValues: {
        ':n': v.name,
        ':s': v.status,
        ':l': v.by,
        ':c': v.city,
        ':h': [v.event],
        ':t': new Set([v.tag]),
        ':v': v.version,
      },
    }),
    prepared: prepare(build),
    dynaloom: build,
    datamodel: (v) =>
      dataModel.updateParams(
        { pk: v.pk, sk: 'PROFILE' },
        {
          name: v.name,
          status: v.status,
          logins: DU.inc(v.by),
          address: DU.map({ city: v.city }),
          history: DU.append([v.event]),
          tags: DU.addToSet(new Set([v.tag])),
          trial: DU.del(),
        },
        { conditions: [D.exists('address'), D.eq('version', v.version)] },
      ),
    'aws-expressions': (v) => {
      const attributes = new aws.ExpressionAttributes()
      const update = new aws.UpdateExpression()
      update.set('name', v.name)
      update.set('status', v.status)
      update.add('logins', v.by)
      update.set('address.city', v.city)
      update.set('history', new aws.FunctionExpression('list_append', new aws.AttributePath('history'), [v.event]))
      update.add('tags', new Set([v.tag]))
      update.remove('trial')
      const conditions = [
        { type: 'Function', name: 'attribute_exists', subject: 'address' },
        { type: 'Equals', subject: 'version', object: v.version },
      ]
      return {
        TableName,
        Key: { pk: v.pk, sk: 'PROFILE' },
        UpdateExpression: update.serialize(attributes),
        ConditionExpression: aws.serializeConditionExpression({ type: 'And', conditions }, attributes),
        ExpressionAttributeNames: attributes.names,
        ExpressionAttributeValues: attributes.values,
      }
    },
    dynoexpr: (v) =>
      dynoexpr({
        DocumentClient: DynamoDBV2.DocumentClient,
        TableName,
        Key: { pk: v.pk, sk: 'PROFILE' },
        UpdateSet: {
          name: v.name,
          status: v.status,
          'address.city': v.city,
          history: `list_append(history, ["${v.event}"])`,
        },
        UpdateAdd: { logins: v.by, tags: new Set([v.tag]) },
        UpdateRemove: { trial: '' },
        Condition: { address: 'attribute_exists', version: v.version },
      }),
    electrodb: (v) =>
      electro
        .update({ pk: v.pk, sk: 'PROFILE' })
        .data((a, op) => {
          op.set(a.name, v.name)
          op.set(a.status, v.status)
          op.add(a.logins, v.by)
          op.set(a.address.city, v.city)
          op.append(a.history, [v.event])
          op.add(a.tags, [v.tag])
          op.remove(a.trial)
        })
        .where((a, op) => `${op.exists(a.address)} AND ${op.eq(a.version, v.version)}`)
        .params(),
    toolbox: (v) =>
      new UpdateItemCommand(
        toolbox,
        {
          pk: v.pk,
          sk: 'PROFILE',
          name: v.name,
          status: v.status,
          logins: $add(v.by),
          address: { city: v.city },
          history: $append([v.event]),
          tags: $add(new Set([v.tag])),
          trial: $remove(),
        },
        {
          condition: {
            and: [
              { attr: 'address', exists: true },
              { attr: 'version', eq: v.version },
            ],
          },
        },
      ).params(),
    onetable: (v) =>
      oneTable.update(
        { pk: v.pk, sk: 'PROFILE', name: v.name, status: v.status, address: { city: v.city } },
        {
          execute: false,
          log: false,
          exists: null,
          add: { logins: v.by, tags: idleClient.createSet([v.tag]) },
          push: { history: [v.event] },
          remove: ['trial'],
          where: 'attribute_exists(${address}) AND ${version} = @{version}',
          substitutions: { version: v.version },
        },
      ),
  },
}
