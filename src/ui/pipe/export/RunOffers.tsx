import { type ReactElement, use, useMemo } from 'react';
import { thinned } from '../../../io/runTables';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { frameIndexAt } from '../../../pipe/recording/recording';
import { useDisplay } from '../../../state/app/display';
import { awaitChecks } from '../../../state/run/checks';
import { cursorTime, sweepSeconds, usePlayback } from '../../../state/run/playback';
import { type Run, runName, useProgress, useResults } from '../../../state/run/results';
import { download } from '../../kit/controls/download';
import { type ExportTask, ExportOffer } from '../../kit/dialogs/ExportOffer';
import { useFieldScale, useRunAxes } from '../figures/useRunAxes';
import { fileTitle, saveCells, saveProbes } from './files';
import { recordVideo, videoFormat } from './recordVideo';
import { sceneOf } from './videoScene';

const VIDEO_FORMAT = videoFormat().catch(() => undefined);

export default function RunOffers({ run, runs }: { run: Run; runs: Run[] }): ReactElement {
  const { field, zoom, extraTimes } = useDisplay();
  const ghost = useResults(({ ghost }) => ghost);
  const disabled = useProgress(({ status }) => status === 'working');
  const speed = usePlayback(({ speed }) => speed);
  const peers = useMemo(
    () => [run, ...runs.filter((other) => other !== run && !other.variant && !run.variant)],
    [run, runs],
  );
  const scale = useFieldScale(peers, field);
  const axes = useRunAxes(run);
  const { window } = axes;
  const { scenario, pipe } = run.problem;
  const nearest = (time: number): number => frameIndexAt(run.frames, time);
  const frames = run.frames.slice(nearest(window.from), nearest(window.to) + 1);
  const profiles = [...new Set([cursorTime(), ...extraTimes].map(nearest))]
    .sort((a, b) => a - b)
    .map((index) => run.frames[index]);
  const [from, to] = [frames[0], frames.at(-1)!].map(({ time }) => formatQuantity(time, 's'));
  const span = (count: number): string => `${formatNumber(count, 4)} times from ${from} to ${to}`;
  const seconds = sweepSeconds(window) / speed;
  const video = use(VIDEO_FORMAT);
  const saveVideo = async (task: ExportTask): Promise<void> => {
    await awaitChecks([run], task.signal);
    const scene = await sceneOf({ run, runs: peers, ghost, scale, axes, zoom });
    const file = await recordVideo(scene, video!, window, seconds, task);
    if (file) download(file, fileTitle(scenario, runName(run), field), video!.extension);
  };
  return (
    <>
      <ExportOffer
        name="Probes"
        format="CSV"
        disabled={disabled}
        save={(task) => saveProbes(run, frames, task)}
      >
        Each probe at {span(frames.length)}.
      </ExportOffer>
      <ExportOffer
        name="Profile"
        format="CSV"
        disabled={disabled}
        save={(task) => saveCells(run, profiles, 'profile', task)}
      >
        Every cell at {profiles.map(({ time }) => formatQuantity(time, 's', 4)).join(', ')}.
      </ExportOffer>
      <ExportOffer
        name="Whole field"
        format="CSV"
        disabled={disabled}
        save={(task) => saveCells(run, frames, 'field', task)}
      >
        Every cell at {span(thinned(frames, pipe.cells).length)}.
      </ExportOffer>
      <ExportOffer
        name="Video"
        format={video?.extension.toUpperCase() ?? 'video'}
        disabled={disabled || !video}
        save={saveVideo}
      >
        {video
          ? `One sweep at the playback speed. It lasts ${Math.round(seconds)} s.`
          : `This browser cannot encode video${isSecureContext ? '' : ' on a page that is not served over HTTPS'}.`}
      </ExportOffer>
    </>
  );
}
