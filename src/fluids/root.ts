/**
 * Where a rising function crosses zero between `low` and `high`, both positive or zero: Newton's method,
 * with bisection whenever it leaves the bracket or stalls. Without a crossing it tends to the nearer end.
 */
export function risingRoot(
  valueAndSlope: (x: number) => [value: number, slope: number],
  guess: number,
  low: number,
  high: number,
): number {
  let x = Math.min(high, Math.max(low, guess));
  let step = Infinity;
  let stepBefore = Infinity;
  for (let i = 0; i < 200; i++) {
    const [value, slope] = valueAndSlope(x);
    if (value === 0) return x;
    if (value < 0) low = x;
    else high = x;
    const newton = x - value / slope;
    const isGood = slope > 0 && newton >= low && newton <= high && Math.abs(newton - x) < stepBefore / 2;
    const next = isGood ? newton : (low + high) / 2;
    stepBefore = step;
    step = Math.abs(next - x);
    x = next;
    if (step <= (isGood ? 1e-12 : 1e-15) * x) break;
  }
  return x;
}
