// Times three workloads in a process whose other requests have used up the builders' memory of shapes. Prints JSON.
import { Condition, scanParams } from 'dynaloom/expressions'
import { TableName } from '../models/accounts.js'
import { timeWorkloads } from './timing.js'

// The memory branches on names and on list positions, so this fills it wide as well as deep.
for (let i = 0; i < 10_000; i++) {
  scanParams({
    TableName,
    filter: Condition.eq([`other${i % 100}`, i % 100, ...[...String(i)].map(Number), `${i}`], i),
  })
}

// They are loaded only now, since they prepare requests as they load.
const workloads = []
for (const name of ['condition', 'query', 'update']) {
  const { default: workload } = await import(`../workloads/${name}.js`)
  const { dynaloom, datamodel } = workload.contenders
  workloads.push({ ...workload, contenders: { dynaloom, datamodel } })
}

const times = await timeWorkloads(workloads, { quick: process.argv.includes('--quick') })
console.log(JSON.stringify(workloads.map(({ title }, i) => ({ title, ns: times[i] }))))
