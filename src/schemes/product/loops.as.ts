// AssemblyScript. After a change, run `npm run build:kernels`.

/**
 * C = A B, for matrices of doubles stored row by row at these addresses. `rows` and `columns` are multiples of 4.
 * A block of 4 × 4 sums stays in registers, and four columns of B stay in the cache while the rows of A pass.
 */
export function multiply(a: usize, b: usize, c: usize, rows: i32, inner: i32, columns: i32): void {
  const aRow: usize = 8 * inner;
  const bRow: usize = 8 * columns;
  for (let j = 0; j < columns; j += 4) {
    for (let i = 0; i < rows; i += 4) {
      let s0 = f64x2.splat(0),
        s1 = s0,
        s2 = s0,
        s3 = s0,
        s4 = s0,
        s5 = s0,
        s6 = s0,
        s7 = s0;
      let right: usize = b + 8 * j;
      for (let left: usize = a + i * aRow, end = left + aRow; left < end; left += 8, right += bRow) {
        const low = v128.load(right);
        const high = v128.load(right, 16);
        let factor = v128.load64_splat(left);
        s0 = f64x2.add(s0, f64x2.mul(factor, low));
        s1 = f64x2.add(s1, f64x2.mul(factor, high));
        factor = v128.load64_splat(left + aRow);
        s2 = f64x2.add(s2, f64x2.mul(factor, low));
        s3 = f64x2.add(s3, f64x2.mul(factor, high));
        factor = v128.load64_splat(left + 2 * aRow);
        s4 = f64x2.add(s4, f64x2.mul(factor, low));
        s5 = f64x2.add(s5, f64x2.mul(factor, high));
        factor = v128.load64_splat(left + 3 * aRow);
        s6 = f64x2.add(s6, f64x2.mul(factor, low));
        s7 = f64x2.add(s7, f64x2.mul(factor, high));
      }
      const to: usize = c + i * bRow + 8 * j;
      put(to, s0, s1);
      put(to + bRow, s2, s3);
      put(to + 2 * bRow, s4, s5);
      put(to + 3 * bRow, s6, s7);
    }
  }
}

/** What is too small to matter becomes zero, before its products become denormal and slow. */
function put(to: usize, low: v128, high: v128): void {
  const least = f64x2.splat(1e-140);
  v128.store(to, v128.andnot(low, f64x2.lt(f64x2.abs(low), least)));
  v128.store(to, v128.andnot(high, f64x2.lt(f64x2.abs(high), least)), 16);
}
