/** Replaces the clock that stats read with one that moves only when told to, so that no test depends on speed. */
export function stopClock() {
  const clock = { now: 0 }
  performance.now = () => clock.now
  return clock
}
