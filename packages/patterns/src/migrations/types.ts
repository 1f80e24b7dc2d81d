import type { DynaloomError } from '@dynaloom/expressions'
import type { ConditionOn } from '@dynaloom/expressions/internal/resolvers'
import type { Item, Skipped } from '@dynaloom/expressions/internal/values'
import type { AnyEntity, TypesOf } from '../entities/types.js'
import type { AnyTable, Call } from '../tables/types.js'

/** How far a run has come. It is plain JSON: store it anywhere, and pass it back as `checkpoint`. */
export interface MigrationCheckpoint {
  version: 1
  table: string
  entity: string | null
  name: string
  dryRun: boolean
  segments: string[]
}

/** The counts of one call so far, and where to resume. */
export interface MigrationProgress {
  /** Items read, those of other entities included, but not those that a filter leaves out. An item that moves ahead of the scan is read twice. */
  scanned: number
  /** Items that were written, or in a dry run would be. */
  changed: number
  /** Those of `changed` that got a new primary key. */
  moved: number
  /** Items that went to `onFailure`. */
  failed: number
  checkpoint: MigrationCheckpoint
}

type Awaitable<T> = T | PromiseLike<T>

/** What `migrate` and `backfillIndex` share. `timeoutMs` applies to each request. */
export interface RunOptions extends Call {
  /** Writes nothing. `onChange` is told what would be written. */
  dryRun?: boolean | undefined
  /** From the progress of an earlier call with the same name. */
  checkpoint?: MigrationCheckpoint | undefined
  /** The parts that the table is scanned in, up to 100. Default 4. */
  segments?: number | undefined
  /** The most items in work at once. Default 8. */
  concurrency?: number | undefined
  /** How many items one request reads, which is also the step from one checkpoint to the next. Default 100. */
  pageSize?: number | undefined
  /** The most items scanned in a second. */
  readsPerSecond?: number | undefined
  /** The most items written in a second. */
  writesPerSecond?: number | undefined
  /** Called after each page, one call at a time. */
  onProgress?: ((progress: MigrationProgress) => unknown) | undefined
  /** Called after each write, with the item as stored before and after. */
  onChange?: ((change: { before: Item; after: Item }) => unknown) | undefined
  /** Called for each item that cannot be migrated. Without it, the first such item ends the run. */
  onFailure?: ((error: DynaloomError & { readonly key: Item }) => unknown) | undefined
}

/** The options of `migrate`. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface MigrateOptions<T = any> extends RunOptions {
  /** Names the run, in up to 200 bytes. An item is changed at most once under one name. */
  name: string
  /** Only items that pass it are downloaded and changed. */
  filter?: ConditionOn<T> | Skipped
  /** Stored attributes that others may add meanwhile. An item is written only while they are as they were read. */
  guard?: readonly string[] | undefined
  /** Writes an item even when it has more attributes than one condition can guard. */
  partialGuard?: boolean | undefined
}

/** What `migrate` also takes for an entity. */
interface EntityOptions {
  /** Stored attributes to remove, which the entity no longer has. Other unknown ones are kept. */
  drop?: readonly string[] | undefined
  /** Picks the stored items to migrate, in place of `entity.owns`: for those with an old tag or key form. */
  owns?: ((stored: Item) => boolean) | undefined
}

export interface EntityMigrateOptions extends MigrateOptions, EntityOptions {}

export interface BackfillOptions extends RunOptions {
  /** What the checkpoint is bound to. Default: `backfill` and the index's name. */
  name?: string | undefined
}

/** A value may be kept as it was read, or be given as `create` would take it. */
type Migrated<Input, Values> = { [K in keyof Input]: Input[K] | Values[K & keyof Values] } & {
  [K in Exclude<keyof Values, keyof Input>]?: Values[K]
}

export type Migrate = <Target extends AnyTable | AnyEntity>(
  target: Target,
  change: Target extends AnyEntity
    ? (
        item: TypesOf<Target>['values'],
        stored: Item,
      ) => Awaitable<Migrated<TypesOf<Target>['input'], TypesOf<Target>['values']> | undefined>
    : (item: Item) => Awaitable<Item | undefined>,
  options: MigrateOptions<Target extends AnyEntity ? TypesOf<Target>['values'] : unknown> &
    (Target extends AnyEntity ? EntityOptions : unknown),
) => Promise<MigrationProgress>

/** What `up` and `down` are given. */
export interface MigrationContext {
  /** Aborted when the caller's signal is, and when another runner may have taken over. */
  signal: AbortSignal
  /** Options for one call of `migrate` or `backfillIndex`, which then resumes by itself if the runner dies. */
  step(name: string, onProgress?: RunOptions['onProgress']): Pick<MigrateOptions, StepOption>
}

type StepOption = 'name' | 'checkpoint' | 'onProgress' | 'signal'

/** One entry in the list that `runMigrations` takes. */
export interface Migration {
  /** Recorded in the table, so it must never change. Up to 100 bytes. */
  name: string
  up(context: MigrationContext): unknown
  down?: ((context: MigrationContext) => unknown) | undefined
}

export interface RunnerOptions {
  /** How long the runner may be silent before another takes over. Default 30,000. */
  leaseMs?: number | undefined
  signal?: AbortSignal | undefined
}

/** What `migrationStatus` resolves to. */
export interface MigrationStatus {
  /** In order, each with the time when it ended. */
  applied: { name: string; at: string }[]
  /** The migration that has started and not ended: it is running, or it failed, or its runner died. */
  unfinished?: { name: string; direction: 'up' | 'down' }
}
