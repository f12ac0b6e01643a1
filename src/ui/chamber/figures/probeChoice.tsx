import { type ReactNode, useState } from 'react';
import type { ChamberRun } from '../../../state/chamber/results';

/** The probe to plot, if there is any, and the menu that chooses among several. */
export function useProbeChoice({ problem }: ChamberRun, label: string): [number | undefined, ReactNode] {
  const { probes } = problem.scenario;
  const [chosen, setChosen] = useState(0);
  const probe = chosen < probes.length ? chosen : 0;
  const menu = probes.length > 1 && (
    <select
      className="probe-select"
      aria-label={label}
      value={probe}
      onChange={({ target }) => setChosen(Number(target.value))}
    >
      {probes.map((_, i) => (
        <option key={i} value={i}>
          Probe {i + 1}
        </option>
      ))}
    </select>
  );
  return [probes.length > 0 ? probe : undefined, menu];
}
