import { type ReactElement, useMemo } from 'react';
import { thinned } from '../../../io/runTables';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { frameIndexAt } from '../../../pipe/recording/recording';
import { useDisplay } from '../../../state/app/display';
import { awaitChecks } from '../../../state/run/checks';
import { keep } from '../../../state/run/loans';
import { cursorTime } from '../../../state/run/playback';
import { type Run, useProgress, useResults } from '../../../state/run/results';
import { ExportOffer } from '../../kit/dialogs/ExportOffer';
import { fileTitle } from '../../kit/export/files';
import type { Scene } from '../../kit/export/videoFrame';
import { VideoOffer } from '../../kit/export/VideoOffer';
import { useFieldScale, useRunAxes } from '../figures/useRunAxes';
import { saveCells, saveProbes } from './files';
import { sceneOf } from './videoScene';

export default function RunOffers({ run, runs }: { run: Run; runs: Run[] }): ReactElement {
  const { field, zoom, extraTimes } = useDisplay();
  const ghost = useResults(({ ghost }) => ghost);
  const disabled = useProgress(({ status }) => status === 'working');
  const peers = useMemo(
    () => [run, ...runs.filter((other) => other !== run && !other.variant && !run.variant)],
    [run, runs],
  );
  const scale = useFieldScale(peers, field);
  const axes = useRunAxes(run);
  const { window } = axes;
  const { pipe } = run.problem;
  const nearest = (time: number): number => frameIndexAt(run.frames, time);
  const frames = run.frames.slice(nearest(window.from), nearest(window.to) + 1);
  const profiles = [...new Set([cursorTime(), ...extraTimes].map(nearest))]
    .sort((a, b) => a - b)
    .map((index) => run.frames[index]);
  const [from, to] = [frames[0], frames.at(-1)!].map(({ time }) => formatQuantity(time, 's'));
  const span = (count: number): string => `${formatNumber(count, 4)} times from ${from} to ${to}`;
  const scene = async (signal: AbortSignal): Promise<Scene> => {
    const subject = { run: keep(run), runs: peers.map(keep), ghost, scale, axes, zoom };
    await awaitChecks([run], signal);
    return sceneOf(subject);
  };
  return (
    <>
      <ExportOffer
        name="Probes"
        format="CSV"
        disabled={disabled}
        save={(task) => saveProbes(keep(run), frames, task)}
      >
        Each probe at {span(frames.length)}.
      </ExportOffer>
      <ExportOffer
        name="Profile"
        format="CSV"
        disabled={disabled}
        save={(task) => saveCells(keep(run), profiles, 'profile', task)}
      >
        Every cell at {profiles.map(({ time }) => formatQuantity(time, 's', 4)).join(', ')}.
      </ExportOffer>
      <ExportOffer
        name="Whole field"
        format="CSV"
        disabled={disabled}
        save={(task) => saveCells(keep(run), frames, 'field', task)}
      >
        Every cell at {span(thinned(frames, pipe.cells).length)}.
      </ExportOffer>
      <VideoOffer title={fileTitle(run, field)} window={window} disabled={disabled} scene={scene} />
    </>
  );
}
