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

/** A copy of plain data with some of its objects replaced. Lists of numbers and instances of classes are not looked into. */
export async function replaceParts<Part extends object>(
  value: unknown,
  isPart: (value: object) => value is Part,
  replace: (part: Part) => Promise<unknown>,
): Promise<unknown> {
  if (typeof value !== 'object' || value === null) return value;
  if (isPart(value)) return replace(value);
  const inside = (item: unknown): Promise<unknown> => replaceParts(item, isPart, replace);
  if (Array.isArray(value)) return typeof value[0] === 'object' ? Promise.all(value.map(inside)) : value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(async ([key, item]) => [key, await inside(item)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Plain data with a Blob in place of each typed column. */
export function toBlobs(value: unknown): Promise<unknown> {
  return replaceParts(
    value,
    (part) => part instanceof Float64Array,
    (column) => {
      if (!blobs.has(column)) blobs.set(column, blobOf(column));
      return blobs.get(column)!;
    },
  );
}

export function fromBlobs(value: unknown): Promise<unknown> {
  return replaceParts(
    value,
    (part) => part instanceof Blob,
    async (blob) => new Float64Array(await blob.arrayBuffer()),
  );
}
