import { checkOptions, checkTypes, fail } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import { BATCH_OPTIONS } from './batches/batch.js'
import { batchGet } from './batches/batch-get.js'
import { batchWrite } from './batches/batch-write.js'
import type { WriteOperation } from './once/as-transaction.js'
import { writeOnce } from './once/write-once.js'
import { createCursors } from './pages/cursor.js'
import { createResults } from './pages/results.js'
import { withDeadline } from './requests/abort.js'
import { ownParams } from './requests/own-params.js'
import { request } from './requests/request.js'
import { CALL_OPTIONS, createSender, type Scope, type Sender } from './requests/sender.js'
import type { Call, CallOptions, Client, ClientOptions, ScanOptions, Transport, WriteOptions } from './types.js'

const NO_OPTIONS: CallOptions = {}
const CALLBACKS = ['onCapacity', 'onProgress', 'mapItems']
const ONCE = ['once']
const TABLE_OPERATIONS = [
  'createTable',
  'deleteTable',
  'describeTable',
  'updateTable',
  'describeTimeToLive',
  'updateTimeToLive',
]

// The SDKs ignore fields that they do not know, so a `condition` that never went through a builder would be lost.
function checkFields(operation: string, params: Item): void {
  if (typeof params !== 'object' || !params) fail('INVALID_PARAMS', `${operation} needs an object of params.`)
  for (const field in params) {
    if (field >= '[' && params[field] !== undefined) {
      fail('INVALID_PARAMS', `"${field}" is not a DynamoDB field. Build the params with ${operation}Params first.`)
    }
  }
  if (!Array.isArray(params.TransactItems)) return
  for (const action of params.TransactItems) {
    for (const inner of Object.values<Item>(action ?? {})) if (inner) checkFields(operation, inner)
  }
}

function checkCallOptions(method: string, options: object, known: string[]): void {
  checkOptions(method, options, known)
  // Otherwise the mistake would show only after the first request had been applied.
  checkTypes(options, 'function', CALLBACKS)
  checkTypes(options, 'boolean', ONCE)
}

/** A client on a transport of your own. For the AWS SDKs, use `createClient` from `client-v3` or `client-v2`. */
export function createClient(transport: Transport, options: ClientOptions = {}): Client {
  if (typeof transport !== 'function') {
    fail('INVALID_OPTIONS', 'This createClient takes a transport. For an SDK client, import it from client-v3 or -v2.')
  }
  checkOptions('createClient', options, ['middleware', 'retry', 'cursorSecret', ...ONCE])
  checkTypes(options, 'boolean', ONCE)
  const onceByDefault = options.once
  const sender = createSender(transport, options)
  const cursors = createCursors(options.cursorSecret)

  const method =
    (operation: string, known: string[], run: (sender: Sender, params: Item, scope: Scope) => Promise<Item>) =>
    <Output>(params: Item, given = NO_OPTIONS): Promise<Output> => {
      try {
        checkFields(operation, params)
        checkCallOptions(operation, given, known)
        return withDeadline(given, (signal) => run(sender, params, { options: given, signal }) as Promise<Output>)
      } catch (error) {
        return Promise.reject(error)
      }
    }

  const single = (operation: Call['operation']) =>
    method(operation, CALL_OPTIONS, (_, params, scope) => request(sender, operation, params, scope))

  const write = (operation: WriteOperation) =>
    method(operation, [...CALL_OPTIONS, ...ONCE], (_, params, scope: Scope & { options: WriteOptions }) =>
      ((scope.options.once ?? onceByDefault) ? writeOnce : request)(
        sender,
        operation,
        ownParams(params, sender.hasMiddleware),
        scope,
      ),
    )

  const results =
    (operation: 'query' | 'scan', known: string[]) =>
    <T>(params: Item, given: ScanOptions<T> = {}) => {
      checkFields(operation, params)
      checkCallOptions(`${operation}Items`, given, known)
      return createResults(sender, cursors, operation, params, given)
    }

  return {
    get: single('get'),
    put: write('put'),
    update: write('update'),
    delete: write('delete'),
    query: single('query'),
    scan: single('scan'),
    transactGet: single('transactGet'),
    transactWrite: method('transactWrite', CALL_OPTIONS, (_, params, scope) =>
      request(sender, 'transactWrite', ownParams(params, sender.hasMiddleware), scope),
    ),
    batchGet: method('batchGet', BATCH_OPTIONS, batchGet),
    batchWrite: method('batchWrite', [...BATCH_OPTIONS, 'keyAttributes'], batchWrite),
    queryItems: results('query', [...CALL_OPTIONS, 'mapItems']),
    scanItems: results('scan', [...CALL_OPTIONS, 'mapItems', 'segments', 'concurrency']),
    async manage(operation, params, given) {
      if (!TABLE_OPERATIONS.includes(operation)) {
        fail('INVALID_PARAMS', `manage cannot run "${operation}". Use ${TABLE_OPERATIONS.join(', ')}.`)
      }
      return single(operation)(params, given)
    },
  }
}
