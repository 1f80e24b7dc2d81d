import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { test } from 'uvu'
import { exportsText, listExports } from './list-exports.js'

const exported = listExports()
const namesIn = (module) => Object.keys(module).sort()

test('the exports are those in exports.txt', () => {
  assert.equal(exportsText(exported), readFileSync(new URL('exports.txt', import.meta.url), 'utf8'))
})

test('each has a doc comment', () => {
  assert.deepEqual(
    exported.filter(({ documented }) => !documented),
    [],
  )
})

test('the ESM and CommonJS builds have exactly the values that the types declare', async () => {
  for (const entry of new Set(exported.map((each) => each.entry))) {
    const declared = exported
      .filter((each) => each.entry === entry && each.value)
      .map(({ name }) => name)
      .sort()
    assert.deepEqual(namesIn(await import(entry)), declared)
    assert.deepEqual(namesIn(createRequire(import.meta.url)(entry)), declared)
  }
})

test.run()
