import type { Wall } from '../physics/walls';

/** A heating table of more rows than this crosses to a worker as typed arrays, which are copied many times faster. */
const LONG = 5000;

const typed = new WeakMap<Wall, object>();

/** A job's input with each long table in its `scenario` replaced. */
function withTables(input: unknown, replace: (wall: Extract<Wall, { kind: 'table' }>) => object): unknown {
  const scenario = (input as { scenario?: Record<'front' | 'rear', Wall> } | undefined)?.scenario;
  if (!scenario) return input;
  const [front, rear] = [scenario.front, scenario.rear].map((wall) =>
    wall.kind === 'table' && wall.times.length > LONG ? replace(wall) : wall,
  );
  return { ...(input as object), scenario: { ...scenario, front, rear } };
}

export function packTables(input: unknown): unknown {
  return withTables(input, (wall) => {
    if (!typed.has(wall))
      typed.set(wall, { ...wall, times: new Float64Array(wall.times), flux: new Float64Array(wall.flux) });
    return typed.get(wall)!;
  });
}

export function unpackTables(input: unknown): unknown {
  return withTables(input, (wall) => ({
    ...wall,
    times: Array.from(wall.times),
    flux: Array.from(wall.flux),
  }));
}
