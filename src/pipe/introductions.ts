import type { PresetId } from './presets';

/** What each preset shows, in a line. */
export const INTRODUCTIONS: Record<PresetId, string> = {
  piston:
    'A sealed pipe of CO₂ near its critical point is heated at one end, and warms all through almost at once.',
  gas: 'The same heat in CO₂ at room pressure: compression does little, and most of the heat stays at the wall.',
  wave: 'A pulse shorter than one crossing of the pipe sends out a spike of sound, which echoes from wall to wall.',
  'wave-viscous': 'A short pulse sends out a spike of sound, and viscosity flattens it as it echoes.',
  dispersion:
    'Two schemes carry the same spike of sound on the same grid. The ripples behind RK4’s are its error.',
  equilibrium:
    'One pulse on a logarithmic clock: compression acts first, and conduction evens out the rest much later.',
  step: 'One wall of a tiny cell is held slightly warmer, and compression brings the bulk after it.',
  'speeding-up':
    'The nearer the critical point, the slower heat diffuses, and yet the sooner the bulk follows a warm wall.',
  staircase:
    'A steady heater pushes like a steady piston, and each pass of its sound wave adds a stair of pressure.',
  cooled:
    'A heater faces a thermostat: one wall’s layer expands, while the other’s shrinks and works against it.',
  resonance: 'The wall heats and cools in step with the pipe’s lowest note, and a standing wave builds up.',
  nonlinear:
    'A strong pulse in a gas: the linear model’s density at the wall goes below zero, and the real fluid’s does not.',
  'lab-step':
    'An idealised laboratory cell: one wall is made slightly warmer, and the bulk follows long before heat diffuses.',
  'lab-heater':
    'An idealised laboratory cell: a film heater warms the bulk at once, and the thermostat opposite cools it again.',
  'lab-echoes':
    'An idealised laboratory cell: a very short heat pulse sends out a click of sound, which echoes and fades.',
};
