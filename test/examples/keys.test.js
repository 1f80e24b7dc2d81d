import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { test } from 'uvu'

const outputs = {
  'multi-tenant': [
    'Tenant acme: Wrong invoice, Charged twice, Not assigned yet, Lost password',
    'Customer c1: Wrong invoice, Charged twice, Not assigned yet',
    'Billing, by priority: Charged twice, Wrong invoice',
  ],
  places: [
    'California: Old town, Harbour, Bus depot, Rose garden',
    'Its cities that start with San: Harbour, Bus depot, Rose garden',
    'San Jose, rated 4 or more: Rose garden',
    'After a new rating: Bus depot, Rose garden',
  ],
  'product-catalogue': [
    'Audio: Buds, Studio, Shelf',
    'Headphones: Buds, Studio',
    'Offers up to 80: Buds, Novel, Shelf',
    'After one ends: Novel, Shelf',
  ],
  'time-series': [
    'Partitions: 2100-03-09#0, 2100-03-09#1, 2100-03-09#2, 2100-03-09#3',
    'Hours 6 to 10: 10, 9, 8, 7, 6',
    'Second page: 20, 19, 18',
    `Its first was read at 2100-03-09T20:00:00.000Z, and expires at ${Date.parse('2100-04-08T20:00Z') / 1000}`,
  ],
  'document-versions': [
    'Version 2: 2.9.0, 2.10.0, 2.10.1',
    'From 1.5 to 2.10.0: 2.9.0, 2.10.0',
    'Newest: 10.0.0',
    'Already published: 2.9.0',
    'Current: 10.0.0',
  ],
}

for (const [name, lines] of Object.entries(outputs)) {
  test(`the ${name} example prints what it finds`, async () => {
    const file = fileURLToPath(new URL(`../../examples/keys/${name}.js`, import.meta.url))
    const { stdout } = await promisify(execFile)(process.execPath, [file])
    assert.deepEqual(stdout.trimEnd().split('\n'), lines)
  })
}

test.run()
