import { formatNumber, formatQuantity } from '../../../physics/format';
import type { Substep, Walkthrough } from '../../../pipe/analysis/numerics/walkthrough';

/** The substep's formula at the wall's own cell or its inner face, the same with its numbers, and the result. */
export function worked(walk: Walkthrough, { move, share, read, change }: Substep): string[][] {
  const number = (value: number, unit: string): string => formatQuantity(value, unit, 4);
  const [i, face] = walk.wall === 'front' ? [0, 1] : [read.density.length - 1, read.density.length - 1];
  const cell = `Cell ${formatNumber(walk.firstCell + i + 1, 5)}`;
  const [dt, dx] = [number(share * walk.step, 's'), number(walk.width, 'm')];
  const density = number(walk.density, 'kg/m³');
  // Two values that nearly cancel get the digits that it takes to see their difference.
  const gap = (a: number, b: number, unit: string): string => {
    const digits = a === b ? 4 : Math.min(12, 4 + Math.max(0, Math.floor(Math.log10(Math.abs(a / (a - b))))));
    return `(${formatQuantity(a, unit, digits)} ${b < 0 ? '+' : '−'} ${formatQuantity(Math.abs(b), unit, digits)})`;
  };
  if (move === 'dissipate')
    return [
      [
        `${cell}: δT = δt (q left − q right) / (ρ₀ cv Δx)`,
        `${dt} × ${gap(read.heatFlux[i], read.heatFlux[i + 1], 'W/m²')} / (${number(walk.heatCapacity, 'J/(m³ K)')} × ${dx})`,
        number(change.temperature[i], 'K'),
      ],
    ];
  if (move === 'kick')
    return [
      [
        `${cell}, inner face: δv = δt (p left − p right) / (ρ₀ Δx)`,
        `${dt} × ${gap(read.pressure[face - 1], read.pressure[face], 'Pa')} / (${density} × ${dx})`,
        number(change.velocity[face], 'm/s'),
      ],
    ];
  const squeeze = number(change.density[i], 'kg/m³');
  return [
    [
      `${cell}: δρ = ρ₀ δt (v left − v right) / Δx`,
      `${density} × ${dt} × ${gap(read.velocity[i], read.velocity[i + 1], 'm/s')} / ${dx}`,
      squeeze,
    ],
    [
      `${cell}: δT = (∂T/∂ρ at constant entropy) δρ`,
      `${number(walk.compressionWarming, 'K')} / (${density}) × ${squeeze}`,
      number(change.temperature[i], 'K'),
    ],
  ];
}
