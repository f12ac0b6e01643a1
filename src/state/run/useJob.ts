import { useEffect, useRef, useState } from 'react';
import { runJob } from '../../worker/pool';
import type { JobInput, JobName, JobOutput } from '../../worker/protocol';

/** A job this young is left to finish, so that a chart follows a drag instead of waiting for its end. */
const GRACE_MS = 60;

export interface JobState<Output> {
  /** The newest result, which stays while the next one is computed. */
  output?: Output;
  error?: string;
  pending: boolean;
  progress: number;
}

/** Runs a job in a worker whenever `input` changes identity (so memoise it). The newest input wins. */
export function useJob<Name extends JobName>(name: Name, input: JobInput<Name>): JobState<JobOutput<Name>> {
  const [state, setState] = useState<JobState<JobOutput<Name>> & { input?: unknown }>({
    pending: true,
    progress: 0,
  });
  const order = useRef({ started: 0, shown: 0 });
  useEffect(() => {
    const controller = new AbortController();
    const ticket = ++order.current.started;
    const began = performance.now();
    let reported = began;
    void runJob(name, input, {
      signal: controller.signal,
      onChunk({ done, output, failure, progress }) {
        if (ticket < order.current.shown || (!done && performance.now() - reported < 150)) return;
        reported = performance.now();
        order.current.shown = ticket;
        if (done) setState({ input, output, error: failure?.message, pending: false, progress });
        else
          setState((before) => ({
            ...before,
            input,
            output: output ?? before.output,
            pending: true,
            progress,
          }));
      },
    });
    return () => void setTimeout(() => controller.abort(), Math.max(0, began + GRACE_MS - performance.now()));
  }, [name, input]);
  return { ...state, pending: state.pending || state.input !== input };
}
