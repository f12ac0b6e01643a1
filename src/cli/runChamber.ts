import { inspectChamber } from '../chamber/analysis/inspect';
import { cellIndex } from '../chamber/chamber';
import { cellCentres, scaleOf, visitTimes } from '../chamber/library';
import { CHAMBER_METHODS } from '../chamber/methods/methods';
import { COMPONENTS } from '../chamber/methods/solver';
import { type ChamberMethodId, type ChamberProblem, chamberProblemOf } from '../chamber/scenario';
import { withoutNoise } from '../scenario/unitTable';
import { chamberVerdict } from './describe';
import { printRun, type Rows, type RunFlags } from './printRun';
import { progressBar, report } from './terminal';

const HEADER = 't_s,x_m,y_m,dT_K,drho_kg_m3,dp_Pa,vx_m_s,vy_m_s\n';

/** With `times`, every cell, a row of the grid at a time; without them, the probes. */
async function* allRows(
  problem: ChamberProblem,
  method: ChamberMethodId,
  times?: number[],
): AsyncGenerator<Rows> {
  const { scenario, chamber } = problem;
  const { cells, rows } = chamber;
  const [x, y] = cellCentres(chamber).map((centres) => Array.from(centres, withoutNoise));
  const scales = COMPONENTS.map((component) => scaleOf(chamber, component));
  const probes = Int32Array.from(scenario.probes, (probe) => cellIndex(chamber, probe));
  const samples = new Float64Array(COMPONENTS.length * probes.length);
  const onProgress = progressBar(CHAMBER_METHODS[method].label);

  for await (const { time, solver } of visitTimes(problem, { method, times, onProgress })) {
    const start = withoutNoise(time);
    const line = (cell: number, valueOf: (component: number) => number): string =>
      `${start},${x[cell % cells]},${y[Math.floor(cell / cells)]},${scales.map((scale, k) => scale * valueOf(k)).join()}\n`;
    const { caveat } = solver;
    if (times) {
      const fields = COMPONENTS.map((component) => solver.read(component));
      for (let first = 0; first < cells * rows; first += cells)
        yield { text: x.map((_, i) => line(first + i, (k) => fields[k][first + i])).join(''), caveat };
    } else {
      solver.sample(probes, samples);
      const lines = Array.from(probes, (cell, i) => line(cell, (k) => samples[k * probes.length + i]));
      yield { text: lines.join(''), caveat };
    }
  }
}

export async function runChamber(
  problem: ChamberProblem,
  method: ChamberMethodId,
  { times, check }: RunFlags,
): Promise<void> {
  await printRun(inspectChamber(problem, [method]).warnings, HEADER, allRows(problem, method, times));
  if (!check) return;
  // The scenario's whole run is measured, or as far as the last of `times` if that is further.
  const duration = Math.max(problem.scenario.duration, ...(times ?? []));
  const { warnings } = await chamberVerdict(
    chamberProblemOf({ ...problem.scenario, duration }, problem.fluid),
    method,
  );
  for (const { code, message } of warnings)
    if (code === 'out-of-range' || code === 'inaccurate') report('warning', message);
}
