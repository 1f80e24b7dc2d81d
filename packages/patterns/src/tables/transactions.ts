import type { CallOptions, Client, ServiceError } from '@dynaloom/client'
import {
  addParams,
  DynaloomError,
  type TransactWriteParams,
  transactGetParams,
  transactWriteParams,
} from '@dynaloom/expressions'
import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import { MAX_TOKEN_LENGTH, MAX_TRANSACTION_ACTIONS, projectedPaths } from '@dynaloom/expressions/internal/requests'
import { isSkipped } from '@dynaloom/expressions/internal/resolvers'
import { type Item, keyId, type Skipped, without } from '@dynaloom/expressions/internal/values'
import type { Layout } from './layout.js'
import {
  CALL_OPTIONS,
  type Connected,
  checkPlanTable,
  clientOf,
  clientOptions,
  noted,
  notesOf,
  type PlanNotes,
  resultOf,
  sharingTime,
  unedited,
} from './plan.js'
import type { FailedPlan, Plan, TransactOptions } from './types.js'

type Plans = readonly (Plan | Skipped)[]

/** The table that all the plans must be for. Undefined when they may be for any. */
type Scope = Layout | undefined

const WRITE_ACTIONS: Item = { put: 'Put', update: 'Update', delete: 'Delete', conditionCheck: 'ConditionCheck' }

/** The actions that a plan adds to a transaction. The first is on the plan's own item. */
export function writeActions({ operation, params }: Plan): Item[] {
  if (operation === 'transactWrite') return params.TransactItems
  const { ReturnValues, ...action } = params
  // DynamoDB refuses an Update that changes nothing. What is left of one is its condition.
  const kind =
    operation === 'update' && !action.UpdateExpression && action.ConditionExpression ? 'conditionCheck' : operation
  return Object.hasOwn(WRITE_ACTIONS, kind) ? [{ [WRITE_ACTIONS[kind]]: action }] : []
}

/** DynamoDB leaves out an item of which a transaction's projection selects nothing. So one that has no key is given this one. */
function keyToAdd({ Key, ProjectionExpression: text, ExpressionAttributeNames: names }: Item): string | undefined {
  const keys = Object.keys(Key)
  if (text && !projectedPaths(text, names).some(([name]) => keys.includes(name as string))) return keys[0]
}

function getActions({ operation, params }: Plan): Item[] {
  if (operation !== 'get') return []
  const { ConsistentRead, ...Get } = params
  const added = keyToAdd(Get)
  return [{ Get: added ? addParams(Get, { projection: [[added]] }) : Get }]
}

/** An action of a transaction: the position of its plan, and its own position among that plan's actions. */
type Source = readonly [plan: number, action: number]

/** The actions of all the plans, and where each is from. */
function gather(layout: Scope, verb: string, plans: Plans, actionsOf: (plan: Plan) => Item[]): [Item[], Source[]] {
  if (!Array.isArray(plans)) fail('INVALID_PLAN', `${verb} needs an array of plans, such as table.plan.get(key).`)
  const seen = new Map<string, Source>()
  const actions = plans.flatMap((plan, position) => {
    if (isSkipped(plan)) return []
    const own = plan.params ? actionsOf(plan) : []
    if (own.length === 0)
      fail('INVALID_PLAN', `Member ${position} is not a plan that ${verb} can run. Make it with .plan.`)
    for (const [i, action] of own.entries()) {
      const [params] = Object.values<Item>(action)
      if (layout) checkPlanTable(layout.name, plan, params, position)
      // A copy of a plan has lost its table. The builder of the params then finds what duplicates it can.
      const keys = (layout ?? notesOf(plan).layout)?.primary.keys
      const id = keys ? params.TableName + keyId(params.Key ?? params.Item, keys) : `${seen.size}`
      const earlier = seen.get(id)
      if (earlier) {
        const markers = i > 0 || earlier[1] > 0 ? ' If both claim or free one unique value, send them apart.' : ''
        fail('DUPLICATE_KEY', `Plans ${earlier[0]} and ${position} are on one item. Merge them.${markers}`)
      }
      seen.set(id, [position, i])
    }
    return own
  })
  const sources = [...seen.values()]
  const isKept = (_: unknown, i: number): boolean =>
    actions.length <= MAX_TRANSACTION_ACTIONS || !notesOf(plans[sources[i][0]] as Plan).isSpare?.(sources[i][1])
  return [actions.filter(isKept), sources.filter(isKept)]
}

/** The token in the options, or that of a transaction's plan among the plans, which would otherwise be lost. */
function tokenOf(plans: Plans, { token }: TransactOptions): string | undefined {
  if (token !== undefined && !(typeof token === 'string' && token && token.length <= MAX_TOKEN_LENGTH)) {
    fail('INVALID_OPTIONS', `token must be a string of 1 to ${MAX_TOKEN_LENGTH} characters.`)
  }
  let found: string | undefined = token
  plans.forEach((plan, position) => {
    const own = isSkipped(plan) ? undefined : plan.params.ClientRequestToken
    found ??= own
    if (own && own !== found) fail('INVALID_PLAN', `Plan ${position} has another token. Give the transaction only one.`)
  })
  return found
}

function writeRequest(layout: Scope, plans: Plans, options: TransactOptions = {}): [TransactWriteParams, Source[]] {
  checkOptions('transactWrite', options, [...CALL_OPTIONS, 'token'])
  const [TransactItems, sources] = gather(layout, 'transactWrite', plans, writeActions)
  return [transactWriteParams({ TransactItems, ClientRequestToken: tokenOf(plans, options) }), sources]
}

const withPlan = (plans: Plans, position: number, plan: Plan): Plans =>
  plans.map((old, i) => (i === position ? plan : old))

/** Inside another transaction, each of its actions is still explained by the plan that it came from. */
export function transactWritePlan(
  layout: Layout,
  given: Plans,
  options?: TransactOptions,
): Plan<'transactWrite', TransactWriteParams, undefined> {
  const [params, sources] = writeRequest(layout, given, options)
  const plans = [...given]
  const whole = { operation: 'transactWrite' as const, params }
  const isAsMade = unedited(whole)
  const token = params.ClientRequestToken
  // An action that the user has added to the params comes from no plan.
  const notesAt = (position: number): PlanNotes =>
    sources[position] ? notesOf(plans[sources[position][0]] as Plan) : {}
  const explain: PlanNotes['explain'] = async (error, { position, item }, client, call) => {
    const [plan, action] = sources[position] ?? []
    const explained = (await notesAt(position).explain?.(error, { position: action, item }, client, call)) ?? { error }
    if (!explained.plan) return explained
    if (!isAsMade()) return { error: explained.otherwise?.() }
    return { ...explained, plan: transactWritePlan(layout, withPlan(plans, plan, explained.plan), { token }) }
  }
  const isSpare = (position: number): boolean => !!notesAt(position).isSpare?.(sources[position][1])
  return noted(whole, { layout, explain, isSpare })
}

export const transactGetPlan = (layout: Scope, plans: Plans) => ({
  operation: 'transactGet' as const,
  params: transactGetParams({
    TransactItems: gather(layout, 'transactGet', plans, getActions)[0] as never,
  }),
})

/** One try at a transaction. `given` are the user's own plans, of which some may have been made again in `plans`. */
interface Attempt {
  given: Plans
  plans: Plans
  params: TransactWriteParams
  sources: Source[]
}

/** The plans to send again after a cancelled transaction. Otherwise it throws the best error, with its `failedPlans`. */
async function plansToResend(
  error: ServiceError,
  attempt: Attempt,
  client: Client,
  call: () => CallOptions,
): Promise<Plans> {
  if (!error?.reasons) throw error
  const { given, params, sources } = attempt
  const failures = error.reasons.flatMap(({ code, item }, i) =>
    code === 'None' ? [] : [{ code, item, source: sources[i] }],
  )
  const failedPlans = failures.map(
    ({ code, item, source: [position] }): FailedPlan => ({ position, plan: given[position] as Plan, code, item }),
  )
  const blamed = (thrown: unknown) =>
    Object.defineProperty(thrown, 'failedPlans', { value: failedPlans, configurable: true })
  if (failures.length === 0) throw blamed(error)
  let { plans } = attempt
  for (const {
    code,
    item,
    source: [position, action],
  } of failures) {
    const { explain } = notesOf(attempt.plans[position] as Plan)
    // A transaction that may have been applied is neither called refused nor sent under a new token.
    if (!explain || code !== 'ConditionalCheckFailed' || error.failure === 'unknown') throw blamed(error)
    const { error: better, plan, otherwise } = await explain(error, { position: action, item }, client, call)
    // DynamoDB refuses a token that comes again with other params.
    const thrown = better ?? (params.ClientRequestToken && otherwise?.())
    if (thrown) throw blamed(thrown)
    if (plan) plans = withPlan(plans, position, plan)
  }
  return plans
}

/** How often a transaction is sent again after the cause of its failure went away. */
const MAX_RESENDS = 8

// DynamoDB returns no items from a transaction, so only a put's is known.
const resultsOf = ({ plans, params, sources }: Attempt): unknown[] =>
  plans.map((plan, position) => {
    const item = params.TransactItems[sources.findIndex(([owner]) => owner === position)]?.Put?.Item
    return item && resultOf(plan as Plan, item)
  })

export async function transactWrite(
  table: Connected,
  layout: Scope,
  given: Plans,
  options?: TransactOptions,
): Promise<unknown[]> {
  const attemptAt = (plans: Plans): Attempt => {
    const [params, sources] = writeRequest(layout, plans, options)
    return { given, plans, params, sources }
  }
  let attempt = attemptAt(given)
  const client = clientOf(table)
  const call = sharingTime(clientOptions(options))
  for (let resends = 0; ; resends++) {
    const failed = await client.transactWrite(attempt.params as never, call()).then(
      () => undefined,
      (error: ServiceError) => ({ error }),
    )
    if (!failed) return resultsOf(attempt)
    const plans = await plansToResend(failed.error, attempt, client, call)
    if (resends === MAX_RESENDS) {
      const message = 'The items or unique values of the transaction kept changing. Try later.'
      throw new DynaloomError('WRITE_CONFLICT', message, { cause: failed.error })
    }
    if (plans !== attempt.plans) attempt = attemptAt(plans)
  }
}

export async function transactGet(
  table: Connected,
  layout: Scope,
  plans: Plans,
  options?: CallOptions,
): Promise<unknown[]> {
  checkOptions('transactGet', options, CALL_OPTIONS)
  const { params } = transactGetPlan(layout, plans)
  const { Responses } = await clientOf(table).transactGet(params, clientOptions(options))
  let next = 0
  return plans.map((plan) => {
    if (isSkipped(plan)) return undefined
    const item = Responses[next++]?.Item
    const added = keyToAdd(plan.params)
    return resultOf(plan, item && added ? without(item, (name) => name === added) : item)
  })
}
