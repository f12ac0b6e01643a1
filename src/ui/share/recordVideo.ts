import type { TimeWindow } from '../../solver/frames';
import { timeAt } from '../../state/windows';
import type { Errand } from './files';
import type { Scene } from './videoScene';

/** H.264 in MP4 opens in slide programs and on phones. Browsers without it give WebM. */
const TYPES = [
  'video/mp4;codecs=avc1.42E028',
  'video/mp4;codecs=avc1',
  'video/webm;codecs=vp8',
  'video/webm',
];
const FRAME_MS = 1000 / 30;
/** The last picture stays this long. */
const HOLD_MS = 500;

export function videoFormat(): { type: string; extension: string } | undefined {
  const type = TYPES.find((type) => globalThis.MediaRecorder?.isTypeSupported(type));
  return type ? { type, extension: type.includes('mp4') ? 'mp4' : 'webm' } : undefined;
}

/** One sweep of the window, recorded as it plays. It waits while the tab is hidden, and gives nothing if cancelled. */
export async function recordVideo(
  { canvas, draw }: Scene,
  window: TimeWindow,
  seconds: number,
  { signal, onProgress }: Errand,
): Promise<Blob | undefined> {
  const mimeType = videoFormat()!.type;
  const stream = canvas.captureStream();
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: 6e6 });
  const chunks: Blob[] = [];
  let failed = false;
  recorder.ondataavailable = ({ data }) => chunks.push(data);
  recorder.onerror = () => (failed = true);
  const stopped = new Promise((done) => (recorder.onstop = done));
  const followVisibility = (): void => (document.hidden ? recorder.pause() : recorder.resume());
  document.addEventListener('visibilitychange', followVisibility);
  try {
    recorder.start();
    let last = await new Promise(requestAnimationFrame);
    for (let elapsed = 0; elapsed < 1000 * seconds + HOLD_MS && !signal.aborted && !failed;) {
      const share = Math.min(1, elapsed / 1000 / seconds);
      draw(timeAt(window, share));
      onProgress(share);
      let now = last;
      while (now - last < 0.9 * FRAME_MS) now = await new Promise(requestAnimationFrame);
      // A stall makes the video longer, and does not cut out a part of the run.
      elapsed += Math.min(now - last, 250);
      last = now;
    }
  } finally {
    document.removeEventListener('visibilitychange', followVisibility);
    recorder.stop();
    for (const track of stream.getTracks()) track.stop();
  }
  await stopped;
  if (signal.aborted) return undefined;
  const video = new Blob(chunks, { type: mimeType.split(';')[0] });
  if (failed || video.size === 0) throw new Error('this browser’s video encoder stopped');
  return video;
}
