import { useEffect, useMemo } from 'react';
import { samePhysics } from '../../../scenario/samePhysics';
import { useDisplay, type View } from '../../../state/app/display';
import { type SceneContent, useSceneContent } from '../../../state/app/sceneContent';
import { checkOf } from '../../../state/run/checker';
import { useChecks, watchChecks } from '../../../state/run/checks';
import { methodsInView } from '../../../state/run/plan';
import { type AnyRun, useProgress } from '../../../state/run/results';
import { verdictOf } from '../../../state/run/verdictText';
import { type AnyScenario, apparatusOf } from '../../../state/scenario/apparatus';
import { useScenario } from '../../../state/scenario/scenario';
import type { AnyInspection, ApparatusUi } from '../../kit/apparatusUi';
import { isBreakdown, type Remark, remarksOf } from './remarks';
import { errorsOf, isTrusted } from './sentences';

/** What the strip says. */
export interface Status {
  /** Undefined on a page with no plots. */
  content: SceneContent | undefined;
  sentence: string;
  /** The time scales that explain the sentence, once it tells of a finished run. */
  scales?: AnyInspection;
  verdict: string;
  standing: 'checking' | 'sound' | 'stated';
  /** The remark that takes the verdict's place. */
  gravest?: Remark;
  remarks: Remark[];
  /** The scenario that the remarks and their fixes are about. */
  scenario: AnyScenario;
  /** Nothing more is about to change. */
  settled: boolean;
}

const WITHOUT_A_RUN: Record<SceneContent, string> = {
  runs: 'Computing…',
  methods: 'This page studies the methods themselves.',
  fluid: 'This page shows the fluid’s properties.',
  question: 'Predict first. What happened, and how far to trust it, come with the answer.',
};

/** Neither a study's variant, nor a reference that a view has brought in by itself. */
function isChosen({ variant, method, problem }: AnyRun): boolean {
  return !variant && problem.scenario.methods.some((id) => id === method);
}

const OUTDATED = 'Computing… The faded plots are of the settings before.';

function useContent(view: View): SceneContent | undefined {
  const ofScene = useSceneContent(({ content }) => content);
  const showsProperties = useDisplay(({ page }) => page.startsWith('properties'));
  if (view === 'paper' || view === 'lessons') return ofScene;
  return view === 'numerics' ? 'methods' : view === 'fluid' && showsProperties ? 'fluid' : 'runs';
}

/** Gathers what is known of the plots on screen, and has their methods checked. */
export function useStatus({ useResults, useInspection, whatHappened, errors }: ApparatusUi): Status {
  const view = useDisplay(({ view }) => view);
  const content = useContent(view);
  const edited = useScenario(({ problem }) => problem.scenario);
  const runs = useResults(({ runs }) => runs);
  const inspection = useInspection();
  const progress = useProgress(({ status }) => status);
  const isStale = useProgress(({ isStale }) => isStale);
  const known = useChecks(({ checks }) => checks);
  const isMeasured = content === 'runs' || content === 'methods';
  const isCancelled = progress === 'cancelled';

  useEffect(() => {
    const wanted = isMeasured && !isCancelled ? methodsInView(edited, view) : [];
    watchChecks(wanted.map((method) => ({ scenario: edited, method })));
  }, [edited, view, isMeasured, isCancelled]);

  // The plots lag behind an edit, and the strip speaks of the plots.
  const run = runs.at(0);
  const scenario = run?.problem.scenario ?? edited;
  const methods = run ? runs.filter(isChosen).map(({ method }) => method) : methodsInView(edited, view);
  const isCurrent = samePhysics(scenario, edited);
  const checks = methods.map((method) =>
    isMeasured && isCurrent ? checkOf(known, { scenario, method }) : undefined,
  );
  const isChecking = isMeasured && !isCancelled && !checks.every((check) => check?.done);
  const isErrorTheSubject = view !== 'explore' && view !== 'fluid';

  const findings = { scenario, methods, checks, inspection, runs };
  const all = remarksOf(findings, isErrorTheSubject);
  const remarks = isMeasured ? all : content === 'question' ? all.filter(isBreakdown) : [];
  const warnings = remarks.filter(({ level }) => level === 'banner');

  const told = useMemo(() => run && whatHappened(run), [run, whatHappened]);
  const isOutdated = isStale && !isCurrent;
  const { label } = apparatusOf(scenario).methods[methods[0]];
  const by = run && methods.length > 1 && run.done && !run.failure ? `${label}: ` : '';
  const verdict =
    methods.length > 1
      ? errorsOf(findings, errors.heading, isCancelled ? 'not checked' : 'being checked')
      : verdictOf(checks[0], isCancelled ? 'Not checked: the run was cancelled.' : 'Checking the result…');
  const subject = methods.length === 1 && content === 'methods' ? `${label}: ` : '';
  const variants = runs.some(({ variant }) => variant) ? ' The variants are not checked.' : '';
  const isSound = warnings.length === 0 && checks.every(isTrusted);
  const happened = isOutdated ? OUTDATED : told && by + told;

  return {
    content,
    sentence: content === 'runs' && happened ? happened : content ? WITHOUT_A_RUN[content] : '',
    scales: content === 'runs' && !isOutdated && run?.done && !run.failure ? inspection : undefined,
    verdict: isMeasured ? subject + verdict + variants : '',
    standing: isChecking ? 'checking' : isSound ? 'sound' : 'stated',
    gravest: isErrorTheSubject ? warnings.find(isBreakdown) : warnings.at(0),
    remarks,
    scenario,
    settled: !isChecking && progress !== 'working',
  };
}
