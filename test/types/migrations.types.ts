import * as P from 'dynaloom/patterns'
import { z } from 'zod'
import type { Same } from './items.js'

const table = P.defineTable({
  name: 'app',
  partitionKey: 'pk',
  sortKey: 'sk',
  indexes: { gsi1: { partitionKey: 'gsi1pk', sortKey: 'gsi1sk' } },
})
const User = P.defineEntity(table, {
  name: 'User',
  attributes: {
    id: z.string(),
    age: z.number(),
    role: z.enum(['member', 'admin']).default('member'),
    size: z.string().transform((text) => text.length),
    secret: P.attribute(z.string().optional(), { hidden: true }),
  },
  derived: { adult: { from: ['age'], value: ({ age }) => age >= 18 } },
  computed: { label: ({ id }) => `User ${id}` },
  keys: { pk: 'USER#{id}', sk: 'PROFILE' },
  timestamps: true,
  version: true,
})
const name = 'run'

// Tables
P.migrate(table, (item) => ({ ...item, n: item.n + 1 }), { name }) satisfies Promise<P.MigrationProgress>
P.migrate(table, async (item) => (item.n ? item : undefined), { name, guard: ['a'], partialGuard: true })
// @ts-expect-error a run needs a name
P.migrate(table, (item) => item, {})
// @ts-expect-error null does not delete
P.migrate(table, () => null, { name })
// @ts-expect-error only for an entity
P.migrate(table, (item) => item, { name, drop: ['a'] })
// @ts-expect-error not a table
P.migrate('app', () => undefined, { name })

// Entities
P.migrate(
  User,
  (user, stored) => {
    true satisfies Same<typeof user, P.EntityValues<typeof User>>
    user.secret satisfies string | undefined
    // @ts-expect-error a computed attribute is not stored
    user.label
    return { ...user, age: Number(stored.years) }
  },
  { name, drop: ['years'], owns: (stored) => stored.kind === 'user' },
)
P.migrate(User, async (user) => (user.adult ? { ...user, role: 'admin' as const } : undefined), { name })
P.migrate(User, (user) => ({ ...user, role: 'admin' }), { name })
P.migrate(User, ({ id }) => ({ id, age: 1, size: 'input' }), { name })
// @ts-expect-error the wrong type
P.migrate(User, (user) => ({ ...user, age: 'old' }), { name })
// @ts-expect-error a required attribute is missing
P.migrate(User, ({ age, ...user }) => user, { name })

P.backfillIndex(User, 'gsi1', { dryRun: true, onChange: ({ before, after }) => [before.pk, after.gsi1pk] })
// @ts-expect-error no such index
P.backfillIndex(User, 'gsi2')
// @ts-expect-error not an entity
P.backfillIndex(table, 'gsi1')

declare const checkpoint: P.MigrationCheckpoint | undefined
const options: P.MigrateOptions = {
  name,
  checkpoint,
  onProgress: (progress) => progress.checkpoint satisfies P.MigrationCheckpoint,
  onFailure: (error) => [error.key.pk, error.code === 'DUPLICATE_KEY'],
}
P.migrate(User, (user) => user, options)

// Named migrations
const migrations: P.Migration[] = [
  { name: 'a', up: ({ step }) => P.migrate(User, (user) => user, { ...step('users'), writesPerSecond: 10 }) },
  { name: 'b', up: ({ step }) => P.backfillIndex(User, 'gsi1', step('keys')), down: ({ signal }) => signal.aborted },
]
P.runMigrations(table, migrations) satisfies Promise<string[]>
P.revertMigrations(table, migrations, { to: null })
P.migrationStatus(table).then(({ applied, unfinished }) => [applied[0]?.at, unfinished?.direction === 'up'])
// @ts-expect-error how far to go back must be said
P.revertMigrations(table, migrations, {})
// @ts-expect-error up is missing
P.runMigrations(table, [{ name: 'a' }])
