import { DynamoDBClient } from '@aws-sdk/client-dynamodb'
import { createClient } from 'dynaloom/client-v3'
import { job, settings, type Target } from './job.js'

export async function handler({ endpoint, TableName }: Target) {
  const sdk = new DynamoDBClient({ ...settings, endpoint })
  return job(TableName, (options) => createClient(sdk, options)).finally(() => sdk.destroy())
}
