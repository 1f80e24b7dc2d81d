// The argument of `defineEntity` as the code sees it: its form, without the types of one entity's items. A caller in
// JavaScript may have passed anything, so each member is also checked when it is read.
import type { Item } from '@dynaloom/expressions/internal/values'
import type { KeyTemplate } from '../../keys/template.js'
import type { AttributeOptions } from './attribute.js'

type ItemFunction = (item: Item) => unknown

/** What a rule's function is called, where the rule is an object. */
export type RuleVerb = 'value' | 'when' | 'check'
export type GivenRule = ItemFunction | ({ from: readonly string[] } & { [Verb in RuleVerb]?: ItemFunction })
export type GivenKey = string | KeyTemplate | { attribute: string } | GivenRule
export type GivenUnique = string | readonly string[] | { attributes: readonly string[]; ignoreCase?: boolean }
export type GivenTimestamps = boolean | { createdAt?: string | false; updatedAt?: string | false }

/** The members that say how keys are made. */
export interface GivenKeys {
  keys?: Readonly<Record<string, GivenKey | undefined>>
  sparse?: Readonly<Record<string, GivenRule>>
}

/** The members that say what an item holds. */
export interface GivenAttributes {
  name: string
  attributes: unknown
  attributeOptions?: Record<string, AttributeOptions>
  defaults?: Readonly<Record<string, GivenRule>>
  derived?: Readonly<Record<string, GivenRule>>
  computed?: Readonly<Record<string, ItemFunction>>
  timestamps?: GivenTimestamps
  version?: boolean | string
  tag?: false | { attribute?: string; value?: string }
  validate?: GivenRule
  unique?: readonly GivenUnique[]
}
