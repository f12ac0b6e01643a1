import { type ReactElement, type ReactNode, Suspense } from 'react';
import { useDisplay } from '../../state/display';
import { useProgress } from '../../state/results';
import { Guarded } from '../controls/Guarded';
import { Sidebar } from '../sidebar/Sidebar';
import { Banners } from './Banners';
import { Header } from './Header';
import { RunProgress } from './RunProgress';
import { VIEW_PAGES } from './views';

function Main({ children }: { children: ReactNode }): ReactElement {
  const busy = useProgress(({ status }) => status === 'working');
  return (
    <main className="main" aria-busy={busy}>
      {children}
    </main>
  );
}

export function App(): ReactElement {
  const view = useDisplay(({ view }) => view);
  const { Page, sidebar } = VIEW_PAGES[view];
  return (
    <div className="app">
      <Header />
      <div className="workspace">
        <Main>
          <Banners />
          <Guarded what="This view" resetKey={view}>
            <Suspense fallback={<p className="placeholder">Loading…</p>}>
              <Page />
            </Suspense>
          </Guarded>
          <RunProgress />
        </Main>
        {sidebar && (
          <Guarded what="The controls">
            <Sidebar />
          </Guarded>
        )}
      </div>
    </div>
  );
}
