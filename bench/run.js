import { existsSync, readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { compare, SECTIONS } from './measures/sections.js'
import { writeDocs } from './report/docs.js'
import { markdownOf } from './report/tables.js'

const folder = new URL('workloads/', import.meta.url)
const workloadNames = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -3))
const sectionNames = Object.keys(SECTIONS)

const USAGE = `npm run bench -- [FILTER…] [--json] [--quick] [--write]

  FILTER   the path of a workload file, or part of one of these names:
           ${[...workloadNames, ...sectionNames].join(' ')}
  --json   print JSON instead of tables
  --quick  run everything once, to check that it works; the times mean nothing
  --write  after a whole run, put the figures and the chart in docs/benchmarks.md`

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`)
  process.exit(2)
}

function readArguments() {
  const flag = { type: 'boolean' }
  try {
    return parseArgs({ options: { json: flag, quick: flag, write: flag, help: flag }, allowPositionals: true })
  } catch (error) {
    refuse(error.message)
  }
}

async function loadWorkload(url) {
  const { default: workload } = await import(url)
  const builds = Object.values(workload?.contenders ?? {})
  if (!workload?.title || builds.length === 0 || [workload.input, ...builds].some((f) => typeof f !== 'function')) {
    refuse(`${url} must export by default { title, input: (i) => values, contenders: { name: (values) => params } }.`)
  }
  return workload
}

async function run(filters, options) {
  const files = filters.filter((filter) => /\.m?js$/.test(filter))
  for (const filter of filters) {
    const known = files.includes(filter)
      ? existsSync(filter)
      : [...workloadNames, ...sectionNames].some((name) => name.includes(filter))
    if (!known) refuse(`Nothing matches "${filter}".`)
  }
  const chosen = (name) => filters.length === 0 || filters.some((filter) => name.includes(filter))
  const urls = [
    ...workloadNames.filter(chosen).map((name) => new URL(`${name}.js`, folder)),
    ...files.map((file) => pathToFileURL(file)),
  ]

  const machine = `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}`
  const results = { machine, quick: Boolean(options.quick) }
  if (urls.length > 0) {
    console.error('Measuring the workloads')
    results.workloads = await compare(await Promise.all(urls.map(loadWorkload)), options)
  }
  for (const name of sectionNames.filter(chosen)) {
    console.error(`Measuring ${name}`)
    results[name] = await SECTIONS[name](options)
  }
  return results
}

const { values: options, positionals: filters } = readArguments()
if (options.write && (options.quick || filters.length > 0))
  refuse('--write needs a whole run: no filter, and no --quick.')
if (options.help) console.log(USAGE)
else {
  const results = await run(filters, options)
  console.log(options.json ? JSON.stringify(results, null, 2) : markdownOf(results))
  if (options.write) writeDocs(results, new URL('../docs/', import.meta.url))
}
