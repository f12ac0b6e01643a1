import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import { timeAt, type TimeWindow } from '../../../scenario/timeWindow';
import type { ExportTask } from '../dialogs/ExportOffer';
import { type Scene, VIDEO_SIZE } from './videoFrame';

const FRAME_RATE = 30;
/** The last picture stays this long, in s. */
const HOLD = 0.5;
const quality = new Quality({ bitrate: 6e6 });

export interface VideoFormat {
  codec: VideoCodec;
  extension: 'mp4' | 'webm';
}

/** H.264 in MP4 opens in slide programs and on phones. Browsers without it give WebM. */
export async function videoFormat(): Promise<VideoFormat | undefined> {
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp8', 'vp9'], { ...VIDEO_SIZE, quality });
  return codec ? { codec, extension: codec === 'avc' ? 'mp4' : 'webm' } : undefined;
}

/** One sweep of the window. It is encoded frame by frame, so a slow computer loses none. Gives nothing if cancelled. */
export async function recordVideo(
  { canvas, draw }: Scene,
  { codec, extension }: VideoFormat,
  window: TimeWindow,
  seconds: number,
  { signal, onProgress }: ExportTask,
): Promise<Blob | undefined> {
  const format =
    extension === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  const frames = Math.round((seconds + HOLD) * FRAME_RATE);
  try {
    await output.start();
    for (let frame = 0; frame < frames; frame++) {
      if (signal.aborted) return undefined;
      await draw(timeAt(window, Math.min(1, frame / FRAME_RATE / seconds)));
      await source.add(frame / FRAME_RATE, 1 / FRAME_RATE);
      onProgress(frame / frames);
    }
    await output.finalize();
  } catch (error) {
    // A picture that was being computed is broken off too.
    if (!signal.aborted) throw error;
  } finally {
    if (output.state === 'started') await output.cancel();
  }
  return signal.aborted ? undefined : new Blob([output.target.buffer!], { type: format.mimeType });
}
