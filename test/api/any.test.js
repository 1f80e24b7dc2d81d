// The linter makes each `any` in the source give its reason. This keeps them few, and keeps a name from hiding one.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const MAX_LINES = 60
const packages = fileURLToPath(new URL('../../packages', import.meta.url))

function usesIn(file) {
  const source = ts.createSourceFile(file, readFileSync(join(packages, file), 'utf8'), ts.ScriptTarget.Latest, true)
  const uses = []
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) {
      const { line } = source.getLineAndCharacterOfPosition(node.getStart())
      uses.push({ line: `${file}:${line + 1}`, isAlias: ts.isTypeAliasDeclaration(node.parent) })
    }
    ts.forEachChild(node, visit)
  }
  visit(source)
  return uses
}

const uses = readdirSync(packages)
  .flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true }).map((file) => join(name, 'src', file)),
  )
  .filter((file) => file.endsWith('.ts'))
  .flatMap(usesIn)

test(`at most ${MAX_LINES} lines of the source use any`, () => {
  const lines = [...new Set(uses.map(({ line }) => line))]
  assert.ok(lines.length > 0 && lines.length <= MAX_LINES, `${lines.length} lines:\n${lines.join('\n')}`)
})

test('no type is another name for any', () => {
  assert.equal(
    uses.filter(({ isAlias }) => isAlias),
    [],
  )
})

test.run()
