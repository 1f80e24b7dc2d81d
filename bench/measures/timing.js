import { do_not_optimize, measure } from 'mitata'

const INPUTS = 64
// A sample is long enough to dwarf the clock, and short enough that most fit between two interruptions.
const SAMPLE_NS = 500_000

/** V8 joins the pieces of a concatenated string only when it is read, as the SDK will read it. */
export const flatten = (text) => (typeof text === 'string' ? text.charCodeAt(text.length >> 1) : 0)

export const consumeParams = (params) =>
  flatten(params.UpdateExpression) +
  flatten(params.ConditionExpression) +
  flatten(params.KeyConditionExpression) +
  flatten(params.FilterExpression) +
  flatten(params.ProjectionExpression)

/** A function that makes `count` calls, each with other values than the last. */
async function loopOf(build, inputs, consume) {
  let turn = 0
  const next = () => build(inputs[turn++ % inputs.length])
  const use = (result) => {
    do_not_optimize(result)
    do_not_optimize(consume(result))
  }
  const first = next()
  await first
  if (first instanceof Promise) {
    return async (count) => {
      for (let i = 0; i < count; i++) use(await next())
    }
  }
  return (count) => {
    for (let i = 0; i < count; i++) use(next())
  }
}

async function sample(runner, ms) {
  const { loop, count } = runner
  const options = {
    min_cpu_time: ms * 1e6,
    min_samples: 1,
    warmup_threshold: 0,
    samples_threshold: Infinity,
    gc: false,
  }
  const { samples } = await measure(() => loop(count), options)
  const times = samples.map((ns) => ns / count)
  runner.count = Math.ceil(SAMPLE_NS / median(times))
  return times
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/**
 * The median nanoseconds per call of each contender, for each workload. All are warmed up before any is timed, so each
 * library has seen requests of many shapes, as in an application. Then they take turns, so that noise hits all alike.
 */
export async function timeWorkloads(workloads, { quick, stretch = 1 }) {
  const groups = []
  for (const { input, contenders, consume = consumeParams } of workloads) {
    const inputs = Array.from({ length: quick ? 2 : INPUTS }, (_, i) => input(i))
    const runners = []
    for (const [name, build] of Object.entries(contenders)) {
      runners.push({ name, loop: await loopOf(build, inputs, consume), count: 1, times: [] })
    }
    groups.push(runners)
  }
  const all = groups.flat()
  for (const ms of quick ? [] : [20, 100]) for (const runner of all) await sample(runner, ms * stretch)
  for (let round = 0; round < (quick ? 1 : 6 * stretch); round++) {
    for (const runner of all) runner.times.push(...(await sample(runner, quick ? 0 : 20)))
  }
  return groups.map((runners) => Object.fromEntries(runners.map(({ name, times }) => [name, median(times)])))
}
