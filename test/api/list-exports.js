// Prints every export of every entry point, from the built type declarations.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'

const root = fileURLToPath(new URL('../..', import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const entries = Object.entries(manifest.exports).filter(([, target]) => target.import)

/** `{ entry, name, value, documented }` for each export. `value` is false for a type. */
export function listExports() {
  const files = entries.map(([, target]) => join(root, target.import.types))
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const checker = program.getTypeChecker()
  return entries.flatMap(([subpath], i) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i]))).map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      return {
        entry: `dynaloom${subpath.slice(1)}`,
        name: exported.name,
        value: !!(symbol.flags & ts.SymbolFlags.Value),
        documented: symbol.getDocumentationComment(checker).length > 0,
      }
    }),
  )
}

export const exportsText = (list) =>
  `${list
    .map(({ entry, name, value }) => `${entry} ${value ? '' : 'type '}${name}`)
    .sort()
    .join('\n')}\n`

if (process.argv[1] === fileURLToPath(import.meta.url)) process.stdout.write(exportsText(listExports()))
