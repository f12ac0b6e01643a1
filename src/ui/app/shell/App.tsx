import { type ReactElement, type ReactNode, Suspense, useEffect, useLayoutEffect } from 'react';
import { useAppearance } from '../../../state/app/appearance';
import { openDialog, useDialog } from '../../../state/app/dialog';
import { useDisplay, type View } from '../../../state/app/display';
import { useDrag } from '../../../state/app/drag';
import { usePresentation } from '../../../state/app/presentation';
import { useProgress } from '../../../state/run/results';
import { useChanging, useScenario } from '../../../state/scenario/scenario';
import { Guarded } from '../../kit/controls/Guarded';
import { GuardedDialog } from '../../kit/dialogs/GuardedDialog';
import { PlotlyFailure } from '../../kit/plots/plotly/PlotlyFailure';
import { useApparatus, useApparatusId } from '../apparatus';
import { useShownPlots } from '../presentation/plots';
import { StatusStrip } from '../status/StatusStrip';
import { ApparatusSwitch } from './ApparatusSwitch';
import { DIALOGS } from './dialogs';
import { EmbedHeader } from './EmbedHeader';
import { Handout } from './Handout';
import { Header } from './Header';
import { Introduction } from './Introduction';
import { RunProgress } from './RunProgress';
import { Sheet } from './Sheet';
import { SHARED_VIEWS, VIEW_PAGES } from './views';

function Main({ children }: { children: ReactNode }): ReactElement {
  const isWorking = useProgress(({ status }) => status === 'working');
  const isStale = useProgress(({ isStale }) => isStale);
  const isChanging = useChanging();
  const isDraft = useDrag(({ isMoving }) => isMoving);
  // Reading a size lays the page out now, while it waits for the solver or for a frame, and not within that frame.
  useLayoutEffect(() => {
    if (!isChanging && !isDraft) void document.body.offsetHeight;
  }, [isWorking, isChanging, isDraft]);
  return (
    <main className="main" aria-busy={isWorking || isChanging || isDraft} data-stale={isStale || undefined}>
      {children}
    </main>
  );
}

function Controls({ focused }: { focused: boolean }): ReactElement {
  const { Sidebar, ChosenControls, QuickControl } = useApparatus();
  const compact = useAppearance(({ compact }) => compact);
  if (focused) return <ChosenControls />;
  return compact ? (
    <Sheet quick={<QuickControl />}>
      <ApparatusSwitch />
      <Sidebar />
    </Sheet>
  ) : (
    <div className="side">
      <ApparatusSwitch />
      <Sidebar />
    </div>
  );
}

function OpenDialog(): ReactElement | null {
  const { open } = useDialog();
  if (!open) return null;
  const Content = DIALOGS[open];
  const close = (): void => {
    if (useDialog.getState().open === open) openDialog(undefined);
  };
  return (
    <GuardedDialog resetKey={open} onClose={close}>
      <Content onClose={close} />
    </GuardedDialog>
  );
}

/** The tab's title waits until a slider is let go, since the browser redraws its own frame for it. */
function TabTitle({ view }: { view: View }): null {
  const title = useScenario(({ problem }) => problem.scenario.title);
  const isHeld = useDrag(({ isHeld }) => isHeld);
  useEffect(() => {
    if (!isHeld)
      document.title = [title.slice(0, 100), VIEW_PAGES[view].label, 'Piston Lab']
        .filter(Boolean)
        .join(' · ');
  }, [title, view, isHeld]);
  return null;
}

export function App(): ReactElement {
  const view = useDisplay(({ view }) => view);
  const apparatus = useApparatusId();
  const { views } = useApparatus();
  const Page = { ...views, ...SHARED_VIEWS }[view];
  const { sidebar } = VIEW_PAGES[view];
  const embedded = useAppearance(({ embedded }) => embedded);
  const focused = useAppearance(({ presenting }) => presenting) || embedded;
  const printing = useAppearance(({ printing }) => printing);
  const plots = useShownPlots();
  const offersDisplay = usePresentation(({ controls }) => controls.includes('display'));
  return (
    <div
      className={focused ? 'app focused' : 'app'}
      data-apparatus={apparatus}
      data-view={view}
      data-shows={[...plots, offersDisplay ? 'display' : ''].join(' ')}
    >
      {embedded ? <EmbedHeader /> : <Header />}
      {printing && <Handout />}
      <div className="workspace">
        <Main>
          {!focused && (view === 'explore' || view === 'compare') && <Introduction />}
          <Guarded key={apparatus} what="The status" resetKey={view}>
            <StatusStrip />
          </Guarded>
          <Guarded what="This view" resetKey={`${apparatus} ${view}`}>
            <Suspense
              fallback={
                <p className="placeholder" aria-busy>
                  Loading…
                </p>
              }
            >
              <Page />
            </Suspense>
          </Guarded>
          <RunProgress />
          <PlotlyFailure />
        </Main>
        {sidebar && (
          <Guarded what="The controls" resetKey={apparatus}>
            <Controls focused={focused} />
          </Guarded>
        )}
      </div>
      <OpenDialog key={apparatus} />
      <TabTitle view={view} />
    </div>
  );
}
