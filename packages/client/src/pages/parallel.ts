/**
 * The values of `count` generators as they come, with up to `concurrency` of them running. A generator is advanced
 * only after its last value has been taken, so a slow consumer holds back the requests.
 */
export async function* interleave<T>(
  count: number,
  concurrency: number,
  open: (index: number) => AsyncIterator<T>,
): AsyncGenerator<T> {
  const ready: (() => [AsyncIterator<T>, IteratorResult<T>])[] = []
  let wake: (() => void) | undefined
  let opened = 0
  let running = 0

  const advance = (source: AsyncIterator<T>): void => {
    running++
    const deliver = (outcome: (typeof ready)[number]): void => {
      ready.push(outcome)
      wake?.()
    }
    source.next().then(
      (step) => deliver(() => [source, step]),
      (error) =>
        deliver(() => {
          throw error
        }),
    )
  }

  while (opened < count || running > 0) {
    while (opened < count && running < concurrency) advance(open(opened++))
    if (ready.length === 0) {
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
    const [source, step] = (ready.shift() as (typeof ready)[number])()
    running--
    if (step.done) continue
    yield step.value
    advance(source)
  }
}
