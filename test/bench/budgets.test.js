import assert from 'node:assert/strict'
import { test } from 'uvu'
import { bundleSize, ENTITY_IMPORTS, EXPRESSION_IMPORTS } from '../../bench/measures/footprint.js'
import { APPLICATIONS, checkCost, MODELS } from '../../bench/measures/instantiations.js'

// A little over today's figures. Raise one only for something that its users need.
const EXPRESSION_BYTES = 9600
const ENTITY_BYTES = 77_000
// Half of what ElectroDB 3.9.3 takes for the same application.
const INSTANTIATIONS = { narrow: 103_600, wide: 44_600 }

function within(figure, budget) {
  assert.ok(figure <= budget, `${figure} is over the budget of ${budget}`)
  assert.ok(figure > budget * 0.7, `${figure} is far under the budget of ${budget}. Lower it, or mend the measure.`)
}

test('an update and a condition stay within their bundle budget', async () => {
  within(await bundleSize(EXPRESSION_IMPORTS.dynaloom), EXPRESSION_BYTES)
})

test('a table, an entity and client-v3 stay within their bundle budget', async () => {
  within(await bundleSize(ENTITY_IMPORTS.dynaloom), ENTITY_BYTES)
})

const instantiations = (model) => checkCost(APPLICATIONS.dynaloom, model).instantiations

for (const [name, budget] of Object.entries(INSTANTIATIONS)) {
  const { entities, width } = MODELS[name]
  test(`${entities} entities of ${width} attributes stay within their budget of type instantiations`, () => {
    within(instantiations(MODELS[name]), budget)
  })
}

test('ten times the entities take at most twelve times the instantiations', () => {
  const [few, many] = [2, 20].map((entities) => instantiations({ ...MODELS.wide, entities }))
  assert.ok(many <= few * 12, `${few}, then ${many}`)
})

test.run()
