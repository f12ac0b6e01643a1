import * as z from 'zod/mini';
import { InputError } from '../physics/errors';
import { LIMITS } from '../scenario/limits';
import { checkVersion, notNegative, parsed, positive, ranged, section } from '../scenario/schema';
import {
  checkFluid,
  checkWall,
  explicitFluid,
  namedFluid,
  namesItsFluid,
  wall,
  wireSignal,
} from '../scenario/schemaParts';
import { SIDES } from './chamber';
import {
  CHAMBER_LIMITS,
  CHAMBER_METHOD_IDS,
  CHAMBER_VERSION,
  type ChamberScenario,
  squareRows,
} from './scenario';

const { minCells, maxCells, allCells, heaters } = CHAMBER_LIMITS;
const methodList = `a list of ${CHAMBER_METHOD_IDS.join(', ')}`;
const counts = `${minCells} to ${maxCells.toLocaleString('en')}`;

const count = ranged(
  `${counts}, a whole number`,
  (cells) => Number.isInteger(cells) && cells >= minCells && cells <= maxCells,
);
const share = ranged('a position from 0 to 1', (position) => position >= 0 && position <= 1);
const side = z._default(wall, { kind: 'insulated' });

const heater = section({
  x: share,
  y: share,
  radius: positive('m'),
  signal: wireSignal,
});

function scenarioWith<Fluid extends typeof explicitFluid | typeof namedFluid>(fluid: Fluid) {
  return section({
    version: z.literal(CHAMBER_VERSION, { error: `${CHAMBER_VERSION} for a chamber` }),
    title: z._default(z.string({ error: 'text' }), ''),
    fluid,
    viscous: z._default(z.boolean({ error: 'true or false' }), true),
    chamber: section({
      width: positive('m'),
      height: positive('m'),
      left: side,
      right: side,
      bottom: side,
      top: side,
      slip: z._default(z.boolean({ error: 'true or false' }), false),
      gravity: z._default(notNegative('m/s²'), 0),
      heaters: z._default(
        z
          .array(heater, { error: 'a list of wires' })
          .check(z.maxLength(heaters, { error: `at most ${heaters} wires` })),
        [],
      ),
    }),
    duration: positive('s'),
    grid: section({ cells: count, rows: z.optional(count), courant: positive() }),
    methods: z._default(
      z
        .array(z.enum(CHAMBER_METHOD_IDS, { error: `one of ${CHAMBER_METHOD_IDS.join(', ')}` }), {
          error: methodList,
        })
        .check(z.minLength(1, { error: methodList })),
      ['splitting'],
    ),
    probes: z._default(
      z
        .array(z.tuple([share, share], { error: '[x, y], each from 0 to 1' }), { error: 'a list of [x, y]' })
        .check(z.maxLength(LIMITS.probes, { error: `at most ${LIMITS.probes} probes` })),
      [[0.5, 0.5]],
    ),
  });
}

const withExplicitFluid = scenarioWith(explicitFluid);
const withNamedFluid = scenarioWith(namedFluid);

function checkGrid({ cells, rows }: ChamberScenario['grid']): void {
  const text = (value: number): string => value.toLocaleString('en');
  if (rows > maxCells) {
    throw new InputError(
      `grid.rows is missing, and square cells would take ${text(rows)} rows; give ${counts}, or use fewer cells`,
    );
  }
  if (cells * rows > allCells) {
    throw new InputError(
      `grid.cells times grid.rows is ${text(cells * rows)}; use at most ${text(allCells)} cells in all`,
    );
  }
}

/** Checks a chamber's parsed scenario file and fills in its defaults. Throws an `InputError` that names the key at fault. */
export function parseChamberScenario(input: unknown): ChamberScenario {
  checkVersion(input, CHAMBER_VERSION);
  const data = parsed(namesItsFluid(input) ? withNamedFluid : withExplicitFluid, input);
  const { chamber } = data;
  const { cells, rows = squareRows(cells, chamber), courant } = data.grid;
  const grid = { cells, rows, courant };
  checkGrid(grid);
  checkFluid(data.fluid);
  for (const side of SIDES) checkWall(chamber[side], `chamber.${side}`);
  chamber.heaters.forEach(({ signal }, i) => checkWall(signal, `chamber.heaters[${i}].signal`));
  return { ...data, grid, methods: [...new Set(data.methods)] };
}
