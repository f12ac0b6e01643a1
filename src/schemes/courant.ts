/** A round Courant number just inside a limit. */
export function safeCourant(limit: number): number {
  const unit = 10 ** (Math.floor(Math.log10(Math.min(limit, 0.99))) - 1);
  return Number((Math.floor((0.9995 * limit) / unit) * unit).toPrecision(3));
}
