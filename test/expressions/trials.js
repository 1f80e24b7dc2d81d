import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { createRandom } from './generators.js'

const SEED = Number(process.env.DYNALOOM_SEED ?? 1)
const WORKERS = 4

/**
 * Runs `trial` `count` times, each on its own seed, and fails if ours and Local's answers ever differ.
 * Returns how often each outcome was recorded.
 */
export async function runTrials(name, count, trial) {
  const outcomes = {}
  const mismatches = []
  const record = (outcome, ours, local, details) => {
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1
    if (JSON.stringify(ours) !== JSON.stringify(local)) mismatches.push({ ours, local, ...details })
  }
  let next = 0
  const work = async () => {
    while (next < count) {
      const index = next++
      await trial({ index, random: createRandom(SEED * 1_000_003 + index), record })
    }
  }
  await Promise.all(Array.from({ length: WORKERS }, work))
  console.log(`${name}, seed ${SEED}:`, outcomes)
  assert.equal(mismatches.length, 0, `${mismatches.length} differ: ${inspect(mismatches.slice(0, 5), { depth: null })}`)
  return outcomes
}
