/** A stretch of an expression's text. */
export interface Span {
  start: number
  end: number
}

export interface Token extends Span {
  /** `name`, `#`, `:`, `number`, `string` or `end`; a keyword in capitals; or else the symbol itself. */
  type: string
  text: string
  /** For an opening parenthesis: the index of the token that closes it. */
  closer?: number
}

export const isKeyword = (word: string): boolean => /^(and|or|not|in|between|set|remove|add|delete)$/i.test(word)

// Quoted strings are not DynamoDB's, but they are a common mistake that deserves its own advice.
const TOKEN = /[#:]\w+|[A-Za-z]\w*|\d+|<[=>]|>=|"[^"]*"?|'[^']*'?|[^ \t\r\n]/gu

function typeOf(text: string): string {
  if (/^[a-z]/i.test(text)) return isKeyword(text) ? text.toUpperCase() : 'name'
  if (/^[#:]/.test(text)) return text.length > 1 ? text[0] : 'stray'
  return /^\d/.test(text) ? 'number' : /^["']/.test(text) ? 'string' : text
}

/** Cuts any text into tokens, of which the last is `end`. It never fails: the parser judges them. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = []
  const open: Token[] = []
  for (const { 0: text, index: start } of source.matchAll(TOKEN)) {
    const token: Token = { type: typeOf(text), text, start, end: start + text.length }
    if (text === '(') open.push(token)
    const opener = text === ')' && open.pop()
    if (opener) opener.closer = tokens.length
    tokens.push(token)
  }
  tokens.push({ type: 'end', text: '', start: source.length, end: source.length })
  return tokens
}
