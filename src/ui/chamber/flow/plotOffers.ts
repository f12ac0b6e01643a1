import { isAcoustic } from '../../../state/chamber/plan';
import { useChamberResults } from '../../../state/chamber/results';
import type { ApparatusUi } from '../../kit/apparatusUi';
import { isEarthAndOrbit } from './earthAndOrbit';
import { openWalls } from './HeatFigures';

/** What a presentation can choose from where the runs on screen have no sound, since other plots then take the same places. */
export function flowPlotOffers(): ApparatusUi['plots'] {
  const { runs } = useChamberResults.getState();
  if (runs.length === 0 || isAcoustic(runs[0].method)) return {};
  const profiles = openWalls(runs[0].problem).length > 0 ? 'Heat from each wall' : 'Profile';
  const warming = 'What warms a probe';
  return {
    explore: {
      names: { pipe: 'Chamber', spacetime: 'Mean temperature', profiles, probes: warming },
      fixed: 'pipe',
      sets: [['pipe', 'profiles', 'probes'], ['pipe'], ['pipe', 'spacetime', 'profiles']],
    },
    ...(isEarthAndOrbit(runs) && {
      compare: {
        names: { pipe: 'Chamber', spacetime: warming, probes: 'Probes' },
        fixed: 'pipe',
        sets: [['pipe'], ['pipe', 'probes']],
      },
    }),
  };
}
