import { MAX_OPERATORS } from '../limits.js'
import type { Problem, Report } from './problem.js'
import { isKeyword, type Token } from './tokens.js'

/** Thrown to leave a parse that cannot go on. The problem has been reported by then. */
export const STOP: unique symbol = Symbol()

// A valid expression goes one level down for each operator, and one more for a pair of parentheses around it.
const MAX_NESTING = MAX_OPERATORS * 2 + 2

/** The parser's place in a list of tokens. */
export class Cursor {
  index = 0
  private depth = 0

  constructor(
    readonly tokens: readonly Token[],
    readonly report: Report,
  ) {}

  /** The token to be read next. */
  get next(): Token {
    return this.tokens[this.index]
  }

  /** Where the last token that was read ends. */
  get end(): number {
    return this.tokens[this.index - 1].end
  }

  /** Reads the next token if it has one of these types. */
  take(...types: string[]): Token | undefined {
    return types.includes(this.next.type) ? this.tokens[this.index++] : undefined
  }

  expect(type: string, wanted = `"${type}"`): Token {
    return this.take(type) ?? this.unexpected(wanted)
  }

  /** One or more of what `read` reads, with `separator` between them. */
  list<T>(separator: string, read: () => T): T[] {
    const members = [read()]
    while (this.take(separator)) members.push(read())
    return members
  }

  /** Runs `read` one level down. The limit keeps any text from overflowing the stack. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) this.stop('LIMIT_EXCEEDED', 'The expression is nested too deeply.', 'Simplify it.')
    const result = read()
    this.depth--
    return result
  }

  /** What `read` reads, inside the parentheses that open here. */
  grouped<T>(read: () => T): T {
    const { start, closer } = this.expect('(')
    if (closer && this.next.closer === closer - 1) {
      this.report('DOUBLED_PARENTHESES', 'DynamoDB rejects doubled parentheses.', 'Remove one pair.', start)
    }
    const result = this.nested(read)
    this.expect(')')
    return result
  }

  unexpected(wanted: string, fix?: string): never {
    const { type, text } = this.next
    const found = type === 'end' ? 'the end' : type === 'string' ? text : JSON.stringify(text)
    return this.stop(
      'INVALID_SYNTAX',
      `Expected ${wanted}, but found ${found}.`,
      this.advice() ?? fix ?? `Write ${wanted} here.`,
    )
  }

  stop(code: Problem['code'], message: string, fix: string): never {
    this.report(code, message, fix, this.next.start)
    throw STOP
  }

  /** The fix for habits from SQL and JavaScript, where the next token shows one. */
  private advice(): string | undefined {
    const { type, text, start } = this.next
    const before: Token | undefined = this.tokens[this.index - 1]
    const touching = before?.end === start ? before.type : ''
    if (before?.type === '[') return
    if (type === '!') return 'Write <> for "not equal", and NOT for "not".'
    if (type === '&' || type === '|') return 'Join conditions with AND or OR.'
    if (type === '=' && touching === '=') return 'Write a single =.'
    if (before?.type === ',' && isKeyword(text)) return 'Remove the comma before it.'
    if (type === '_' || /^\p{L}$/u.test(type) || (touching === 'name' && /^[-@$/:]/.test(type))) {
      return 'Put a name with such characters in ExpressionAttributeNames, and write its #placeholder.'
    }
    if (type === 'number' || type === 'string') {
      return 'Put a value in ExpressionAttributeValues and write its :placeholder, or for a name, a #placeholder.'
    }
    return undefined
  }
}
