import { type ReactElement, useState } from 'react';
import { InputError } from '../../../physics/errors';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { SPLIT_SCHEMES, type Substep, type Walkthrough } from '../../../pipe/analysis/numerics/walkthrough';
import { useJob } from '../../../state/run/useJob';
import { Choice } from '../../kit/controls/Choice';
import { Quantity } from '../../kit/controls/Quantity';
import { Explanation } from '../../kit/numerics/parts';
import { SchemeChoice } from './SchemeChoice';
import { StaggeredGrid } from './StaggeredGrid';
import { Topic } from './Topic';
import { useStudyInput } from './useLook';
import { useScheme } from './useScheme';
import { worked } from './worked';

const MOVES = {
  dissipate: {
    name: 'Dissipate',
    text: 'Irreversible. Heat flows through the faces from warm cells to cool ones, and viscosity, if it is on, evens out the velocities. No fluid moves, so a cell that warms gains pressure. The fluxes shown are read from a trial state halfway through: the midpoint rule.',
  },
  drift: {
    name: 'Drift',
    text: 'Reversible. The velocities stay as they are and move the fluid. A cell whose two faces move apart expands and cools; one that is squeezed warms, with no heat reaching it. That is the piston effect.',
  },
  kick: {
    name: 'Kick',
    text: 'Reversible. The cells stay as they are, and the difference between two cells’ pressures accelerates the face between them. The wall is rigid, so its face stays at rest.',
  },
} as const;

function SubstepView({ walk, substep }: { walk: Walkthrough; substep?: Substep }): ReactElement {
  return (
    <>
      <StaggeredGrid walk={walk} values={substep?.after ?? walk.start} change={substep?.change} />
      <Explanation>
        {substep ? (
          <>
            <p>{MOVES[substep.move].text}</p>
            <div>
              {worked(walk, substep).map(([formula, numbers, result]) => (
                <p key={formula} className="worked">
                  {formula}
                  <br />= {numbers} = <strong>{result}</strong>
                </p>
              ))}
            </div>
          </>
        ) : (
          <>
            <p>
              Density, temperature and pressure live in the cells; velocity and heat flux on the faces between
              them. So every difference is taken between neighbours, and lands just where it is needed. All
              values are changes from rest.
            </p>
            <p>
              This step starts at t = {formatQuantity(walk.time, 's')} and lasts Δt ={' '}
              {formatQuantity(walk.step, 's')}; a cell is {formatQuantity(walk.width, 'm')} wide.{' '}
              {walk.scheme === 'splitting'
                ? 'The splitting drifts once and then kicks, so its cells lag half a step behind its faces.'
                : 'The symmetric scheme drifts half before the kick and half after, so cells and faces end level.'}{' '}
              Go through the substeps to see what each one changes.
            </p>
          </>
        )}
      </Explanation>
    </>
  );
}

export function OneStep(): ReactElement {
  const [scheme, pick] = useScheme(SPLIT_SCHEMES);
  const [number, setNumber] = useState<number>();
  const [wanted, setStage] = useState(0);
  const job = useJob('walkthrough', useStudyInput({ scheme, number }));
  const walk = job.output;
  const goTo = (wanted: number): void => {
    const last = walk!.lastNumber;
    if (!(Number.isInteger(wanted) && wanted >= 1 && wanted <= last))
      throw new InputError(
        `The step number is ${formatNumber(wanted, 7)}; use 1 to ${formatNumber(last, 7)}`,
      );
    setNumber(wanted);
  };
  const controls = (
    <>
      <SchemeChoice among={SPLIT_SCHEMES} value={scheme} onChange={pick} />
      {walk && <Quantity label="Step number" integer digits={7} value={walk.number} onChange={goTo} />}
    </>
  );
  return (
    <Topic job={job} needsHeat controls={controls}>
      {(walk) => {
        const { substeps } = walk;
        const stage = Math.min(wanted, substeps.length);
        const isLast = stage === substeps.length;
        const names = substeps.map(
          ({ move, share }, i) => `${i + 1}. ${MOVES[move].name} ${share < 1 ? '½ ' : ''}Δt`,
        );
        const next = (): void => {
          if (isLast) setNumber(walk.number + 1);
          setStage(isLast ? 0 : stage + 1);
        };
        return (
          <>
            <div className="row">
              <Choice
                label="Substep"
                value={stage}
                options={['Start', ...names].map((text, value) => ({ text, value }))}
                onChange={setStage}
              />
              <button className="primary" disabled={isLast && walk.number === walk.lastNumber} onClick={next}>
                {isLast ? 'Next step' : 'Next substep'}
              </button>
            </div>
            <SubstepView walk={walk} substep={substeps[stage - 1]} />
          </>
        );
      }}
    </Topic>
  );
}
