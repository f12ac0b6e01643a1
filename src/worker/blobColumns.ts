// Sending or storing a typed column copies it in one piece, which pauses the page. A Blob goes by its handle.

/** Numbers copied between two pauses. */
const SLICE = 500_000;

const blobs = new WeakMap<Float64Array, Promise<Blob>>();

async function blobOf(column: Float64Array): Promise<Blob> {
  const parts: Blob[] = [];
  for (let start = 0; start < column.length; start += SLICE) {
    await new Promise((resume) => setTimeout(resume));
    parts.push(new Blob([column.subarray(start, start + SLICE) as Float64Array<ArrayBuffer>]));
  }
  return new Blob(parts);
}

async function replaced<Part>(
  value: unknown,
  kind: new (...args: never[]) => Part,
  replace: (part: Part) => Promise<unknown>,
): Promise<unknown> {
  if (value instanceof kind) return replace(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return typeof value[0] === 'object'
      ? Promise.all(value.map((item) => replaced(item, kind, replace)))
      : value;
  const entries = Object.entries(value).map(async ([key, item]) => [
    key,
    await replaced(item, kind, replace),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Plain data with a Blob in place of each typed column. */
export function stow(value: unknown): Promise<unknown> {
  return replaced<Float64Array>(value, Float64Array, (column) => {
    if (!blobs.has(column)) blobs.set(column, blobOf(column));
    return blobs.get(column)!;
  });
}

export function unstow(value: unknown): Promise<unknown> {
  return replaced(value, Blob, async (blob) => new Float64Array(await blob.arrayBuffer()));
}
