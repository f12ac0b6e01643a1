/** The keys of a scenario that change no method's fields. Every other key does, so a new one cannot be forgotten. */
const NOT_PHYSICS = ['title', 'methods', 'probes'];

/** Deep equality, except that a long table's typed columns count by identity, which is quick. */
function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...left, ...right }).every((key) => isEqual(left[key], right[key]));
}

function physicsOf(scenario: object): object {
  return Object.fromEntries(Object.entries(scenario).filter(([key]) => !NOT_PHYSICS.includes(key)));
}

/** Whether a method gives the same fields for both scenarios. */
export function samePhysics<Scenario extends object>(a: Scenario, b: Scenario): boolean {
  return a === b || isEqual(physicsOf(a), physicsOf(b));
}
