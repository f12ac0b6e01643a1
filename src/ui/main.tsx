import '@fontsource-variable/inter/wght.css';
import './base.css';
import './controls/controls.css';
import './run/run.css';
import './shell/shell.css';
import './hall/hall.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from '../state/address';
import { useAppearance } from '../state/appearance';
import { followPresses } from '../state/gesture';
import { keepGhost } from '../state/keptGhost';
import { saveForOffline } from '../state/offline';
import { startClock } from '../state/playback';
import { startRunner } from '../state/runner';
import { startStage } from '../state/stage';
import { Guarded } from './controls/Guarded';
import { listenForKeys } from './hall/keys';
import { App } from './shell/App';

function start(): void {
  startRunner();
  startClock();
  listenForKeys();
  followPresses();
  if (!useAppearance.getState().embedded) {
    keepGhost();
    if (import.meta.env.PROD) saveForOffline();
  }
  // A canvas does not repaint by itself when its font arrives.
  document.fonts.addEventListener('loadingdone', () => useAppearance.setState({}));

  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <Guarded what="The page">
        <App />
      </Guarded>
    </StrictMode>,
  );
}

startStage();
void followAddress().finally(start);
