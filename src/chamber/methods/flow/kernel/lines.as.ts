// The loops of lines.ts in AssemblyScript. Addresses are in bytes.

import { add, addMultiple, at, mul, sub, total } from './vectors.as';

let LENGTH: usize = 0;
/** The bytes of a line of even length. */
let PITCH: usize = 0;
let COUNT: usize = 0;
let GAP: usize = 0;
let LINE_GAP: usize = 0;
let GROUPS: usize = 0;
let REACH: usize = 0;
let LOAD: usize = 0;
let INVERSE: usize = 0;
let RELIEF: usize = 0;

export function useLines(
  length: usize,
  count: usize,
  gap: usize,
  lineGap: usize,
  groups: usize,
  reach: usize,
  loads: usize,
  inverse: usize,
  relief: usize,
): void {
  LENGTH = length;
  PITCH = 8 * (length + (length & 1));
  COUNT = count;
  GAP = 8 * gap;
  LINE_GAP = 8 * lineGap;
  GROUPS = groups;
  REACH = reach;
  LOAD = loads;
  INVERSE = inverse;
  RELIEF = relief;
}

function copyLine(from: usize, fromGap: usize, to: usize, toGap: usize): void {
  if (fromGap == toGap) memory.copy(to, from, 8 * LENGTH);
  else for (let m = LENGTH; m > 0; m--, from += fromGap, to += toGap) store<f64>(to, load<f64>(from));
}

/** Solves line n, less `share` × `beside`, into the scratch at address 0. The two lanes are the even and the odd modes. */
function solveLine(amplitudes: usize, n: usize, share: f64, beside: usize): void {
  const end = PITCH;
  const inverse = INVERSE + n * end;
  const reach = REACH;
  const loads = LOAD;
  const taken = f64x2.splat(share);
  store<f64>(end - 8, 0);
  copyLine(amplitudes + n * LINE_GAP, GAP, 0, 8);
  let sums = f64x2.splat(0);
  for (let m: usize = 0; m < end; m += 16) {
    const value = mul(sub(at(m), mul(taken, at(beside + m))), at(inverse + m));
    v128.store(m, value);
    sums = add(sums, mul(at(reach + m), value));
  }
  if (GROUPS == 0) return;
  sums = GROUPS == 2 ? mul(sums, at(RELIEF + 16 * n)) : f64x2.splat(total(sums) * load<f64>(RELIEF + 16 * n));
  for (let m: usize = 0; m < end; m += 16)
    v128.store(m, sub(at(m), mul(mul(sums, at(loads + m)), at(inverse + m))));
}

export function gatherLines(amplitudes: usize, lineGroups: usize, lineReach: usize, beside: usize): void {
  memory.fill(beside, 0, 2 * PITCH);
  for (let n: usize = 0; n < COUNT; n++) {
    solveLine(amplitudes, n, 0, beside);
    addMultiple(LENGTH, load<f64>(lineReach + 8 * n), 0, beside + (n % lineGroups) * PITCH);
  }
}

export function solveLines(amplitudes: usize, lineGroups: usize, lineLoad: usize, beside: usize): void {
  for (let n: usize = 0; n < COUNT; n++) {
    solveLine(amplitudes, n, load<f64>(lineLoad + 8 * n), beside + (lineGroups == 2 ? (n & 1) * PITCH : 0));
    copyLine(0, 8, amplitudes + n * LINE_GAP, GAP);
  }
}

function dot(count: usize, x: usize, y: usize): f64 {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (; count >= 8; count -= 8, x += 64, y += 64) {
    a = add(a, mul(v128.load(x), v128.load(y)));
    b = add(b, mul(v128.load(x, 16), v128.load(y, 16)));
    c = add(c, mul(v128.load(x, 32), v128.load(y, 32)));
    d = add(d, mul(v128.load(x, 48), v128.load(y, 48)));
  }
  for (; count >= 2; count -= 2, x += 16, y += 16) a = add(a, mul(at(x), at(y)));
  return total(add(add(a, b), add(c, d))) + (count ? load<f64>(x) * load<f64>(y) : 0);
}

function triangleRow(factor: usize, i: usize): usize {
  return factor + 4 * i * (i + 1);
}

export function factorise(size: usize, diagonal: usize, rank: usize, u: usize, factor: usize): void {
  for (let i: usize = 0; i < size; i++) {
    const row = triangleRow(factor, i);
    for (let j: usize = 0; j <= i; j++)
      store<f64>(row + 8 * j, dot(rank, u + 8 * rank * i, u + 8 * rank * j));
  }
  // Column by column, since the entries of a column do not wait for each other.
  for (let j: usize = 0; j < size; j++) {
    const other = triangleRow(factor, j);
    const pivot = 1 / sqrt(load<f64>(diagonal + 8 * j) - (load<f64>(other + 8 * j) + dot(j, other, other)));
    store<f64>(other + 8 * j, pivot);
    for (let i = j + 1; i < size; i++) {
      const row = triangleRow(factor, i);
      store<f64>(row + 8 * j, -(load<f64>(row + 8 * j) + dot(j, row, other)) * pivot);
    }
  }
}

export function substitute(size: usize, factor: usize, x: usize): void {
  for (let i: usize = 0; i < size; i++) {
    const row = triangleRow(factor, i);
    store<f64>(x + 8 * i, (load<f64>(x + 8 * i) - dot(i, row, x)) * load<f64>(row + 8 * i));
  }
  for (let i = size; i-- > 0;) {
    const row = triangleRow(factor, i);
    const value = load<f64>(x + 8 * i) * load<f64>(row + 8 * i);
    store<f64>(x + 8 * i, value);
    addMultiple(i, -value, row, x);
  }
}
