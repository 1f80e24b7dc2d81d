import type { CallOptions } from '@dynaloom/client'
import { transactGetParams, transactWriteParams } from '@dynaloom/expressions'
import {
  checkOptions,
  fail,
  type Item,
  isSkipped,
  keyId,
  MAX_TOKEN_LENGTH,
  type Skipped,
} from '@dynaloom/expressions/internal'
import type { Layout } from './layout.js'
import { CALL_OPTIONS, type Connected, checkPlanTable, clientOf, clientOptions, notesOf, resultOf } from './plan.js'
import type { FailedPlan, Plan } from './types.js'

type Plans = readonly (Plan | Skipped)[]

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

function getActions({ operation, params }: Plan): Item[] {
  const { ConsistentRead, ...Get } = params
  return operation === 'get' ? [{ Get }] : []
}

/** The actions of all the plans, and for each the position of its plan. */
function gather(layout: Layout, verb: string, plans: Plans, actionsOf: (plan: Plan) => Item[]): [Item[], number[]] {
  if (!Array.isArray(plans)) fail('INVALID_PLAN', `${verb} needs an array of plans, such as table.plan.get(key).`)
  const seen = new Map<string, number>()
  const actions = plans.flatMap((plan, position) => {
    if (isSkipped(plan)) return []
    const own = plan.params ? actionsOf(plan) : []
    if (own.length === 0)
      fail('INVALID_PLAN', `Member ${position} is not a plan that ${verb} can run. Make it with .plan.`)
    for (const action of own) {
      const [params] = Object.values<Item>(action)
      checkPlanTable(layout.name, plan, params, position)
      const id = keyId(params.Key ?? params.Item, layout.primary.keys)
      if (seen.has(id)) fail('DUPLICATE_KEY', `Plans ${seen.get(id)} and ${position} are on one item. Merge them.`)
      seen.set(id, position)
    }
    return own
  })
  return [actions, [...seen.values()]]
}

/** The token in the options, or that of a transaction's plan among the plans, which would otherwise be lost. */
function tokenOf(plans: Plans, { token }: Item): string | undefined {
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

function writeRequest(layout: Layout, plans: Plans, options: Item = {}): [Item, number[]] {
  checkOptions('transactWrite', options, [...CALL_OPTIONS, 'token'])
  const [TransactItems, owners] = gather(layout, 'transactWrite', plans, writeActions)
  return [transactWriteParams({ TransactItems, ClientRequestToken: tokenOf(plans, options) }), owners]
}

export const transactWritePlan = (layout: Layout, plans: Plans, options?: Item) => ({
  operation: 'transactWrite' as const,
  params: writeRequest(layout, plans, options)[0],
})

export const transactGetPlan = (layout: Layout, plans: Plans) => ({
  operation: 'transactGet' as const,
  params: transactGetParams({ TransactItems: gather(layout, 'transactGet', plans, getActions)[0] as never }),
})

/** Gives a cancelled transaction its `failedPlans`. A plan may know a better error to throw. */
function blame(error: any, plans: Plans, owners: number[]): unknown {
  if (!error?.reasons) return error
  const failedPlans: FailedPlan[] = []
  let thrown = error
  error.reasons.forEach(({ code, item }: Item, action: number) => {
    if (code === 'None') return
    const position = owners[action]
    const plan = plans[position] as Plan
    failedPlans.push({ position, plan, code, item })
    if (code !== 'ConditionalCheckFailed' || failedPlans.length > 1) return
    thrown = notesOf(plan).explain?.(error, action - owners.indexOf(position), item) ?? error
  })
  return Object.defineProperty(thrown, 'failedPlans', { value: failedPlans, configurable: true })
}

export async function transactWrite(
  table: Connected,
  layout: Layout,
  plans: Plans,
  options?: Item,
): Promise<unknown[]> {
  const [params, owners] = writeRequest(layout, plans, options)
  await clientOf(table)
    .transactWrite(params as never, clientOptions(options))
    .catch((error) => Promise.reject(blame(error, plans, owners)))
  // DynamoDB returns no items from a transaction, so only a put's is known.
  return plans.map((plan, position) => {
    const item = params.TransactItems[owners.indexOf(position)]?.Put?.Item
    return item && resultOf(plan as Plan, item)
  })
}

export async function transactGet(
  table: Connected,
  layout: Layout,
  plans: Plans,
  options?: CallOptions,
): Promise<unknown[]> {
  checkOptions('transactGet', options, CALL_OPTIONS)
  const { params } = transactGetPlan(layout, plans)
  const { Responses } = await clientOf(table).transactGet(params, clientOptions(options))
  let next = 0
  return plans.map((plan) => (isSkipped(plan) ? undefined : resultOf(plan, Responses[next++]?.Item)))
}
