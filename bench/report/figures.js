const OURS = ['literal', 'prepared', 'dynaloom']

/** Three significant digits, with no exponent. */
export const rounded = (number) => number.toLocaleString('en-US', { maximumSignificantDigits: 3 })

export const microseconds = (ns) => rounded(ns / 1000)

export const isPeer = (name) => !OURS.includes(name)

/** The time of the fastest of these contenders, if the workload has any of them. */
export function fastest(ns, names) {
  const times = names.filter((name) => name in ns).map((name) => ns[name])
  return times.length > 0 ? Math.min(...times) : undefined
}
