export { ChamberPanelView } from './ChamberPanelView';
export { ChamberPassage } from './ChamberPassage';
