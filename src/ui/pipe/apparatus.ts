import type { ApparatusUi } from '../kit/apparatusUi';
import { lazyComponent } from '../kit/controls/lazyComponent';
import ExploreView from './explore/ExploreView';
import { ChosenControls, CONTROL_NAMES } from './sidebar/ChosenControls';
import { QuickControl } from './sidebar/QuickControl';
import { Sidebar } from './sidebar/Sidebar';
import { whatHappened } from './status/whatHappened';
import { Why } from './status/Why';

/** The app opens on the pipe, so its first screen comes with the page. The rest is fetched when it is first shown. */
export const PIPE_UI: ApparatusUi = {
  views: {
    explore: ExploreView,
    compare: lazyComponent(() => import('./compare/CompareView')),
    numerics: lazyComponent(() => import('./numerics/NumericsView')),
  },
  Sidebar,
  QuickControl,
  ChosenControls,
  controlNames: CONTROL_NAMES,
  whatHappened,
  Why,
  RunOffers: lazyComponent(() => import('./export/RunOffers')),
};
