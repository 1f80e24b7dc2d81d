// What the compiler knows of an entity's keys. `D` is the table's definition, `A` the schemas and `K` the `keys`.
import type { PartNames } from '../../keys/template.js'
import type { IndexName, IndexOf, KeysOf, NameOf } from '../../tables/types.js'
import type { Flat, Loose, NamesWith } from './attribute-types.js'

/** The names of the key attributes of the table and of all its indexes. */
export type KeyNames<D, I = IndexName<D> | undefined> = I extends unknown ? NameOf<KeysOf<D, I>> : never

type TemplateParts<Rule> = Rule extends string
  ? PartNames<Rule>
  : Rule extends { source: infer Source }
    ? PartNames<Source>
    : never

type RuleParts<Rule> = Rule extends string | { source: unknown }
  ? TemplateParts<Rule>
  : Rule extends { attribute: infer Name } | { from: readonly (infer Name)[] }
    ? Name
    : unknown

/** The attributes that go into the key attribute `N`. It is `unknown` when a bare function makes it. */
export type PartsOf<A, K, N> = N extends keyof K ? RuleParts<K[N]> : NamesWith<A, { storedAs: N }> | (N & keyof A)

/** The same names in a union that has no name of its own. A hover would show that name with the whole definition. */
export type Unnamed<Names> = unknown extends Names ? Names : keyof { [N in Names & PropertyKey]: N }

/** The attributes that go into the primary key. */
export type PrimaryParts<D, A, K> = PartsOf<A, K, NameOf<KeysOf<D>>>

/** A derived part can be given, or worked out from attributes that the compiler does not know. */
export type KeyFrom<Input, Derived, Parts> = unknown extends Parts
  ? Flat<Partial<Input>>
  : [Parts & keyof Derived] extends [never]
    ? Flat<Loose<Pick<Input, Parts & keyof Input>>>
    : Flat<Partial<Input & Derived>>

/** Whether the index `I` holds every attribute. */
export type IsWhole<D, I> = IndexOf<D, I> extends { projection: 'KEYS_ONLY' | readonly string[] } ? false : true

/** The indexes for which the entity makes every key attribute: by `keys`, as an attribute, or as one of `Made`. */
export type JoinedIndexes<D, A, K, Made, I = IndexName<D>> = I extends unknown
  ? [Unknown<NameOf<KeysOf<D, I>>, keyof K | keyof A | Made | StoredNames<A>>] extends [never]
    ? I
    : never
  : never
type StoredNames<A, S = A[keyof A]> = S extends { '~options': { storedAs: infer Name } } ? Name : never

// Nothing fits these two. They are here for their names, which the compiler's message shows.
interface NoSuchAttribute<Name> {
  readonly ' name': Name
}
interface NoSuchKeyAttribute<Name> {
  readonly ' name': Name
}

/**
 * `Refusal` when there is a `Wrong` name, and otherwise a type that takes anything. In a generic function the compiler
 * cannot tell yet. It then ignores a branch that is `any`, so by this detour it lets the definition pass.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` defers the check as this needs
type Refuse<Wrong, Refusal> = [[Wrong] extends [never] ? never : any] extends [never] ? unknown : Refusal

/** Those of `Names` that are not `Known`. A name that is only known to be a string may be right. */
type Unknown<Names, Known> = Names extends Known ? never : string extends Names ? never : Names

/** Takes an object whose members are all named after attributes. */
export type OnlyAttributes<Given, Attribute> = {
  [N in keyof Given]: Refuse<Unknown<N, Attribute>, NoSuchAttribute<N>>
}

type WrongNames<K, KeyName, Attribute> = Unknown<keyof K, KeyName> | Unknown<TemplateParts<K[keyof K]>, Attribute>

/** Takes `keys` that name only key attributes of the table, and only attributes in their templates. */
export type CheckedKeys<K, KeyName, Attribute> = Refuse<
  WrongNames<K, KeyName, Attribute>,
  {
    [N in keyof K]: Refuse<Unknown<N, KeyName>, NoSuchKeyAttribute<N> | undefined> &
      Refuse<Unknown<TemplateParts<K[N]>, Attribute>, NoSuchAttribute<Unknown<TemplateParts<K[N]>, Attribute>>>
  }
>
