import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { samePhysics } from '../../scenario/samePhysics';
import type { Verdict } from '../../verdict/verdict';
import type { Chunk } from '../../worker/protocol';
import type { AnyMethodId, AnyScenario } from '../scenario/apparatus';

/** Checking starts once editing has paused for this long. */
export const PAUSE_MS = 450;
/** It then gives way to other work, but no longer than this: a long run is by then well under way. */
export const PATIENCE_MS = 3000;
const POLL_MS = 50;
/** Finished checks are kept, so that Undo or a change of view brings its verdict at once. */
const KEPT = 40;

export type AnyVerdict = Verdict<AnyScenario, string>;

/** What a verdict is about. */
export interface Subject {
  scenario: AnyScenario;
  method: AnyMethodId;
}

/** A verdict as far as it has got. One that is done has a verdict or a failure. */
export interface Check extends Subject {
  done: boolean;
  verdict?: AnyVerdict;
  failure?: string;
}

export interface CheckerTools {
  /** Streams one subject's verdict. It reports nothing once aborted. */
  run(subject: Subject, signal: AbortSignal, onChunk: (chunk: Chunk<AnyVerdict | undefined>) => void): void;
  /** Whether pictures are being computed. */
  isBusy(): boolean;
}

export interface Checker {
  useChecks: UseBoundStore<StoreApi<{ checks: Check[] }>>;
  /** Says what is on screen. Work on anything else stops, and these are checked in turn after a pause. */
  watch(subjects: Subject[]): void;
  /** Checks these ahead of the rest and without a pause. Resolves when they are done, or on abort. */
  demand(subjects: Subject[], signal: AbortSignal): Promise<void>;
}

const same = (a: Subject, b: Subject): boolean =>
  a.method === b.method && samePhysics(a.scenario, b.scenario);

/** The only way to a verdict, so that none is shown for another scenario or method. */
export function checkOf(checks: Check[], subject: Subject): Check | undefined {
  return checks.find((check) => same(check, subject));
}

/** Computes verdicts one at a time. */
export function createChecker({ run, isBusy }: CheckerTools): Checker {
  const useChecks = create<{ checks: Check[] }>(() => ({ checks: [] }));
  const demands = new Set<Subject[]>();
  let watched: Subject[] = [];
  let watchedSince = 0;
  let running: { subject: Subject; controller: AbortController } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isOpen = (subject: Subject): boolean => !checkOf(useChecks.getState().checks, subject)?.done;

  function record(subject: Subject, check: Check | undefined): void {
    const others = useChecks.getState().checks.filter((other) => !same(other, subject));
    useChecks.setState({ checks: check ? [check, ...others].slice(0, KEPT) : others });
  }

  function start(subject: Subject): void {
    running = { subject, controller: new AbortController() };
    run(subject, running.controller.signal, ({ done, output, failure }) => {
      if (!done && !output) return;
      const known = checkOf(useChecks.getState().checks, subject)?.verdict;
      if (!done && JSON.stringify(output) === JSON.stringify(known)) return;
      if (done) running = undefined;
      record(subject, { ...subject, done, verdict: failure ? undefined : output, failure: failure?.message });
      if (done) proceed();
    });
  }

  function proceed(): void {
    clearTimeout(timer);
    const demanded = [...demands].flat();
    if (running) {
      const { subject, controller } = running;
      if ([...demanded, ...watched].some((other) => same(other, subject))) return;
      controller.abort();
      running = undefined;
      record(subject, undefined);
    }
    const next = [...demanded, ...watched].find(isOpen);
    if (!next) return;
    const waited = performance.now() - watchedSince;
    if (demanded.includes(next) || waited >= (isBusy() ? PATIENCE_MS : PAUSE_MS)) start(next);
    else timer = setTimeout(proceed, Math.max(POLL_MS, PAUSE_MS - waited));
  }

  return {
    useChecks,
    watch(subjects) {
      watched = subjects;
      watchedSince = performance.now();
      proceed();
    },
    demand(subjects, signal) {
      if (signal.aborted || !subjects.some(isOpen)) return Promise.resolve();
      return new Promise((resolve) => {
        const end = (): void => {
          unsubscribe();
          signal.removeEventListener('abort', abandon);
          demands.delete(subjects);
          resolve();
        };
        const abandon = (): void => {
          end();
          proceed();
        };
        const unsubscribe = useChecks.subscribe(() => subjects.some(isOpen) || end());
        signal.addEventListener('abort', abandon);
        demands.add(subjects);
        proceed();
      });
    },
  };
}
