import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { chartOf } from './chart.js'
import { markdownOf } from './tables.js'

const FIGURES = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s

// The page is linted like any other file.
function formatted(input) {
  const cwd = fileURLToPath(new URL('../..', import.meta.url))
  const biome = ['node_modules/@biomejs/biome/bin/biome', 'format', '--stdin-file-path=docs/benchmarks.md']
  return execFileSync(process.execPath, biome, { cwd, input })
}

/** Replaces the figures of benchmarks.md in `folder`, and its chart. */
export function writeDocs(results, folder) {
  const page = new URL('benchmarks.md', folder)
  const text = readFileSync(page, 'utf8')
  if (!FIGURES.test(text)) throw new Error(`${page} needs <!-- figures --> and <!-- end of figures --> around them.`)
  writeFileSync(page, formatted(text.replace(FIGURES, () => `\n${markdownOf(results)}\n\n`)))
  writeFileSync(new URL('benchmarks.svg', folder), chartOf(results.workloads))
}
