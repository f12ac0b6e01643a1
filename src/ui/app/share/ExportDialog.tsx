import { type ReactElement, type ReactNode, use, useEffect, useMemo, useRef, useState } from 'react';
import { thinned } from '../../../io/runTables';
import { messageOf } from '../../../physics/errors';
import { formatNumber, formatQuantity } from '../../../physics/format';
import { frameIndexAt } from '../../../pipe/recording/recording';
import { useDisplay } from '../../../state/app/display';
import { awaitChecks } from '../../../state/run/checks';
import { cursorTime, sweepSeconds, usePlayback } from '../../../state/run/playback';
import { type Run, runName, useProgress, useResults } from '../../../state/run/results';
import { useScenario } from '../../../state/scenario/scenario';
import { download } from '../../kit/controls/download';
import { Dialog, type DialogProps } from '../../kit/dialogs/Dialog';
import { type Errand, fileTitle, saveCells, saveProbes, saveScenario } from '../../pipe/export/files';
import { recordVideo, videoFormat } from '../../pipe/export/recordVideo';
import { sceneOf } from '../../pipe/export/videoScene';
import { useFieldScale, useRunAxes } from '../../pipe/figures/useRunAxes';
import './share.css';

const VIDEO_FORMAT = videoFormat().catch(() => undefined);

interface OfferProps {
  name: string;
  format: string;
  disabled?: boolean;
  save(errand: Errand): Promise<void> | void;
  children: ReactNode;
}

/** One file to save. Closing the dialog cancels it. */
function Offer({ name, format, disabled, save, children }: OfferProps): ReactElement {
  const [{ share, error }, setState] = useState<{ share?: number; error?: string }>({});
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);
  const isWorking = share !== undefined;
  const start = async (): Promise<void> => {
    const { signal } = (controller.current = new AbortController());
    setState({ share: 0 });
    try {
      await save({ signal, onProgress: (share) => setState({ share }) });
      setState({});
    } catch (error) {
      setState({ error: messageOf(error) });
    }
  };
  return (
    <li>
      <div>
        <b>{name}</b>
        {isWorking ? (
          <progress aria-label={`Saving: ${name}`} value={share} />
        ) : (
          <div className="muted">{children}</div>
        )}
        {error && <div className="field-error" role="alert">{`Not saved: ${error}`}</div>}
      </div>
      <button
        aria-label={isWorking ? `Cancel: ${name}` : `Save ${format}: ${name}`}
        disabled={disabled && !isWorking}
        onClick={() => (isWorking ? controller.current?.abort() : void start())}
      >
        {isWorking ? 'Cancel' : `Save ${format}`}
      </button>
    </li>
  );
}

function RunOffers({ run, runs }: { run: Run; runs: Run[] }): ReactElement {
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
  const saveVideo = async (errand: Errand): Promise<void> => {
    await awaitChecks([run], errand.signal);
    const scene = await sceneOf({ run, runs: peers, ghost, scale, axes, zoom });
    const file = await recordVideo(scene, video!, window, seconds, errand);
    if (file) download(file, fileTitle(scenario, runName(run), field), video!.extension);
  };
  return (
    <>
      <Offer
        name="Probes"
        format="CSV"
        disabled={disabled}
        save={(errand) => saveProbes(run, frames, errand)}
      >
        Each probe at {span(frames.length)}.
      </Offer>
      <Offer
        name="Profile"
        format="CSV"
        disabled={disabled}
        save={(errand) => saveCells(run, profiles, 'profile', errand)}
      >
        Every cell at {profiles.map(({ time }) => formatQuantity(time, 's', 4)).join(', ')}.
      </Offer>
      <Offer
        name="Whole field"
        format="CSV"
        disabled={disabled}
        save={(errand) => saveCells(run, frames, 'field', errand)}
      >
        Every cell at {span(thinned(frames, pipe.cells).length)}.
      </Offer>
      <Offer
        name="Video"
        format={video?.extension.toUpperCase() ?? 'video'}
        disabled={disabled || !video}
        save={saveVideo}
      >
        {video
          ? `One sweep at the playback speed. It lasts ${Math.round(seconds)} s.`
          : `This browser cannot encode video${isSecureContext ? '' : ' on a page that is not served over HTTPS'}.`}
      </Offer>
    </>
  );
}

export default function ExportDialog({ onClose }: DialogProps): ReactElement {
  const scenario = useScenario(({ problem }) => problem.scenario);
  const all = useResults(({ runs }) => runs);
  const isWorking = useProgress(({ status }) => status === 'working');
  const runs = useMemo(() => all.filter(({ frames }) => frames.length > 0), [all]);
  const [chosen, setChosen] = useState('');
  const run = runs.find((one) => runName(one) === chosen) ?? runs.at(0);
  // The profile is the one on screen, so the cursor waits.
  useEffect(() => {
    const { playing } = usePlayback.getState();
    usePlayback.setState({ playing: false });
    return () => usePlayback.setState({ playing });
  }, []);
  return (
    <Dialog title="Export" onClose={onClose}>
      {run && runs.length > 1 && (
        <label className="row export-run">
          Run
          <select value={runName(run)} onChange={({ target }) => setChosen(target.value)}>
            {runs.map((one) => (
              <option key={runName(one)}>{runName(one)}</option>
            ))}
          </select>
        </label>
      )}
      <ul className="offers">
        {run && <RunOffers run={run} runs={runs} />}
        <Offer name="Scenario" format="JSON" save={({ signal }) => saveScenario(scenario, signal)}>
          To open here again, or to run on the command line.
        </Offer>
      </ul>
      <p className="muted export-note" role="status">
        {isWorking
          ? 'The run is still being computed.'
          : run
            ? 'Tables are in SI units at full precision, and follow the zoom in time. Tables, pictures and videos carry the verdict, and may wait a moment for it.'
            : 'There is no run in this view. Explore and Compare offer tables and a video.'}{' '}
        For a picture, use the PNG or SVG button on any plot.
      </p>
    </Dialog>
  );
}
