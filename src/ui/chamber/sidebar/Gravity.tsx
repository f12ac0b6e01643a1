import type { CSSProperties, ReactElement } from 'react';
import { rayleighStanding } from '../../../chamber/analysis/buoyancy/standing';
import { withEnclosure } from '../../../chamber/edits';
import { GRAVITY } from '../../../chamber/gravity';
import type { ChamberProblem } from '../../../chamber/scenario';
import { formatNumber } from '../../../physics/format';
import { attempt } from '../../../state/app/notices';
import { editChamber } from '../../../state/chamber/scenario';
import { Quantity } from '../../kit/controls/Quantity';
import './gravity.css';
import { GRAVITY_TRACK } from './tracks';

const STOPS = { Orbit: GRAVITY.orbit, Moon: GRAVITY.moon, Earth: GRAVITY.earth };
const UNIT = { symbol: 'm/s²', factor: 1, offset: 0 };

const setGravity = (control: string, gravity: number): Promise<void> =>
  editChamber(control, ({ scenario }) => withEnclosure(scenario, { gravity }));

/** The slider with its stops, and what gravity does to this chamber. */
export function Gravity({ problem }: { problem: ChamberProblem }): ReactElement {
  const { gravity } = problem.scenario.chamber;
  const standing = rayleighStanding(problem);
  return (
    <div className="gravity">
      <Quantity
        label="Gravity"
        unit={UNIT}
        value={gravity}
        track={GRAVITY_TRACK}
        onChange={(value) => setGravity('gravity', value)}
      />
      <div className="gravity-stops">
        {Object.entries(STOPS).map(([name, value]) => (
          <button
            key={name}
            style={{ '--at': GRAVITY_TRACK.spacing.shareOf(value) } as CSSProperties}
            aria-pressed={value === gravity}
            title={`${value} m/s²`}
            onClick={() => value !== gravity && attempt(setGravity('', value))}
          >
            {name}
          </button>
        ))}
      </div>
      {standing && (
        <p role="note" aria-label="Rayleigh number">
          <b title="g β ΔT H³/(ν α): buoyancy against viscosity and conduction">
            Rayleigh number {formatNumber(standing.rayleigh)}.
          </b>{' '}
          {standing.meaning}
        </p>
      )}
    </div>
  );
}
