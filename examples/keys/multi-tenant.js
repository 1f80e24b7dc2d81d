// Tenants share a table. No id, whatever is in it, reaches another tenant's items.
import { KeyCondition } from 'dynaloom/expressions'
import { createTable, defineTable, entityKey, multiTenantKey } from 'dynaloom/patterns'
import { client, show } from './client.js'

const tickets = defineTable({
  name: 'tickets',
  partitionKey: 'pk',
  sortKey: 'sk',
  indexes: {
    byDepartment: { partitionKey: ['tenant', 'customer', 'department'], sortKey: { name: 'priority', type: 'N' } },
  },
  client,
})
await createTable(tickets)

const ticket = (tenant, customer, department, number, priority, title) => ({
  pk: entityKey('TENANT', tenant),
  // One string attribute, so this tuple is packed.
  sk: [customer, number],
  // The first of three attributes, so this one is spread.
  tenant: multiTenantKey(tenant, customer, department),
  priority,
  title,
})

await tickets.batchWrite([
  { put: ticket('acme', 'c1', 'billing', 9, 2, 'Wrong invoice') },
  { put: ticket('acme', 'c1', 'billing', 10, 1, 'Charged twice') },
  { put: ticket('acme', 'c1', undefined, 11, 3, 'Not assigned yet') },
  { put: ticket('acme', 'c10', 'billing', 1, 1, 'Lost password') },
  { put: ticket('acme#c1', 'c1', 'billing', 1, 1, 'Another tenant') },
])

const pk = entityKey('TENANT', 'acme')
await show('Tenant acme', tickets.query({ pk }), 'title')
await show('Customer c1', tickets.query({ pk, sk: KeyCondition.beginsWith(['c1']) }), 'title')
const billing = tickets.query({ tenant: multiTenantKey('acme', 'c1', 'billing') }, { index: 'byDepartment' })
await show('Billing, by priority', billing, 'title')
