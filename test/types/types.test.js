import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { options } from './editor.js'

const folder = fileURLToPath(new URL('.', import.meta.url))
const COMPILE_TIMEOUT_MS = 120_000
const LARGE_ITEM_INSTANTIATIONS = 28_000

const compilers = {
  5.4: '../node_modules/typescript-5.4',
  5.9: '../node_modules/typescript-5.9',
  '6.0': '../node_modules/typescript-6.0',
  7: '../../node_modules/typescript',
}

function compile(version, project) {
  const run = spawnSync(process.execPath, [join(folder, compilers[version], 'bin/tsc'), '-p', join(folder, project)], {
    encoding: 'utf8',
    timeout: COMPILE_TIMEOUT_MS,
    // Coverage of a compiler is of no use, and slows it down.
    env: { ...process.env, NODE_V8_COVERAGE: '' },
  })
  assert.is(run.status, 0, `${run.error ?? ''}${run.stdout}${run.stderr}`)
}

for (const version of Object.keys(compilers)) {
  test(`every *.types.ts compiles on TypeScript ${version}`, () => compile(version, '.'))
}

// These compiled against the first release. Add to them, and never change one to make it pass.
for (const version of ['5.9', '7']) {
  test(`the released programs compile on TypeScript ${version}`, () => compile(version, 'released'))
}

test('wide, deep and recursive items stay within the budget of instantiations', () => {
  const file = join(folder, 'expressions-large-items.types.ts')
  const program = ts.createProgram([file], options)
  assert.is(program.getSemanticDiagnostics(program.getSourceFile(file)).length, 0)
  const count = program.getInstantiationCount()
  assert.ok(count > 0 && count < LARGE_ITEM_INSTANTIATIONS, `${count} instantiations`)
})

test.run()
