import DynamoDB from 'aws-sdk/clients/dynamodb.js'
import { createClient } from 'dynaloom/client-v2'
import { job, settings, type Target } from './job.js'

export async function handler({ endpoint, TableName }: Target) {
  return job(TableName, (options) => createClient(new DynamoDB.DocumentClient({ ...settings, endpoint }), options))
}
