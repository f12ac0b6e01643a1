import { TriangleAlert, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Inspection } from '../../analysis/inspect';
import { isNamed } from '../../physics/fluid';
import { safeCourant } from '../../scenario/edits';
import { METHODS } from '../../solver/methods';
import { hasRealFluid, nameTheFluid, tightestLimit } from '../../state/actions';
import { useDisplay } from '../../state/display';
import { attempt, notify, useNotices } from '../../state/notices';
import { methodsInView } from '../../state/plan';
import { type Run, useResults } from '../../state/results';
import { editScenario, useScenario } from '../../state/scenario';
import { IconButton } from '../controls/IconButton';
import { runName } from '../run/names';
import { Cure } from '../run/WallNotes';

function Banner({
  headline,
  message,
  children,
}: {
  headline?: string;
  message: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="banner" role="alert">
      <TriangleAlert aria-hidden />
      <p>
        {headline && <b>{headline}. </b>}
        {message}
      </p>
      {children}
    </div>
  );
}

function StableFix({ limits }: { limits: Inspection['courantLimit'] }): ReactElement {
  const scenario = useScenario(({ problem }) => problem.scenario);
  const view = useDisplay(({ view }) => view);
  const courant = safeCourant(tightestLimit(limits, methodsInView(scenario, view)));
  if (!Number.isFinite(courant)) return <></>;
  return (
    <button
      onClick={() => attempt(editScenario('', ({ scenario }) => ({ grid: { ...scenario.grid, courant } })))}
    >
      Use {courant}
    </button>
  );
}

function RunBanner({ run }: { run: Run }): ReactElement | null {
  const { failure, caveat, method, problem } = run;
  if (!failure) return caveat ? <Banner message={caveat} /> : null;
  const needsName = !METHODS[method].linear && !isNamed(problem.scenario.fluid) && hasRealFluid();
  return (
    <Banner
      headline={`${runName(run)} ${failure.time === undefined ? 'cannot run' : 'stopped'}`}
      message={failure.message}
    >
      {needsName && <button onClick={() => attempt(nameTheFluid())}>Use the real fluid</button>}
    </Banner>
  );
}

/** What concerns the whole run, and what the app did or could not do. */
export function Banners(): ReactElement {
  const { inspection, runs } = useResults();
  const notices = useNotices();
  // Beside a nonlinear run the linear model's failure is on show, and needs no warning.
  const showsTruth = runs.some(({ method, failure }) => !METHODS[method].linear && !failure);
  const warnings =
    inspection?.warnings.filter(
      ({ level, code }) => level === 'banner' && !(code === 'nonlinear' && showsTruth),
    ) ?? [];
  return (
    <>
      {Object.entries(notices).map(
        ([topic, message]) =>
          message && (
            <Banner key={topic} message={message}>
              <IconButton icon={X} label="Dismiss" onClick={() => notify(topic, undefined)} />
            </Banner>
          ),
      )}
      {warnings.map((warning) => (
        <Banner key={warning.code} headline={warning.headline} message={warning.message}>
          {warning.code === 'unstable' ? (
            <StableFix limits={inspection!.courantLimit} />
          ) : (
            <Cure warning={warning} />
          )}
        </Banner>
      ))}
      {runs.map((run) => (
        <RunBanner key={runName(run)} run={run} />
      ))}
    </>
  );
}
