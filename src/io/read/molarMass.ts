/** A row of a fluid table in SI units, in which the density, the heat capacities or both are per mole. */
export interface MolarRow {
  temperature: number;
  density: number;
  cp: number;
  cv: number;
  soundSpeed: number;
  jouleThomson: number;
}

export interface MolarBasis {
  density: boolean;
  heatCapacity: boolean;
}

/** kg/mol: from below hydrogen to beyond the heaviest oils. */
export const MOLAR_MASS_RANGE = [0.001, 2] as const;
/** The relative rounding error of the WebBook's five digits. */
const ROUNDING = 5e-5;
/** A row is heard if rounding moves its molar mass by less than this share. */
const SHARP = 2e-3;

/**
 * The molar masses M for which β = (1 + ρ cp μ)/T and γ − 1 = T β² a²/cp agree. With the table's own numbers in
 * k = ρ cp μ and c = (γ − 1) T cp/a², that is
 *
 *     (1 + k)² M = c  with both per mole,   (M + k)² = c M  with cp alone,   (1 + k M)² = c  with ρ alone.
 */
function roots(row: MolarRow, basis: MolarBasis): number[] {
  const k = row.density * row.cp * row.jouleThomson;
  const c = ((row.cp / row.cv - 1) * row.temperature * row.cp) / row.soundSpeed ** 2;
  if (!basis.heatCapacity) return [1, -1].map((sign) => (sign * Math.sqrt(c) - 1) / k);
  if (basis.density) return [c / (1 + k) ** 2];
  return [1, -1].map((sign) => c / 2 - k + sign * Math.sqrt(c * (c / 4 - k)));
}

interface Estimate {
  mass: number;
  /** Relative. */
  error: number;
}

function estimates(row: MolarRow, basis: MolarBasis): Estimate[] {
  const nudged = (['cv', 'jouleThomson', 'soundSpeed'] as const).map((key) =>
    roots({ ...row, [key]: row[key] * (1 + ROUNDING) }, basis),
  );
  return roots(row, basis)
    .map((mass, i) => ({ mass, error: Math.hypot(...nudged.map((masses) => masses[i] / mass - 1)) }))
    .filter(({ mass }) => mass >= MOLAR_MASS_RANGE[0] && mass <= MOLAR_MASS_RANGE[1]);
}

/** The one molar mass (kg/mol) that the rows agree on, if they fix it. */
export function inferMolarMass(rows: MolarRow[], basis: MolarBasis): number | undefined {
  const stride = Math.ceil(rows.length / 200);
  const heard = rows
    .filter((_, i) => i % stride === 0)
    .map((row) => estimates(row, basis))
    .filter((row) => row.some(({ error }) => error < SHARP));
  const agree = (a: Estimate, b: Estimate): boolean =>
    Math.abs(a.mass / b.mass - 1) < 10 * Math.hypot(a.error, b.error);
  const agreed = heard
    .flat()
    .filter(({ error }) => error < SHARP)
    .map((candidate) => heard.flatMap((row) => row.find((it) => agree(it, candidate)) ?? []))
    .filter((support) => support.length > 0.75 * heard.length)
    .map((support) => {
      const weight = support.reduce((sum, { error }) => sum + error ** -2, 0);
      return support.reduce((sum, { mass, error }) => sum + mass * error ** -2, 0) / weight;
    });
  const unique = agreed.length > 0 && agreed.every((mass) => Math.abs(mass / agreed[0] - 1) < 5 * SHARP);
  return unique ? Number(agreed[0].toPrecision(6)) : undefined;
}
