import { fail } from '@dynaloom/expressions/internal'

// Keys are stored in users' tables, so this format is fixed. docs/formats.md specifies it.
const ESCAPE = '\\'

export function checkSeparator(separator: string): void {
  if (typeof separator !== 'string' || separator === '' || separator.includes(ESCAPE)) {
    fail('INVALID_KEY', "A separator must be a string such as '#', and cannot hold a backslash.")
  }
}

/** Puts a backslash before each backslash and each of the `reserved` characters. */
export function escapePart(text: string, reserved: string): string {
  let plain = !text.includes(ESCAPE)
  for (const character of reserved) plain &&= !text.includes(character)
  if (plain) return text
  let escaped = ''
  for (const character of text)
    escaped += character === ESCAPE || reserved.includes(character) ? ESCAPE + character : character
  return escaped
}

/** Reads from `start` up to the first `stop` that is not escaped, or to the end. Returns the text and where it ends. */
export function readPart(key: string, start: number, stop: string): [text: string, end: number] {
  let text = ''
  let at = start
  for (; at < key.length && !(stop && key.startsWith(stop, at)); at++) {
    if (key[at] === ESCAPE && at + 1 < key.length) at++
    text += key[at]
  }
  return [text, at]
}
