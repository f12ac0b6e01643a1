import { Plus, X } from 'lucide-react';
import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { LIMITS } from '../../../scenario/limits';
import { attempt } from '../../../state/app/notices';
import { editPipe, usePipeProblem } from '../../../state/scenario/pipe';
import { grip } from '../../kit/controls/grip';
import { IconButton } from '../../kit/controls/IconButton';
import { useTheme } from '../../kit/plots/theme';
import { probeName } from './names';

function changeProbes(control: string, change: (probes: number[]) => number[]): void {
  attempt(editPipe(control, ({ scenario }) => ({ probes: change(scenario.probes) })));
}

/** The middle of the widest stretch without a probe. */
function freePosition(probes: number[]): number {
  const missing = [1, 0].find((end) => !probes.includes(end));
  if (missing !== undefined) return missing;
  const sorted = probes.toSorted((a, b) => a - b);
  const gaps = sorted.slice(1).map((position, i) => position - sorted[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return Number((sorted[widest] + gaps[widest] / 2).toFixed(3));
}

export function AddProbe(): ReactElement {
  const count = usePipeProblem((problem) => problem.scenario.probes.length);
  return (
    <button
      disabled={count >= LIMITS.probes}
      onClick={() => changeProbes('', (probes) => [...probes, freePosition(probes)])}
    >
      <Plus aria-hidden /> Add probe
    </button>
  );
}

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  Home: -1,
  End: 1,
};

export function ProbeHandles(): ReactElement {
  const probes = usePipeProblem((problem) => problem.scenario.probes);
  const theme = useTheme();
  const move = (index: number, to: number): void =>
    changeProbes(`probe ${index}`, (all) => all.with(index, Number(Math.max(0, Math.min(1, to)).toFixed(3))));
  const remove = (index: number): void => changeProbes('', (all) => all.toSpliced(index, 1));
  return (
    <>
      {probes.map((position, index) => {
        const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
          if (!currentTarget.hasPointerCapture(pointerId)) return;
          const { left, width } = currentTarget.closest('.pipe-bore')!.getBoundingClientRect();
          move(index, (clientX - left) / width);
        };
        const onKeyDown = (event: KeyboardEvent): void => {
          if (event.key in KEY_STEPS) move(index, position + KEY_STEPS[event.key]);
          else if (event.key === 'Delete' || event.key === 'Backspace') remove(index);
          else return;
          event.preventDefault();
        };
        return (
          <div
            key={index}
            className="probe"
            style={{ left: `${100 * position}%`, color: theme.colour(index) }}
          >
            <div className="probe-label" style={{ transform: `translateX(${-100 * position}%)` }}>
              <div
                ref={grip}
                role="slider"
                tabIndex={0}
                aria-label={`Probe ${index + 1}`}
                aria-valuemin={0}
                aria-valuemax={1}
                aria-valuenow={position}
                aria-valuetext={probeName(position)}
                title="Drag along the pipe"
                onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
                onPointerMove={onPointerMove}
                onKeyDown={onKeyDown}
              >
                {probeName(position).replace('x/X = ', '')}
              </div>
              {index > 1 && (
                <IconButton icon={X} label={`Remove probe ${index + 1}`} onClick={() => remove(index)} />
              )}
            </div>
          </div>
        );
      })}
    </>
  );
}
