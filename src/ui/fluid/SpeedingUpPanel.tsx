import { type ReactElement, useMemo } from 'react';
import { CATALOGUE } from '../../fluids/catalogue';
import { heatingTimes, type HeatingTimes } from '../../fluids/charts/speedingUp';
import { formatQuantity } from '../../physics/format';
import { attempt } from '../../state/app/notices';
import { useJob } from '../../state/run/useJob';
import { Figure } from '../kit/plots/Figure';
import type { FigureSpec, Series } from '../kit/plots/spec';
import { useTheme } from '../kit/plots/theme';
import { FluidPanel } from './FluidPanel';
import { moveState, unit, useSubstance } from './useSubstance';

const CURVES: [keyof HeatingTimes, string, Series['line']][] = [
  ['piston', 'Piston time X²/(α (γ − 1)²)', 'solid'],
  ['diffusion', 'Diffusion time X²/α', 'dash'],
  ['acoustic', 'Sound crossing X/a', 'dot'],
];

export function SpeedingUpPanel(): ReactElement {
  const { id, state, length } = useSubstance();
  const job = useJob(
    'isochore',
    useMemo(() => ({ id, length }), [id, length]),
  );
  const theme = useTheme();
  const { label, criticalTemperature, criticalDensity } = CATALOGUE[id];
  const distance = state ? state.temperature - criticalTemperature : NaN;
  const isOnIsochore = state?.density === criticalDensity;
  const times = useMemo(() => state && heatingTimes(state, length), [state, length]);
  const spec = useMemo((): FigureSpec => {
    const points = job.output ?? [];
    const series = CURVES.map(([key, name, line], i): Series => ({
      name,
      x: points.map((point) => point.distance),
      y: points.map((point) => point[key]),
      colour: theme.colour(i),
      line,
    }));
    if (times && distance > 0) {
      const y = [times.piston, times.diffusion];
      const x = [distance, distance];
      series.push({ name: 'Present state', x, y, colour: theme.ink, line: 'none', marker: 'diamond' });
    }
    return {
      id: 'speeding-up',
      title: 'Critical speeding up',
      summary: `Times to heat the fluid against the distance from the critical temperature, for ${label} at its critical density. Toward the critical point diffusion slows down, and the piston effect speeds up.`,
      x: { label: 'T − Tc', unit: unit('K'), log: true, range: [1e-3, 100] },
      y: { label: 'Time', unit: unit('s'), log: true },
      series,
      marks: [{ axis: 'x', at: 0.1, label: '← the equations lose accuracy' }],
    };
  }, [job.output, times, distance, label, theme]);
  const toIsochore = (): void => {
    const temperature = distance >= 1e-3 ? state!.temperature : Number((criticalTemperature + 1).toFixed(4));
    attempt(moveState('', { name: id, temperature, density: criticalDensity }));
  };
  return (
    <FluidPanel job={job}>
      <div className="figures">
        <Figure spec={spec} />
      </div>
      <div className="row">
        <p className="fluid-caption">
          The curves are for {formatQuantity(length, 'm')} of {label} at its critical density.{' '}
          {times &&
            `In the present state${isOnIsochore ? '' : ', which is off that isochore,'} diffusion takes ${formatQuantity(times.diffusion, 's')} and the piston time is ${formatQuantity(times.piston, 's')}.`}
          {times && times.piston < times.acoustic && ' Sound is slower than that, and sets the pace instead.'}
        </p>
        {!isOnIsochore && <button onClick={toIsochore}>Go to the critical density</button>}
      </div>
    </FluidPanel>
  );
}
