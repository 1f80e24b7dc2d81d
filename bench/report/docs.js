import { readFileSync, writeFileSync } from 'node:fs'
import { chartOf } from './chart.js'
import { markdownOf } from './tables.js'

const FIGURES = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s

/** Replaces the figures of benchmarks.md in `folder`, and its chart. */
export function writeDocs(results, folder) {
  const page = new URL('benchmarks.md', folder)
  const text = readFileSync(page, 'utf8')
  if (!FIGURES.test(text)) throw new Error(`${page} needs <!-- figures --> and <!-- end of figures --> around them.`)
  writeFileSync(
    page,
    text.replace(FIGURES, () => `\n${markdownOf(results)}\n\n`),
  )
  writeFileSync(new URL('benchmarks.svg', folder), chartOf(results.workloads))
}
