/** A check of a builder: it returns the value as it is to be sent, or throws. */
export type Check = (...args: unknown[]) => unknown

/**
 * All that the builders know of `prepare`. A slot has no type, so every check is about to refuse it. The check first
 * offers itself to `defer`, which gives a stand-in if a slot is among the arguments, and runs the check at each fill.
 */
export const preparing: { defer?: Defer | undefined } = {}

/** The stand-in takes the place of the check's result. */
export type Defer = <Args extends unknown[], Result>(
  check: (...args: Args) => Result,
  ...args: Args
) => Result | undefined
