import '@fontsource-variable/inter/wght.css';
import './base.css';
import './controls/controls.css';
import './run/run.css';
import './shell/shell.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { useAppearance } from '../state/appearance';
import { startClock } from '../state/playback';
import { startRunner } from '../state/runner';
import { Guarded } from './controls/Guarded';
import { App } from './shell/App';

startRunner();
startClock();
// A canvas does not repaint by itself when its font arrives.
document.fonts.addEventListener('loadingdone', () => useAppearance.setState({}));

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Guarded what="The page">
      <App />
    </Guarded>
  </StrictMode>,
);
