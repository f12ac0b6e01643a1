import { type CSSProperties, type ReactElement, useMemo } from 'react';
import { rayleighStanding } from '../../../chamber/analysis/buoyancy/standing';
import { whyNoFlow } from '../../../chamber/analysis/buoyancy/weightless';
import { withEnclosure } from '../../../chamber/edits';
import { GRAVITY } from '../../../chamber/gravity';
import type { ChamberProblem } from '../../../chamber/scenario';
import { formatNumber } from '../../../physics/format';
import { useDisplay } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { editChamber } from '../../../state/chamber/scenario';
import { Quantity } from '../../kit/controls/Quantity';
import './gravity.css';
import { GRAVITY_TRACK } from './tracks';

const STOPS = { Orbit: GRAVITY.orbit, Moon: GRAVITY.moon, Earth: GRAVITY.earth };
const UNIT = { symbol: 'm/s²', factor: 1, offset: 0 };

const setGravity = (control: string, gravity: number): Promise<void> =>
  editChamber(control, ({ scenario }) => withEnclosure(scenario, { gravity }));

/** Says why gravity does nothing here, and offers the way to a flow. A lesson has its own words for that. */
function NoFlow({ problem }: { problem: ChamberProblem }): ReactElement | null {
  const isLesson = useDisplay(({ view }) => view === 'lessons');
  const why = useMemo(() => (isLesson ? undefined : whyNoFlow(problem)), [problem, isLesson]);
  if (!why) return null;
  const { reason, fix } = why;
  const apply = (): Promise<void> =>
    editChamber('', (present) => whyNoFlow(present)?.fix?.changes ?? {}, { fits: fix?.fits });
  return (
    <div className="gravity-offer" role="note" aria-label="Why nothing flows">
      <p>{reason}</p>
      {fix && (
        <button className="accent" onClick={() => attempt(apply())}>
          {fix.label}
        </button>
      )}
    </div>
  );
}

export function GravitySlider({ problem }: { problem: ChamberProblem }): ReactElement {
  const { gravity } = problem.scenario.chamber;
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
    </div>
  );
}

/** The slider, and what gravity does to this chamber. */
export function Gravity({ problem }: { problem: ChamberProblem }): ReactElement {
  const standing = rayleighStanding(problem);
  return (
    <div className="gravity">
      <GravitySlider problem={problem} />
      {standing && (
        <p role="note" aria-label="Rayleigh number">
          <b title="g β ΔT H³/(ν α): buoyancy against viscosity and conduction">
            Rayleigh number {formatNumber(standing.rayleigh)}.
          </b>{' '}
          {standing.meaning}
        </p>
      )}
      <NoFlow problem={problem} />
    </div>
  );
}
