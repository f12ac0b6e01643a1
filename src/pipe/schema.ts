import * as z from 'zod/mini';
import { LIMITS } from '../scenario/limits';
import { checkVersion, parsed, positive, ranged, section } from '../scenario/schema';
import {
  checkFluid,
  checkWall,
  explicitFluid,
  namedFluid,
  namesItsFluid,
  wall,
} from '../scenario/schemaParts';
import { FORMAT_VERSION, METHOD_IDS, type Scenario } from './scenario';

const { minCells, maxCells } = LIMITS;
const methodList = `a list of ${METHOD_IDS.join(', ')}`;

function scenarioWith<Fluid extends typeof explicitFluid | typeof namedFluid>(fluid: Fluid) {
  return section({
    version: z.literal(FORMAT_VERSION, { error: String(FORMAT_VERSION) }),
    title: z._default(z.string({ error: 'text' }), ''),
    fluid,
    viscous: z._default(z.boolean({ error: 'true or false' }), true),
    length: positive('m'),
    duration: positive('s'),
    front: wall,
    rear: z._default(wall, { kind: 'insulated' }),
    grid: section({
      cells: ranged(
        `${minCells} to ${maxCells.toLocaleString('en')}, a whole number`,
        (cells) => Number.isInteger(cells) && cells >= minCells && cells <= maxCells,
      ),
      courant: positive(),
    }),
    methods: z._default(
      z
        .array(z.enum(METHOD_IDS, { error: `one of ${METHOD_IDS.join(', ')}` }), { error: methodList })
        .check(z.minLength(1, { error: methodList })),
      ['splitting'],
    ),
    probes: z._default(
      z
        .array(
          ranged('a position from 0 to 1', (position) => position >= 0 && position <= 1),
          { error: 'a list of positions from 0 to 1' },
        )
        .check(z.maxLength(LIMITS.probes, { error: `at most ${LIMITS.probes} probes` })),
      [0, 1],
    ),
  });
}

const withExplicitFluid = scenarioWith(explicitFluid);
const withNamedFluid = scenarioWith(namedFluid);

/** Checks a parsed scenario file and fills in its defaults. Throws an `InputError` that names the key at fault. */
export function parseScenario(input: unknown): Scenario {
  checkVersion(input, FORMAT_VERSION);
  const data = parsed(namesItsFluid(input) ? withNamedFluid : withExplicitFluid, input);
  checkFluid(data.fluid);
  checkWall(data.front, 'front');
  checkWall(data.rear, 'rear');
  return { ...data, methods: [...new Set(data.methods)] };
}
