import type { ComponentProps, ReactElement } from 'react';
import type { Wall } from '../../../physics/walls';
import { withWallOfKind } from '../../../pipe/edits';
import type { Problem } from '../../../pipe/scenario';
import { attempt } from '../../../state/app/notices';
import { editPipe } from '../../../state/scenario/pipe';
import { Quantity } from '../../kit/controls/Quantity';
import { WallSketch } from '../../setup/WallSketch';
import { WallTable } from '../../setup/WallTable';
import { TRACKS } from './tracks';

type End = 'front' | 'rear';
type Parameter = Omit<ComponentProps<typeof Quantity>, 'value' | 'onChange'>;

const flux = { unit: 'W/m²', track: TRACKS.flux };

const KINDS: Record<Wall['kind'], { name: string; parameters: Record<string, Parameter> }> = {
  insulated: { name: 'Insulated', parameters: {} },
  pulse: {
    name: 'Heat pulse',
    parameters: {
      heat: { label: 'Heat', unit: 'J/m²', track: TRACKS.heat },
      duration: { label: 'Pulse duration', unit: 's', track: TRACKS.wallTime },
    },
  },
  constant: { name: 'Constant flux', parameters: { flux: { label: 'Flux', ...flux } } },
  sine: {
    name: 'Sine flux',
    parameters: {
      amplitude: { label: 'Amplitude', ...flux },
      frequency: { label: 'Frequency', unit: 'Hz', track: TRACKS.frequency },
    },
  },
  table: { name: 'Flux table', parameters: {} },
  temperature: {
    name: 'Temperature',
    parameters: {
      rise: { label: 'Rise', unit: 'K', difference: true, track: TRACKS.rise },
      riseTime: { label: 'Rise time', unit: 's', track: TRACKS.wallTime },
    },
  },
};

/** The sliders of a wall; `only` picks one by its key. */
export function WallParameters({
  problem,
  end,
  only,
}: {
  problem: Problem;
  end: End;
  only?: string;
}): ReactElement {
  const wall = problem.scenario[end];
  const parameters = Object.entries(KINDS[wall.kind].parameters).filter(([key]) => !only || key === only);
  return (
    <>
      {parameters.map(([key, { label, ...parameter }]) => (
        <Quantity
          key={`${wall.kind} ${key}`}
          {...parameter}
          label={end === 'rear' ? `Rear ${label.toLowerCase()}` : label}
          value={wall[key as keyof Wall] as unknown as number}
          onChange={(value) =>
            editPipe(`${end} ${key}`, ({ scenario }) => ({ [end]: { ...scenario[end], [key]: value } }))
          }
        />
      ))}
    </>
  );
}

export function WallSection({ problem, end }: { problem: Problem; end: End }): ReactElement {
  const wall = problem.scenario[end];
  const title = end === 'front' ? 'Front wall' : 'Rear wall';
  const choose = (kind: Wall['kind']): void =>
    attempt(editPipe('', (present) => withWallOfKind(present, end, kind)));
  return (
    <section>
      <div className="section-head">
        <h2>{title}</h2>
        <select
          aria-label={title}
          value={wall.kind}
          onChange={({ target }) => choose(target.value as Wall['kind'])}
        >
          {Object.entries(KINDS).map(([kind, { name }]) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <WallParameters problem={problem} end={end} />
      {wall.kind === 'table' && (
        <WallTable wall={wall} onChange={(table) => editPipe('', () => ({ [end]: table }))} />
      )}
      {wall.kind !== 'insulated' && <WallSketch pipe={problem.pipe} end={end} />}
    </section>
  );
}
