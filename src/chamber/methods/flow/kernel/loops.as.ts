// The loops of stencils.ts in AssemblyScript. `npm run build:kernels` compiles this, with what it exports, into compiled.ts.
// Addresses are in bytes. Two numbers are taken at a time, so a pass over an odd row also writes the entry after it.

import { add, addMultiple, at, largest, mul, sub, total } from './vectors.as';

export * from './lines.as';

let CELLS: usize = 0;
let ROWS: usize = 0;
let STRIDE: usize = 0;
let SIZE: usize = 0;
let DX: f64 = 0;
let DY: f64 = 0;
/** The second row of scratch. The first is at address 0. */
let SCRATCH: usize = 0;

export function setGrid(
  cells: usize,
  rows: usize,
  stride: usize,
  size: usize,
  dx: f64,
  dy: f64,
  scratch: usize,
): void {
  CELLS = cells;
  ROWS = rows;
  STRIDE = stride;
  SIZE = size;
  DX = dx;
  DY = dy;
  SCRATCH = scratch;
}

/** Where row j starts in a field. */
function rowOf(j: usize): usize {
  return (j + 1) * STRIDE + 8;
}

export function combine(into: usize, a: f64, x: usize, b: f64, y: usize, c: f64, z: usize): void {
  const va = f64x2.splat(a);
  const vb = f64x2.splat(b);
  const vc = f64x2.splat(c);
  for (let i: usize = 0, end = SIZE; i < end; i += 16)
    v128.store(into + i, add(add(mul(va, at(x + i)), mul(vb, at(y + i))), mul(vc, at(z + i))));
}

function flux(flow: v128, field: usize, gap: usize, seven: v128, three: v128): v128 {
  const a = at(field - gap);
  const b = at(field);
  const c = at(field + gap);
  const d = at(field + 2 * gap);
  return add(
    mul(flow, sub(mul(seven, add(b, c)), add(a, d))),
    mul(f64x2.abs(flow), sub(sub(d, a), mul(three, sub(c, b)))),
  );
}

/** The scratch rows hold the fluxes through the faces of a row, and through those below it. */
export function advect(width: usize, height: usize, field: usize, stream: usize, rate: usize): void {
  const scale = f64x2.splat(1 / (12 * DX * DY));
  const seven = f64x2.splat(7);
  const three = f64x2.splat(3);
  const stride = STRIDE;
  const below = SCRATCH;
  const end: usize = 8 * width;
  memory.fill(below, 0, end + 8);
  store<f64>(0, 0);
  for (let j: usize = 0; j < height; j++) {
    const values = field + rowOf(j);
    const corners = stream + rowOf(j);
    const into = rate + rowOf(j);
    for (let i: usize = 0; i < end - 8; i += 16)
      v128.store(
        i,
        inline.always(
          flux(sub(at(corners + stride + i + 8), at(corners + i + 8)), values + i, 8, seven, three),
        ),
        8,
      );
    store<f64>(end, 0);
    if (j + 1 < height) {
      for (let i: usize = 0; i < end; i += 16) {
        const top = inline.always(
          flux(sub(at(corners + stride + i), at(corners + stride + i + 8)), values + i, stride, seven, three),
        );
        v128.store(into + i, mul(scale, sub(sub(add(at(below + i), at(i)), at(i + 8)), top)));
        v128.store(below + i, top);
      }
    } else {
      for (let i: usize = 0; i < end; i += 16)
        v128.store(into + i, mul(scale, sub(add(at(below + i), at(i)), at(i + 8))));
    }
  }
}

export function lift(gradient: f64, stream: usize, rate: usize): void {
  const scale = f64x2.splat(gradient / (2 * DX));
  const stride = STRIDE;
  for (let j: usize = 0; j < ROWS; j++) {
    for (let c = rowOf(j), end = c + 8 * CELLS; c < end; c += 16) {
      const s = stream + c;
      const sinking = add(sub(at(s + 8), at(s)), sub(at(s + stride + 8), at(s + stride)));
      v128.store(rate + c, add(at(rate + c), mul(scale, sinking)));
    }
  }
}

function laplacian(c: usize, stride: usize, x: v128, y: v128): v128 {
  const twice = add(at(c), at(c));
  return add(
    mul(x, sub(add(at(c - 8), at(c + 8)), twice)),
    mul(y, sub(add(at(c - stride), at(c + stride)), twice)),
  );
}

export function conduct(
  alpha: f64,
  theta: usize,
  rate: usize,
  lag: f64,
  now: usize,
  last: usize,
  packed: usize,
): void {
  const x = f64x2.splat(alpha / (DX * DX));
  const y = f64x2.splat(alpha / (DY * DY));
  const slow = f64x2.splat(lag);
  const stride = STRIDE;
  for (let j: usize = 0; j < ROWS; j++) {
    for (let c = rowOf(j), end = c + 8 * CELLS, p = packed + 8 * CELLS * j; c < end; c += 16, p += 16)
      v128.store(
        p,
        sub(
          add(inline.always(laplacian(theta + c, stride, x, y)), at(rate + c)),
          mul(slow, sub(at(now + c), at(last + c))),
        ),
      );
  }
}

export function heat(power: f64, across: usize, up: usize, packed: usize): void {
  for (let j: usize = 0; j < ROWS; j++) {
    const share = power * load<f64>(up + 8 * j);
    if (share != 0) addMultiple(CELLS, share, across, packed + 8 * CELLS * j);
  }
}

export function curl(stream: usize, vorticity: usize): void {
  const x = f64x2.splat(-1 / (DX * DX));
  const y = f64x2.splat(-1 / (DY * DY));
  const stride = STRIDE;
  for (let j: usize = 0; j < ROWS; j++) {
    for (let c = rowOf(j), end = c + 8 * CELLS; c < end; c += 16)
      v128.store(vorticity + c, inline.always(laplacian(stream + c, stride, x, y)));
  }
}

export function centre(stream: usize, into: usize): void {
  const quarter = f64x2.splat(0.25);
  const stride = STRIDE;
  for (let j: usize = 1; j <= ROWS; j++) {
    for (let c = rowOf(j) + 8, end = c + 8 * CELLS; c < end; c += 16) {
      const s = stream + c;
      v128.store(into + c, mul(quarter, add(add(at(s), at(s - 8)), add(at(s - stride), at(s - stride - 8)))));
    }
  }
}

export function drive(buoyancy: f64, theta: usize, stream: usize, rate: usize): void {
  const scale = f64x2.splat(buoyancy / (2 * DX));
  const x = f64x2.splat(1 / (DX * DX));
  const y = f64x2.splat(1 / (DY * DY));
  const stride = STRIDE;
  for (let j: usize = 0; j < ROWS; j++) {
    for (let c = rowOf(j), end = c + 8 * CELLS; c < end; c += 16) {
      const t = theta + c;
      const slope = add(sub(at(t), at(t - 8)), sub(at(t - stride), at(t - stride - 8)));
      v128.store(
        rate + c,
        add(at(rate + c), sub(mul(scale, slope), inline.always(laplacian(stream + c, stride, x, y)))),
      );
    }
  }
}

export function addPacked(packed: usize, field: usize): void {
  for (let j: usize = 0; j < ROWS; j++) addMultiple(CELLS, 1, packed + 8 * CELLS * j, field + rowOf(j));
}

export function differentiate(field: usize, packed: usize): void {
  const stride = STRIDE;
  for (let j: usize = 0; j < ROWS; j++) {
    for (let c = field + rowOf(j), end = c + 8 * CELLS, p = packed + 8 * CELLS * j; c < end; c += 16, p += 16)
      v128.store(p, sub(sub(at(c + stride + 8), at(c + stride)), sub(at(c + 8), at(c))));
  }
}

export function integrate(packed: usize, field: usize): void {
  const stride = STRIDE;
  for (let j: usize = 0; j + 1 < ROWS; j++) {
    let sum: f64 = 0;
    for (
      let c = field + rowOf(j) + 8, end = c + 8 * CELLS - 8, p = packed + 8 * CELLS * j;
      c < end;
      c += 8, p += 8
    ) {
      sum += load<f64>(p);
      store<f64>(c + stride, load<f64>(c) + sum);
    }
  }
}

export function survey(values: usize, pitch: usize, into: usize): void {
  const origin = v128.load64_splat(values);
  let sum = f64x2.splat(0);
  let squares = sum;
  let least = sum;
  let most = sum;
  for (let j: usize = 0; j < ROWS; j++) {
    // Summing each row by itself keeps the rounding of the mean small.
    let row = f64x2.splat(0);
    for (let c = values + 8 * pitch * j, end = c + 8 * CELLS; c < end; c += 16) {
      let value = sub(at(c), origin);
      if (c + 8 == end) value = f64x2.replace_lane(value, 1, 0);
      row = add(row, value);
      squares = add(squares, mul(value, value));
      least = f64x2.pmin(least, value);
      most = f64x2.pmax(most, value);
    }
    sum = add(sum, row);
  }
  store<f64>(into, total(sum));
  store<f64>(into, total(squares), 8);
  store<f64>(into, -largest(f64x2.neg(least)), 16);
  store<f64>(into, largest(most), 24);
}

/** ψ is zero on and behind the walls, so the cell after an odd row changes nothing. */
export function rates(stream: usize, into: usize): void {
  const stride = STRIDE;
  let crossing = f64x2.splat(0);
  let strain = crossing;
  for (let j: usize = 0; j < ROWS; j++) {
    for (let c = stream + rowOf(j), end = c + 8 * CELLS; c < end; c += 16) {
      const rising = f64x2.abs(sub(at(c + stride + 8), at(c)));
      const falling = f64x2.abs(sub(at(c + stride), at(c + 8)));
      crossing = f64x2.pmax(crossing, f64x2.pmax(rising, falling));
      strain = f64x2.pmax(
        strain,
        f64x2.abs(sub(add(at(c + stride + 8), at(c)), add(at(c + stride), at(c + 8)))),
      );
    }
  }
  store<f64>(into, largest(crossing) / (DX * DY));
  store<f64>(into, largest(strain) / (DX * DY), 8);
}
