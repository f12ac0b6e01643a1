import { type ReactElement, useMemo } from 'react';
import { valueOn } from '../../../chamber/readings/curves';
import { loopOf, parcelAt } from '../../../chamber/readings/cycle';
import { formatQuantity } from '../../../physics/format';
import { siUnit } from '../../../scenario/units';
import type { ChamberRun } from '../../../state/chamber/results';
import { Figure } from '../../kit/plots/Figure';
import type { FigureSpec, Series } from '../../kit/plots/spec';
import { useTheme } from '../../kit/plots/theme';

const PER_MILLION = { symbol: 'ppm', factor: 1e-6, offset: 0 };

/** Pressure against volume for the parcel at each probe, or at one: the run's last period, and a dot at the cursor's time. */
export function ParcelFigure({ run, probe }: { run: ChamberRun; probe?: number }): ReactElement {
  const theme = useTheme();
  const spec = useMemo((): FigureSpec => {
    const { problem, whole, history, done, failure } = run;
    const shown = [...problem.scenario.probes.keys()].filter((i) => done && !failure && (probe ?? i) === i);
    const parcels = shown.map((i) => {
      const loop = loopOf(problem, whole, i);
      const name = `Parcel ${i + 1}`;
      return { name, loop, path: parcelAt(problem, history, i), colour: theme.colour(i) };
    });
    const works = parcels.map(
      ({ name, loop }) =>
        `${name}, ${formatQuantity(loop.height, 'm', 2)} above the floor, takes in ${formatQuantity(loop.work, 'J/m³', 2)} of work.`,
    );
    const greatest = Math.max(0, ...parcels.flatMap(({ loop }) => [...loop.pressure].map(Math.abs)));
    const { fluid, chamber } = problem;
    // At constant temperature, Δp = −(ρ a²/γ) ΔV/V.
    const widest = (greatest * chamber.gamma) / (fluid.density * fluid.soundSpeed ** 2);
    const isotherm: Series = {
      name: 'Isotherm',
      x: [-widest, widest],
      y: [greatest, -greatest],
      colour: theme.muted,
      line: 'dash',
      weight: 0.5,
    };
    return {
      id: 'parcel-loops',
      title: 'Pressure against volume',
      summary: `Each parcel’s pressure against its volume, over one period of the sound. ${works.join(' ')}`,
      runs: [run],
      x: { label: 'ΔV/V', unit: PER_MILLION },
      y: { label: 'Δp', unit: siUnit(greatest, 'Pa') },
      series: [
        ...parcels.map(({ name, loop, colour }) => ({ name, x: loop.volume, y: loop.pressure, colour })),
        isotherm,
      ],
      moving: (time) =>
        parcels.map(({ name, path, colour }) => ({
          name: `${name}, now`,
          x: [valueOn(path.volume, time)],
          y: [valueOn(path.pressure, time)],
          colour,
          line: 'none',
          marker: 'circle-open',
          unlisted: true,
        })),
    };
  }, [run, probe, theme]);
  return <Figure spec={spec} />;
}
