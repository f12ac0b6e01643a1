import type { ChamberInspection } from '../../chamber/analysis/inspect';
import { CHAMBER_PRESETS } from '../../chamber/presets';
import { startChamberRunner, toggleChamberGhost } from '../../state/chamber/liveRunner';
import { type ChamberRun, useChamberResults } from '../../state/chamber/results';
import { followShownField } from '../../state/chamber/shownField';
import type { ApparatusUi } from '../kit/apparatusUi';
import { lazyComponent } from '../kit/controls/lazyComponent';
import ExploreView from './explore/ExploreView';
import { flowPlotOffers } from './flow/plotOffers';
import { ChosenControls, CONTROL_NAMES } from './sidebar/ChosenControls';
import { QuickControl } from './sidebar/QuickControl';
import { Sidebar } from './sidebar/Sidebar';
import { useInspection } from './status/useInspection';
import { whatHappened } from './status/whatHappened';
import { Why } from './status/Why';

startChamberRunner();
followShownField();

/** The chamber's first screen comes in one piece. The rest is fetched when it is first shown. */
export const CHAMBER_UI: ApparatusUi<ChamberRun, ChamberInspection> = {
  views: {
    explore: ExploreView,
    compare: lazyComponent(() => import('./compare/CompareView')),
    numerics: lazyComponent(() => import('./numerics/NumericsView')),
  },
  Sidebar,
  QuickControl,
  ChosenControls,
  controlNames: CONTROL_NAMES,
  // The plots go by the pipe's names in an address, so that a choice serves both.
  get plots(): ApparatusUi['plots'] {
    return {
      explore: {
        names: { pipe: 'Chamber', spacetime: 'Space and time', profiles: 'Profile', probes: 'Probes' },
        fixed: 'pipe',
        sets: [['pipe', 'profiles', 'probes'], ['pipe'], ['pipe', 'spacetime', 'profiles']],
      },
      compare: {
        names: { pipe: 'Chamber', spacetime: 'Differences and profile', probes: 'Probes' },
        fixed: 'pipe',
        sets: [['pipe'], ['pipe', 'spacetime']],
      },
      ...flowPlotOffers(),
    };
  },
  introductions: Object.fromEntries(
    Object.entries(CHAMBER_PRESETS).map(([id, { introduction }]) => [id, introduction]),
  ),
  useResults: useChamberResults,
  useInspection,
  toggleGhost: toggleChamberGhost,
  whatHappened,
  Why,
  errors: {
    heading: 'Error over the field',
    method:
      'Errors are taken over the whole chamber: the largest root-mean-square gap over the run, in temperature or pressure, as a share of that field’s largest root mean square. A method is held against the exact solution where there is one, and otherwise against itself on other grids. A flow’s pattern is its temperature less the mean.',
  },
  runExports: {
    hasData: ({ history }) => history.times.length > 0,
    RunOffers: lazyComponent(() => import('./export/RunOffers')),
  },
};
