import { type ComponentType, lazy } from 'react';
import type { View } from '../../../state/app/display';
import ExploreView from '../../pipe/explore/ExploreView';

/** All but the first are fetched when they are first opened. */
export const VIEW_PAGES: Record<View, { label: string; Page: ComponentType; sidebar: boolean }> = {
  explore: { label: 'Explore', Page: ExploreView, sidebar: true },
  compare: { label: 'Compare', Page: lazy(() => import('../../pipe/compare/CompareView')), sidebar: true },
  numerics: {
    label: 'Numerics',
    Page: lazy(() => import('../../pipe/numerics/NumericsView')),
    sidebar: true,
  },
  fluid: { label: 'Fluid', Page: lazy(() => import('../../fluid/FluidView')), sidebar: true },
  paper: { label: 'Paper', Page: lazy(() => import('../../teaching/paper/PaperView')), sidebar: true },
  lessons: {
    label: 'Lessons',
    Page: lazy(() => import('../../teaching/lessons/LessonsView')),
    sidebar: false,
  },
};
