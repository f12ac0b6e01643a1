import type { Field } from '../../physics/fields';
import { magnitude } from '../../physics/numbers';
import { PRECURSOR, ROUNDING } from '../../physics/trace';
import { fieldStart, type Frame, rowAt } from '../recording/recording';
import { extentOf } from './extent';

/** The largest size of a field, anywhere in the pipe and in any of these frames. */
export function peakOf(frames: Frame[], field: Field): number {
  return frames.length > 0 ? magnitude(extentOf(frames, field).all) : 0;
}

function pressureIn(frame: Frame, row: number): number {
  const at = fieldStart(frame, 'pressure') + row;
  return Math.max(frame.high[at], -frame.low[at]);
}

/**
 * Whether sound has reached a position from 0 to 1. It is measured against the sound at the walls, where it starts and where
 * its echoes are loudest. Where there is no sound at all, there is none to wait for.
 */
export function isReached(frames: Frame[], position: number): boolean {
  let loudest = 0;
  for (const frame of frames)
    loudest = Math.max(loudest, pressureIn(frame, 0), pressureIn(frame, frame.rows - 1));
  return frames.some((frame) => pressureIn(frame, rowAt(frame, position)) >= PRECURSOR * loudest);
}

/** The size below which a field at these positions tells nothing of the fluid. */
export function noiseFloor(frames: Frame[], field: Field, positions: number[]): number {
  const share = positions.some((position) => isReached(frames, position)) ? ROUNDING : PRECURSOR;
  return share * peakOf(frames, field);
}
