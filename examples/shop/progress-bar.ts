const WIDTH = 30

export interface Output {
  isTTY?: boolean
  write(text: string): unknown
}

/** Redraws one line on a terminal. A file or a pipe gets only the finished bar. */
export const progressBar = (output: Output) => (done: number, total: number) => {
  const filled = '#'.repeat(Math.floor((WIDTH * done) / total))
  const bar = `[${filled.padEnd(WIDTH, '.')}] ${done}/${total}`
  if (output.isTTY) output.write(`\r${bar}${done === total ? '\n' : ''}`)
  else if (done === total) output.write(`${bar}\n`)
}
