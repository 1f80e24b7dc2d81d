import type { Change, Removal, Update } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { IndexName, NameOf, PartitionOf, TableKey } from '../../tables/types.js'
import type { Flat, InputObject, Inputs, NamesWith, OutputObject, Without } from './attribute-types.js'
import type { IsWhole, JoinedIndexes, KeyFrom, KeyNames, PartsOf, PrimaryParts, Unnamed } from './key-types.js'
import type { StoredAttributes } from './stored-types.js'

type Named<Given, Default> = Given extends string ? Given : Given extends false ? never : Default
type StampName<T, Name extends string> = T extends false
  ? never
  : T extends { [K in Name]: infer Given }
    ? Named<Given, Name>
    : Name
type StampNames<T> = T extends unknown ? StampName<T, 'createdAt'> | StampName<T, 'updatedAt'> : never
type VersionName<V> = Named<V, 'version'>

/** The attributes that the options `timestamps` and `version` add. */
export type Managed<T, V> = { [K in StampNames<T>]: string } & { [K in VersionName<V>]: number }
export type ManagedNames<T, V> = StampNames<T> | VersionName<V>

/** The attributes as they are read, and any `More`. */
export type Values<A, T, V, More = unknown> = Flat<OutputObject<A> & Managed<T, V> & More>
export type VisibleValues<A, T, V> = Without<OutputObject<A>, NamesWith<A, { hidden: true }>> & Managed<T, V>

type Generated<A> = NamesWith<A, { onCreate: unknown } | { onUpdate: unknown }>
type Unchangeable<A> = NamesWith<A, { readOnly: true } | { onUpdate: unknown }>
type KnownParts<Parts> = unknown extends Parts ? never : Parts
type StoredKey<D> = { [N in keyof TableKey<D>]: Exclude<TableKey<D>[N], readonly unknown[]> } & {}
/** Input that takes undeclared attributes if the entity keeps them. An interface fits only an index signature of `any`. */
type Opened<Input, Undeclared> = unknown extends Undeclared ? Input : Flat<Input & Item>

/** Each member as its value or as a change to it. */
type Upserted<Input, Changeable> = {
  [K in keyof Input]:
    | Input[K]
    | Change<Changeable, Exclude<Input[K], undefined>>
    | (undefined extends Input[K] ? Removal : never)
}

// An interface, so that each type is worked out only when it is used.
/** The types that `defineEntity` infers. It is exported so that your declaration files can name an entity's type. */
export interface InferredTypes<D, A, K, Derived, Computed, T, V, Instance, Undeclared = unknown, Tag = '_type'> {
  input: Opened<InputObject<A, Generated<A>, Managed<T, V>>, Undeclared>
  values: Values<A, T, V, Derived & Undeclared>
  item: Flat<VisibleValues<A, T, V> & Derived & Computed & Undeclared>
  output: [Instance] extends [never] ? this['item'] : Instance
  instance: Instance
  key: KeyFrom<Inputs<A>, Derived, PrimaryParts<D, A, K>>
  changes: Flat<Without<Inputs<A>, Unchangeable<A> | KnownParts<PrimaryParts<D, A, K>>> & Undeclared>
  update: Update.Updates<this['changes']>
  upsert: this['key'] &
    Upserted<Without<InputObject<A, Generated<A>>, NamesWith<A, { onUpdate: unknown }>>, this['changes']> &
    Opened<Partial<Managed<T, V>>, Undeclared>
  saved: Flat<this['key'] & Partial<this['item'] & this['values']>>
  moves: Flat<Without<Inputs<A>, Unchangeable<A>> & Undeclared>
  stored: Flat<StoredAttributes<A> & Managed<T, V> & Derived & StoredKey<D>> & Item
  storedKey: StoredKey<D>
  managed: ManagedNames<T, V> | NamesWith<A, { onUpdate: unknown }>
  version: [VersionName<V>] extends [never] ? never : number
  // The attributes in the partition key, and in either key. Spelt out, so that a hover shows their members and not the whole definition.
  primary: {
    partition: Unnamed<PartsOf<A, K, NameOf<PartitionOf<D, undefined>>>>
    all: Unnamed<
      PartsOf<A, K, KeyNames<D, undefined>> | (KeyNames<D, undefined> & (ManagedNames<T, V> | keyof Derived))
    >
  }
  indexes: {
    [I in IndexName<D>]: {
      partition: Unnamed<PartsOf<A, K, NameOf<PartitionOf<D, I>>>>
      all: Unnamed<PartsOf<A, K, KeyNames<D, I>> | (KeyNames<D, I> & (ManagedNames<T, V> | keyof Derived))>
      whole: IsWhole<D, I>
    }
  }
  joined: JoinedIndexes<D, A, K, ManagedNames<T, V> | keyof Derived | Tag>
}
