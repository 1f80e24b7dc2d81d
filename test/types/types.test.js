import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const folder = fileURLToPath(new URL('.', import.meta.url))
const project = join(folder, 'tsconfig.json')
const COMPILE_TIMEOUT_MS = 120_000
const LARGE_ITEM_INSTANTIATIONS = 25_000

const compilers = {
  5.4: '../node_modules/typescript-5.4',
  5.9: '../node_modules/typescript-5.9',
  '6.0': '../node_modules/typescript-6.0',
  7: '../../node_modules/typescript',
}

for (const [version, home] of Object.entries(compilers)) {
  test(`every *.types.ts compiles on TypeScript ${version}`, () => {
    const run = spawnSync(process.execPath, [join(folder, home, 'bin/tsc'), '-p', project], {
      encoding: 'utf8',
      timeout: COMPILE_TIMEOUT_MS,
      // Coverage of a compiler is of no use, and slows it down.
      env: { ...process.env, NODE_V8_COVERAGE: '' },
    })
    assert.is(run.status, 0, `${run.error ?? ''}${run.stdout}${run.stderr}`)
  })
}

const { config } = ts.readConfigFile(project, ts.sys.readFile)
const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, folder).options, types: [] }

test('wide, deep and recursive items stay within the budget of instantiations', () => {
  const file = join(folder, 'expressions-large-items.types.ts')
  const program = ts.createProgram([file], options)
  assert.is(program.getSemanticDiagnostics(program.getSourceFile(file)).length, 0)
  const count = program.getInstantiationCount()
  assert.ok(count > 0 && count < LARGE_ITEM_INSTANTIATIONS, `${count} instantiations`)
})

const editor = { file: join(folder, 'unsaved.ts').replaceAll('\\', '/'), text: '', version: 0 }
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [editor.file],
  getScriptVersion: (file) => `${file === editor.file ? editor.version : 0}`,
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === editor.file ? editor.text : readFileSync(file, 'utf8')),
})

/** What the editor offers at the `|` in `code`. */
function completions(code) {
  const text = `
    import { Condition, getParams, Update, updateParams } from 'dynaloom/expressions'
    import type { User } from './items.js'
    const { and, eq, exists, lt, not, or, size } = Condition
    ${code}`
  editor.text = text.replace('|', '')
  editor.version++
  return service.getCompletionsAtPosition(editor.file, text.indexOf('|'), {})?.entries.map(({ name }) => name) ?? []
}

const paths = ['name', 'address.city', 'billing.geo.lat']
for (const [code, expected] of [
  ["updateParams<User>({ condition: and(eq('|", paths],
  ["updateParams<User>({ condition: and(eq('|')) })", paths],
  ["updateParams<User>({ condition: and(exists('pk'), or(not(exists('|')))) })", paths],
  ["updateParams<User>({ condition: lt(size('|'), 1) })", ['name', 'address.city']],
  ["updateParams<User>({ condition: and(eq('status', '|')) })", ['active', 'banned']],
  ["updateParams<User>({ update: [Update.at('|')] })", paths],
  ['updateParams<User>({ update: { address: Update.map({ | }) } })', ['city', 'geo']],
  ["getParams<User>({ projection: ['|'] })", paths],
]) {
  test(`the editor completes ${code}`, () => {
    const offered = completions(code)
    for (const name of expected) assert.ok(offered.includes(name), `"${name}" is not among: ${offered}`)
  })
}

test.run()
