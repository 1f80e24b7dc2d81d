import { fail } from '../error.js'
import { type Decimal, decimalText, isStorableNumber, toDecimal } from './decimal.js'

/** A number kept as text, for a decimal that a double would round: `new ExactNumber('0.1234567890123456789')`. */
export class ExactNumber {
  /** Every digit, in plain notation. */
  readonly value: string

  constructor(value: string | number | bigint) {
    if (!isStorableNumber(value)) {
      fail('INVALID_VALUE', `${value} is not a number that DynamoDB can store. Use up to 38 digits, 1e-130 to 1e125.`)
    }
    this.value = decimalText(toDecimal(value) as Decimal)
  }

  /** The mark by which dynaloom and SDK v2 know a wrapped number. */
  get wrapperName(): 'NumberValue' {
    return 'NumberValue'
  }

  /** The nearest double. */
  valueOf(): number {
    return Number(this.value)
  }

  toString(): string {
    return this.value
  }

  toJSON(): string {
    return this.value
  }
}

/** The simplest value that keeps every digit of `text`: a number, else a bigint, else an `ExactNumber`. */
export function readNumber(text: string): number | bigint | ExactNumber {
  const double = Number(text)
  const safe = Math.abs(double) <= Number.MAX_SAFE_INTEGER
  // A double gives back any decimal of up to 15 digits.
  if (safe && text.length <= 15) return double
  const decimal = toDecimal(text) as Decimal
  if (safe && `${toDecimal(double)}` === `${decimal}`) return double
  return decimal[2] >= decimal[1].length ? BigInt(decimalText(decimal)) : new ExactNumber(text)
}
