import '@fontsource-variable/inter/wght.css';
import './base.css';
import './kit/controls/controls.css';
import './pipe/figures/run.css';
import './app/shell/shell.css';
import './app/presentation/presentation.css';
import './app/shell/compact.css';
import './app/shell/print.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followMedium, useAppearance } from '../state/app/appearance';
import { startPresentation } from '../state/app/presentation';
import { startRunner } from '../state/run/liveRunner';
import { startClock } from '../state/run/playback';
import { followPresses } from '../state/scenario/gesture';
import { followAddress } from '../state/session/address';
import { keepGhost } from '../state/session/keptGhost';
import { saveForOffline } from '../state/session/offline';
import { listenForKeys } from './app/presentation/keys';
import { App } from './app/shell/App';
import { onFontLoaded } from './kit/controls/fonts';
import { Guarded } from './kit/controls/Guarded';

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
  onFontLoaded(() => useAppearance.setState({}));

  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <Guarded what="The page">
        <App />
      </Guarded>
    </StrictMode>,
  );
}

// A page without an origin can start no worker, which index.html explains.
if (self.origin !== 'null') {
  followMedium();
  startPresentation();
  void followAddress().finally(start);
}
