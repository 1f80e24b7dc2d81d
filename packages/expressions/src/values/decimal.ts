import { MAX_DIGITS, MAX_MAGNITUDE, MIN_MAGNITUDE } from '../limits.js'

/** The number `sign × 0.digits × 10^exponent`. Equal numbers have equal forms; zero is `[0, '', 0]`. */
export type Decimal = [sign: number, digits: string, exponent: number]

/** The exact form of a number, a bigint, a wrapped number or a number's text. Undefined if it is none of those. */
export function toDecimal(value: unknown): Decimal | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(String(value))
  if (!match) return
  const [, sign, whole, fraction = '', exponent = 0] = match
  const significant = (whole + fraction).replace(/^0+/, '')
  let end = significant.length
  while (significant[end - 1] === '0') end--
  if (end === 0) return [0, '', 0]
  return [sign === '-' ? -1 : 1, significant.slice(0, end), significant.length - fraction.length + +exponent]
}

/** True when DynamoDB can store the number. */
export function isStorableNumber(value: unknown): boolean {
  if (typeof value === 'number') return isStorableDouble(value)
  const decimal = toDecimal(value)
  return !!decimal && decimal[1].length <= MAX_DIGITS && inRange(+`0.5e${decimal[2]}`)
}

export const isStorableDouble = (value: number): boolean => value === 0 || inRange(Math.abs(value))

const inRange = (magnitude: number): boolean => magnitude >= MIN_MAGNITUDE && magnitude < MAX_MAGNITUDE

/** Plain notation, with no exponent and no spare zero. */
export function decimalText([sign, digits, exponent]: Decimal): string {
  const text =
    exponent >= digits.length
      ? digits.padEnd(exponent, '0')
      : exponent > 0
        ? `${digits.slice(0, exponent)}.${digits.slice(exponent)}`
        : `0.${'0'.repeat(-exponent)}${digits}`
  return (sign < 0 ? '-' : '') + (text || '0')
}
