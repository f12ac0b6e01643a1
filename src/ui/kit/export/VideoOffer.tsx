import { type ReactElement, use } from 'react';
import type { TimeWindow } from '../../../scenario/timeWindow';
import { sweepSeconds, usePlayback } from '../../../state/run/playback';
import { download } from '../controls/download';
import { type ExportTask, ExportOffer } from '../dialogs/ExportOffer';
import { recordVideo, videoFormat } from './recordVideo';
import type { Scene } from './videoFrame';

const VIDEO_FORMAT = videoFormat().catch(() => undefined);

interface Props {
  /** The file's name. */
  title: string;
  window: TimeWindow;
  disabled: boolean;
  scene(signal: AbortSignal): Promise<Scene>;
}

/** One sweep of a stretch of time, at the playback speed. */
export function VideoOffer({ title, window, disabled, scene }: Props): ReactElement {
  const seconds = sweepSeconds(window) / usePlayback(({ speed }) => speed);
  const video = use(VIDEO_FORMAT);
  const save = async (task: ExportTask): Promise<void> => {
    const file = await recordVideo(await scene(task.signal), video!, window, seconds, task);
    if (file) download(file, title, video!.extension);
  };
  return (
    <ExportOffer
      name="Video"
      format={video?.extension.toUpperCase() ?? 'video'}
      disabled={disabled || !video}
      save={save}
    >
      {video
        ? `One sweep at the playback speed. It lasts ${Math.round(seconds)} s.`
        : `This browser cannot encode video${isSecureContext ? '' : ' on a page that is not served over HTTPS'}.`}
    </ExportOffer>
  );
}
