import { fail } from './error.js'

/** An option that must be a whole number of at least `least`. One with a fallback may also be `Infinity`. */
export function wholeNumber(name: string, value: unknown, fallback?: number, least = 1, most = Infinity): number {
  const number = (value ?? fallback) as number
  if (
    !(
      (Number.isInteger(number) || (number === Infinity && fallback !== undefined)) &&
      number >= least &&
      number <= most
    )
  ) {
    const range = most < Infinity ? `from ${least} to ${most}` : `of ${least} or more`
    fail('INVALID_OPTIONS', `${name} is ${String(value)}. Give it a whole number ${range}.`)
  }
  return number
}

/** Refuses an option that is not known, since a misspelt one would otherwise be ignored. */
export function checkOptions(what: string, options: object | undefined, known: readonly string[]): void {
  if (options === undefined) return
  if (typeof options !== 'object' || !options) fail('INVALID_OPTIONS', `The options of ${what} must be an object.`)
  for (const name in options) {
    if (!known.includes(name) && options[name as keyof object] !== undefined) {
      fail('INVALID_OPTIONS', `"${name}" is not an option of ${what}. Use ${known.join(', ')}.`)
    }
  }
}

/** Refuses each of the options named that is given, and is of another type. */
export function checkTypes(options: object, type: 'function' | 'boolean', names: readonly string[]): void {
  for (const name of names as (keyof object)[]) {
    if (options[name] !== undefined && typeof options[name] !== type)
      fail('INVALID_OPTIONS', `${name} must be a ${type}.`)
  }
}
