/** The length of a string as DynamoDB counts it. */
export const utf8Length = (text: string): number =>
  /[\x80-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length
