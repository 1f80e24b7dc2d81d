// TypeScript's old `node10` resolution ignores `exports`, and finds a subpath only through `typesVersions`.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'
import { test } from 'uvu'

const root = fileURLToPath(new URL('../..', import.meta.url))
const options = { moduleResolution: ts.ModuleResolutionKind.Node10 }

for (const folder of [root, ...readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name))]) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  test(`node10 resolution finds the types of every entry point of ${name}`, () => {
    for (const [subpath, target] of Object.entries(exports)) {
      if (!target.require) continue
      const specifier = posix.join(name, subpath)
      const { resolvedModule } = ts.resolveModuleName(specifier, fileURLToPath(import.meta.url), options, ts.sys)
      assert.equal(join(resolvedModule?.resolvedFileName ?? specifier), join(folder, target.require.types))
    }
  })
}

test.run()
