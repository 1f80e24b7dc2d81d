// Runs random writes from two versions of an entity, and checks the three laws after each:
//   1. What is accepted can be read.  2. What is not changed is not touched.  3. The outcome is told truly.
import assert from 'node:assert/strict'
import { inspect, isDeepStrictEqual } from 'node:util'
import { Update } from '@dynaloom/expressions'
import { createRandom } from '../expressions/generators.js'
import { FRACTION } from './schemas.js'
import { randomStep } from './steps.js'
import { leavesOf, roughly } from './stored.js'
import { createWorld } from './world.js'

const IDS = ['a', 'b', 'c']
const isWrite = ({ operation }) => /^(put|update|delete|transactWrite)$/.test(operation)
const lostReply = () => Object.assign(new Error('The reply was lost.'), { code: 'ECONNRESET' })

function checkApplied(world, step, [before, after], result, overtaken) {
  const { Thing, moves, edit, path } = step
  const expected = step.expected(before && Thing.format(before))
  if (expected === null) return assert.equal(after, undefined)
  const read = Thing.format(after)
  for (const [name, value] of Object.entries(expected))
    assert.deepEqual(roughly(read[name]), roughly(value), `Law 1, in "${name}"`)
  // A default that is not stored differs at each read. A transaction returns no item, so its result cannot show what
  // another write did meanwhile to the attributes that it does not touch.
  if (result && !(overtaken && step.email))
    assert.deepEqual(
      { ...result, zone: after.zone },
      { ...read, zone: after.zone },
      'Law 1: the result is what a read gives',
    )
  if (!before || !moves) return
  const leaves = new Map(leavesOf(world.open(after)).map(([where, text]) => [JSON.stringify(where), text]))
  for (const [where, text] of leavesOf(world.open(before))) {
    const now = moves(where)
    if (now && text !== 'undefined') assert.equal(leaves.get(JSON.stringify(now)), text, `Law 2, at ${where.join('.')}`)
    if (edit?.sums && `${where}` === `${path}` && text.endsWith(FRACTION)) {
      assert.ok(leaves.get(JSON.stringify(where)).endsWith(FRACTION), `Law 2: the digits of ${where.join('.')}`)
    }
  }
}

/**
 * An orphan whose owner now has the value in another case may be that of a deployment with `ignoreCase`. And an owner of
 * an older revision may have it in any form.
 */
const mayLookHeld = ({ orphans, revised, fold }, items, value) =>
  items.some(({ id, email, 'dynaloom:revision': revision }) => {
    const mayHold = email?.toLowerCase() === value || (revised && !revision)
    return mayHold && orphans.has(`${fold(value)} Thing#id#${id}`)
  })

async function takeStep(random, world, control, tally) {
  const id = random.pick(IDS)
  const itemIn = (items, which = id) => items.find((item) => item.id === which)
  let items = await world.dump()
  if (random.chance(itemIn(items) ? 0.06 : 0.4)) {
    // A time to live, or another program, takes the item away without a thought for its markers.
    const { email } = itemIn(items) ?? {}
    if (email) world.orphans.add(`${world.fold(email)} Thing#id#${id}`)
    await (itemIn(items) ? world.table.delete(itemIn(items)) : world.table.put(world.foreignItem(id)))
    return tally('foreign')
  }

  const step = randomStep(random, world, id, (Thing) => itemIn(items) && Thing.format(itemIn(items)))
  const mishap = random.pick(['none', 'none', 'none', 'lost', 'overtaken', control.canResend ? 'resent' : 'none'])
  let met = 'none'
  const overtaken = async (_, next) => {
    const changes = random.pick([{ city: 'Bern' }, { rank: random.int(0, 5) }, { email: Update.remove() }])
    if (itemIn(items)) await random.pick(world.versions).Thing.update({ id }, changes)
    items = await world.dump()
    return next()
  }
  const mishaps = {
    overtaken,
    none: (_, next) => next(),
    lost: (_, next) => next().finally(() => Promise.reject(lostReply())),
    resent(_, next) {
      control.resends = true
      return next()
    },
  }
  control.next = (call, next) => {
    met = mishap
    return mishaps[mishap](call, next)
  }
  // An increment that the SDK resends counts twice, unless it is made with `once`.
  const once =
    mishap === 'resent' && step.verb !== 'load' && (/^(plain|update|save)$/.test(step.verb) || random.chance(0.5))
  const [{ value, reason }] = await Promise.allSettled([step.run(once ? { once } : {})])
  control.next = undefined
  const now = await world.dump()
  const blocked = step.target && itemIn(items, step.target)
  const [before, left] = [items, now].map((all) => itemIn(all))
  const after = step.target && !blocked && !left ? itemIn(now, step.target) : left
  try {
    const taken =
      step.email &&
      items.some((other) => other.id !== id && other.email && world.fold(other.email) === world.fold(step.email))
    const refusals = [
      step.refusal,
      blocked && 'exists',
      step.refusalFor?.(step.Thing.format(before)),
      taken && 'UNIQUE_VIOLATION',
      met === 'overtaken' && step.failsWhenOvertaken && 'version',
    ].filter(Boolean)
    // An upgrade on the way is a write of its own, which changes nothing that a read shows.
    const shown = (item) => ({ ...step.Thing.format(item), zone: undefined })
    const things = (all) => all.filter(({ sk }) => sk === 'THING').map((item) => (world.revised ? shown(item) : item))
    const open = reason?.failure === 'unknown' || reason?.code === 'ECONNRESET'
    if (open) assert.ok(met === 'lost' || (met === 'resent' && !once), 'Law 3: the outcome is known')
    else if (reason?.code === 'UNIQUE_VIOLATION' && mayLookHeld(world, items, step.email)) refusals.push(reason.code)
    else if (reason)
      assert.ok(refusals.includes(reason.failure ?? reason.code), `Law 3: refused for no reason, with ${reason.stack}`)
    else assert.deepEqual(refusals, [], 'Law 1: it must be refused')
    if (refusals.length > 0) assert.deepEqual(things(now), things(items), 'Law 3: what is refused is not applied')
    // The first request of an open outcome may have been one that failed, and would have been tried again.
    else if (!open || !isDeepStrictEqual(things(items), things(now)))
      checkApplied(world, step, [before, after], value, met === 'overtaken')
    world.checkInvariants(now)
    tally(step.verb, met, open ? 'unknown' : (reason?.failure ?? reason?.code ?? 'applied'))
  } catch (error) {
    const { Thing, ...shown } = step
    const type = world.types[step.path?.[0]]
    error.message += `\n${inspect({ step: shown, type, met, before, after }, { depth: null, breakLength: 200 })}`
    throw error
  }
}

/** Runs the model once for each seed, and gives how often each verb, mishap and outcome was met. */
export async function runModel(connect, { seeds, steps, emptyUpdates = true }) {
  const counts = {}
  const tally = (...names) => {
    for (const name of names) counts[name] = (counts[name] ?? 0) + 1
  }
  for (const seed of seeds) {
    const random = createRandom(seed)
    const control = { next: undefined, canResend: false, resends: false }
    /** A transport that can send a request again after a lost reply, as an SDK does. */
    const resending = (transport) => {
      control.canResend = true
      return async (operation, input, signal, mayResend) => {
        const twice = control.resends
        control.resends = false
        if (twice) await transport(operation, input).catch(() => {})
        if (twice) mayResend(lostReply())
        return transport(operation, input, signal)
      }
    }
    const middleware = (call, next) => {
      const layer = call.entity && isWrite(call) && control.next
      if (layer) control.next = undefined
      return layer ? layer(call, next) : next()
    }
    const world = await createWorld(
      random,
      connect({ middleware: [middleware], retry: { baseDelayMs: 0 } }, resending),
      emptyUpdates,
    )
    for (let i = 0; i < steps; i++) {
      await takeStep(random, world, control, tally).catch((error) => {
        error.message = `Seed ${seed}, step ${i}: ${error.message}`
        throw error
      })
    }
  }
  return counts
}
