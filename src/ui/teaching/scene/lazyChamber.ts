import { lazyComponent } from '../../kit/controls/lazyComponent';

const load = (): Promise<typeof import('./chamber/chamberScene')> => import('./chamber/chamberScene');

/** All that a scene needs of the chamber's code, fetched when a step in the chamber is first shown. */
export const ChamberPanelView = lazyComponent(async () => ({ default: (await load()).ChamberPanelView }));
export const ChamberPassage = lazyComponent(async () => ({ default: (await load()).ChamberPassage }));
