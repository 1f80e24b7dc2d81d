// DynamoDB's limits. Sizes are in bytes.

export const MAX_EXPRESSION_BYTES = 4096
export const MAX_OPERATORS = 300
export const MAX_PLACEHOLDER_BYTES = 255
export const MAX_IN_OPERANDS = 100
export const MAX_SUBSTITUTION_BYTES = 2_097_152
export const MAX_DEPTH = 32
export const MAX_LIST_INDEX = 2_147_483_647
export const MAX_NAME_BYTES = 65_535

export const MAX_ITEM_BYTES = 409_600
export const MAX_PARTITION_KEY_BYTES = 2048
export const MAX_SORT_KEY_BYTES = 1024
/** In each of the partition key and the sort key of a global index. */
export const MAX_KEY_ATTRIBUTES = 4

export const MAX_KEY_NAME_BYTES = 255
/** Global indexes have no constant: their 20 is a quota, which AWS raises on request. */
export const MAX_LOCAL_INDEXES = 5
/** The attributes that one index lists in its projection, and that all of a table's do together. */
export const MAX_PROJECTED_PER_INDEX = 20
export const MAX_PROJECTED = 100

export const MAX_DIGITS = 38
/** A number other than zero is at least 1e-130 and under 1e126 in magnitude. */
export const MIN_MAGNITUDE = 1e-130
export const MAX_MAGNITUDE = 1e126

export const MAX_BATCH_GET_KEYS = 100
export const MAX_BATCH_WRITES = 25
export const MAX_BATCH_BYTES = 16_777_216
export const MAX_TRANSACTION_ACTIONS = 100
export const MAX_TRANSACTION_BYTES = 4_194_304
export const MAX_TOKEN_LENGTH = 36

export const READ_UNIT_BYTES = 4096
export const WRITE_UNIT_BYTES = 1024
/** What one partition can serve in a second. */
export const MAX_PARTITION_READ_UNITS = 3000
export const MAX_PARTITION_WRITE_UNITS = 1000
