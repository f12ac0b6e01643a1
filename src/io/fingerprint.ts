const digests = new WeakMap<Float64Array, string>();

/** Two multiplicative hashes of the column's words, one from each end. */
function digest(column: Float64Array): string {
  const words = new Int32Array(column.buffer, column.byteOffset, 2 * column.length);
  let forward = 1;
  let backward = 1;
  for (let i = 0; i < words.length; i++) {
    forward = Math.imul(forward ^ words[i], 0x01000193) ^ (forward >>> 13);
    backward = Math.imul(backward ^ words[words.length - 1 - i], 0x01000193) ^ (backward >>> 15);
  }
  return `${column.length}:${forward}:${backward}`;
}

/** A text that tells values apart: their JSON, with a digest for each typed column, which would take seconds to write. */
export function fingerprint(value: unknown): { text: string; isAbridged: boolean } {
  let isAbridged = false;
  const text = JSON.stringify(value, (_, item: unknown) => {
    if (!(item instanceof Float64Array)) return item;
    isAbridged = true;
    if (!digests.has(item)) digests.set(item, digest(item));
    return digests.get(item);
  });
  return { text: text ?? '', isAbridged };
}
