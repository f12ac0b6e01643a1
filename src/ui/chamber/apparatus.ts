import type { ApparatusUi } from '../kit/apparatusUi';
import { lazyComponent } from '../kit/controls/lazyComponent';
import ExploreView from './explore/ExploreView';
import { ChosenControls, CONTROL_NAMES } from './sidebar/ChosenControls';
import { QuickControl } from './sidebar/QuickControl';
import { Sidebar } from './sidebar/Sidebar';

/** The chamber's first screen comes in one piece. The rest is fetched when it is first shown. */
export const CHAMBER_UI: ApparatusUi = {
  views: {
    explore: ExploreView,
    compare: lazyComponent(() => import('./compare/CompareView')),
    numerics: lazyComponent(() => import('./numerics/NumericsView')),
  },
  Sidebar,
  QuickControl,
  ChosenControls,
  controlNames: CONTROL_NAMES,
  whatHappened: () => '',
  Why: () => null,
  RunOffers: () => null,
};
