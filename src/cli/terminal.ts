/** A run that ends sooner shows no progress. In ms. */
const QUIET_START = 500;
const REDRAW = 100;
const BAR = 30;

let progressShown = false;

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** A bar on stderr, if that is a terminal. */
export function progressBar(label: string): (share: number) => void {
  let due = process.stderr.isTTY ? performance.now() + QUIET_START : Infinity;
  return (share) => {
    if (performance.now() < due) return;
    due = performance.now() + REDRAW;
    const bar = '█'.repeat(Math.round(share * BAR)).padEnd(BAR, '░');
    process.stderr.write(`\r${label} ${bar} ${Math.floor(100 * share)} %\x1b[K`);
    progressShown = true;
  };
}

/** Says something on stderr. Control characters from a user's file do not reach the terminal. */
export function report(level: 'error' | 'warning' | 'note', message: string): void {
  clearProgress();
  process.stderr.write(`${level}: ${message.replace(/[^\P{Cc}\n]/gu, ' ')}\n`);
}

/** Writes data and waits until it is taken, so that a slow reader holds the run back and a closed pipe ends it. */
export function print(text: string): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

/** Indented JSON, with each list of numbers on one line. */
function toJson(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (typeof value[0] !== 'object') return JSON.stringify(value);
    return `[\n${value.map((item) => inner + toJson(item, inner)).join(',\n')}\n${indent}]`;
  }
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${inner}${JSON.stringify(key)}: ${toJson(member, inner)}`);
  return `{\n${members.join(',\n')}\n${indent}}`;
}

export function printJson(value: object): Promise<void> {
  return print(`${toJson(value, '')}\n`);
}

export function endQuietlyOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    clearProgress();
    if (error.code === 'EPIPE') process.exit();
    report('error', `the output could not be written: ${error.message}`);
    process.exit(1);
  });
  // With nowhere to say anything, the data can still be of use.
  process.stderr.on('error', () => {});
}
