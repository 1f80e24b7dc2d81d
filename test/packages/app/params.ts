import { Condition, Update, updateParams } from 'dynaloom/expressions'

interface User {
  pk: string
  name: string
  logins?: number
}

export const handler = async ({ TableName }: { TableName: string }) =>
  updateParams<User>({
    TableName,
    Key: { pk: 'USER#1' },
    ReturnValues: 'ALL_NEW',
    update: { name: 'Ada', logins: Update.increment(1) },
    condition: Condition.or(Condition.notExists('logins'), Condition.lt('logins', 2)),
  })

// @ts-expect-error: this would compile if the types had not been found
export const misspelt = () => updateParams<User>({ update: { nmae: 'Ada' } })
