/**
 * What a user's schemas, keys and relations make of an item is known only when they run, so the code inside gives
 * `unknown`. This is where it takes the type that the definition stands for.
 */
export const asDefined = <T>(value: unknown): T => value as T
