// Versions in their true order, each published once, together with a pointer to the current one.
import { Condition, KeyCondition } from 'dynaloom/expressions'
import { createTable, defineTable, entityKey, unpackKey, versionMultiKey } from 'dynaloom/patterns'
import { client, show } from './client.js'

const documents = defineTable({ name: 'documents', partitionKey: 'pk', sortKey: 'sk', client })
await createTable(documents)

const pk = entityKey('VERSIONS', 'handbook')
const current = { pk: entityKey('DOC', 'handbook'), sk: 'CURRENT' }

function publish(...numbers) {
  const version = numbers.join('.')
  return documents.transactWrite([
    documents.plan.put({ pk, sk: versionMultiKey(...numbers), version }, { condition: Condition.notExists('pk') }),
    documents.plan.update(current, { version }),
  ])
}

await publish(1, 0, 0)
await publish(2, 9, 0)
await publish(2, 10, 0)
await publish(2, 10, 1)
await publish(10, 0, 0)

await show('Version 2', documents.query({ pk, sk: KeyCondition.beginsWith(versionMultiKey(2)) }), 'version')
const range = KeyCondition.between(versionMultiKey(1, 5), versionMultiKey(2, 10, 0))
await show('From 1.5 to 2.10.0', documents.query({ pk, sk: range }), 'version')
const newest = await documents.query({ pk }, { descending: true }).first()
console.log(`Newest: ${unpackKey(newest.sk).join('.')}`)

try {
  await publish(2, 9, 0)
} catch (error) {
  if (!error.failedPlans) throw error
  console.log(`Already published: ${error.failedPlans[0].item.version}`)
}
console.log(`Current: ${(await documents.get(current)).version}`)
