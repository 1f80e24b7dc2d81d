/** An `ExactNumber`, or a `NumberValue` of either SDK. */
export type WrappedNumber = { readonly wrapperName: 'NumberValue' } | { toAttributeValue(): { N: string } }
export type Numeric = number | bigint | WrappedNumber
export type Binary = ArrayBuffer | ArrayBufferView
/** What DynamoDB can order, and hold in a key or a set. */
export type Scalar = string | Numeric | Binary

// Through the tuple the type loses its name, which a user's declaration files would have no way to import.
/** An item or a key, in DocumentClient's form. */
// biome-ignore lint/suspicious/noExplicitAny: this is where a user's values come in
export type Item = [Record<string, any>][0]

/** DynamoDB's names for its types. */
export type AttributeType = 'S' | 'N' | 'B' | 'BOOL' | 'NULL' | 'L' | 'M' | 'SS' | 'NS' | 'BS'

/** A member of a group that is left out, so that `flag && member` works. */
export type Skipped = undefined | null | false
