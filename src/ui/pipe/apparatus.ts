import type { Inspection } from '../../pipe/analysis/inspect';
import { INTRODUCTIONS } from '../../pipe/introductions';
import { toggleGhost } from '../../state/run/liveRunner';
import { type Run, useResults } from '../../state/run/results';
import type { ApparatusUi } from '../kit/apparatusUi';
import { lazyComponent } from '../kit/controls/lazyComponent';
import ExploreView from './explore/ExploreView';
import { ChosenControls, CONTROL_NAMES } from './sidebar/ChosenControls';
import { QuickControl } from './sidebar/QuickControl';
import { Sidebar } from './sidebar/Sidebar';
import { whatHappened } from './status/whatHappened';
import { Why } from './status/Why';

const PLOT_NAMES = { spacetime: 'Space and time', profiles: 'Profiles', probes: 'Probes' };

/** The app opens on the pipe, so its first screen comes with the page. The rest is fetched when it is first shown. */
export const PIPE_UI: ApparatusUi<Run, Inspection> = {
  views: {
    explore: ExploreView,
    compare: lazyComponent(() => import('./compare/CompareView')),
    numerics: lazyComponent(() => import('./numerics/NumericsView')),
  },
  Sidebar,
  QuickControl,
  ChosenControls,
  controlNames: CONTROL_NAMES,
  plots: {
    explore: {
      names: { pipe: 'Pipe', ...PLOT_NAMES },
      sets: [
        ['pipe', 'spacetime', 'profiles'],
        ['pipe', 'probes'],
      ],
    },
    compare: {
      names: PLOT_NAMES,
      sets: [
        ['profiles', 'probes'],
        ['spacetime', 'profiles'],
      ],
    },
  },
  introductions: INTRODUCTIONS,
  useResults,
  useInspection: () => useResults(({ inspection }) => inspection),
  toggleGhost,
  whatHappened,
  Why,
  errors: {
    heading: 'Error in mid-pipe',
    method:
      'Errors are taken at the middle of the pipe: the largest gap over the run, in temperature or pressure, as a share of that curve’s peak. A linear method is held against the exact solution, and a nonlinear one against a finer run of itself.',
  },
  runExports: {
    hasData: ({ frames }) => frames.length > 0,
    RunOffers: lazyComponent(() => import('./export/RunOffers')),
  },
};
