/** The exports of a module given in base 64; undefined where WebAssembly is switched off, or has no SIMD. */
export function instantiate<Exports>(compiled: string): Exports | undefined {
  try {
    const bytes = Uint8Array.from(atob(compiled), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return undefined;
  }
}
