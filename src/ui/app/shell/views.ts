import type { View } from '../../../state/app/display';
import { lazyComponent } from '../../kit/controls/lazyComponent';

export const VIEW_PAGES: Record<View, { label: string; sidebar: boolean }> = {
  explore: { label: 'Explore', sidebar: true },
  compare: { label: 'Compare', sidebar: true },
  numerics: { label: 'Numerics', sidebar: true },
  fluid: { label: 'Fluid', sidebar: true },
  paper: { label: 'Paper', sidebar: true },
  lessons: { label: 'Lessons', sidebar: false },
};

/** The views that belong to no one apparatus. Each is fetched when it is first opened. */
export const SHARED_VIEWS = {
  fluid: lazyComponent(() => import('../../fluid/FluidView')),
  paper: lazyComponent(() => import('../../teaching/paper/PaperView')),
  lessons: lazyComponent(() => import('../../teaching/lessons/LessonsView')),
};
