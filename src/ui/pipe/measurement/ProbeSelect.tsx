import type { ReactElement } from 'react';
import type { MeasuredSeries } from '../../../io/measurement';
import { excerpt } from '../../../io/read/readContext';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { placed, positionOf } from '../../../state/session/imports';
import { probeName } from '../figures/names';

/** Chooses the probe that a measured series is compared with. */
export function ProbeSelect({
  series,
  onChange,
}: {
  series: MeasuredSeries;
  onChange(series: MeasuredSeries): void;
}): ReactElement {
  const scenario = usePipeProblem((problem) => problem.scenario);
  const position = positionOf(series, scenario);
  const positions = [...new Set([0, 1, ...scenario.probes, position ?? 0])].sort((a, b) => a - b);
  const isOutside = position === undefined && series.distance !== undefined;
  return (
    <select
      aria-label={`Probe for ${excerpt(series.name)}`}
      value={position ?? ''}
      onChange={({ target }) => onChange(placed(series, target.value ? Number(target.value) : undefined))}
    >
      {positions.map((value) => (
        <option key={value} value={value}>
          {probeName(value)}
        </option>
      ))}
      <option value="">{isOutside ? 'Outside the pipe' : 'Not shown'}</option>
    </select>
  );
}
