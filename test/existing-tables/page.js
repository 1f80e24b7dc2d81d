// The definitions under test are the ones in the manual, run from its text.
import { baseClientV3 } from '@dynaloom/test/sdks'
import ts from 'typescript-5.9'
import { pages } from '../docs/pages.js'
import { liveTable } from '../entities/shop.js'

const { text } = pages.find(({ file }) => file === 'docs/existing-tables.md')
const [intro, ...sections] = text.split(/^## /m)
const blocksIn = (part) => Array.from(part.matchAll(/^```ts\n(.*?)^```/gms), (match) => match[1])

/** Runs the section with this title on a new table. Gives `table` and the section's constants. */
export async function definitionsOf(title, sdk, edit = (source) => source) {
  // The page's first block makes a client and a table. The test has its own.
  const [setUp, ...shared] = blocksIn(intro)
  const own = blocksIn(sections.find((section) => section.startsWith(`${title}\n`)))
  const source = edit([...setUp.match(/^import .*/gm), ...shared, ...own].join('\n'))
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = ts.transpileModule(source.replace(/^const /gm, 'export const '), { compilerOptions })
  const modules = new Map()
  for (const [, name] of outputText.matchAll(/require\("(.+?)"\)/g)) {
    modules.set(name, await import(name.replace(/^dynaloom/, '@dynaloom')))
  }
  const { table } = await liveTable(sdk, { indexes: { gsi1: { partitionKey: 'gsi1pk', sortKey: 'gsi1sk' } } })
  const defined = { table }
  const run = new Function('exports', 'require', 'table', 'sdk', outputText)
  run(defined, (name) => modules.get(name), table, baseClientV3(sdk.endpoint))
  return defined
}
