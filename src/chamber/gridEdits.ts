import { CHAMBER_LIMITS, type ChamberScenario, squareRows } from './scenario';

type Grid = ChamberScenario['grid'];
type Size = Pick<ChamberScenario['chamber'], 'width' | 'height'>;

const { minCells, maxCells, allCells } = CHAMBER_LIMITS;

/** `count`, or the most that the limits allow beside so many in the other direction. */
const allowed = (count: number, other: number): number =>
  Math.max(minCells, Math.min(count, maxCells, Math.floor(allCells / Math.abs(other))));

const rowsFor = (cells: number, size: Size): number => allowed(squareRows(cells, size), cells);
const cellsFor = (rows: number, { width, height }: Size): number =>
  rowsFor(rows, { width: height, height: width });

/** Whether the cells are as square as the limits allow. While they are, an edit keeps them so. */
export function rowsFollow({ grid: { cells, rows }, chamber }: ChamberScenario): boolean {
  return rows === rowsFor(cells, chamber) || cells === cellsFor(rows, chamber);
}

/** The grid for a chamber of another size. The longer side keeps its count, so going back brings the old grid back. */
export function gridForSize(scenario: ChamberScenario, size: Size): Grid {
  const { grid } = scenario;
  if (!rowsFollow(scenario)) return grid;
  const isWide = size.width >= size.height;
  const aspect = isWide ? size.width / size.height : size.height / size.width;
  const count = Math.min(
    Math.max(grid.cells, grid.rows),
    Math.floor(Math.sqrt(allCells * Math.max(1, aspect))),
  );
  return isWide
    ? { ...grid, cells: count, rows: rowsFor(count, size) }
    : { ...grid, cells: cellsFor(count, size), rows: count };
}

export function withSquareCells(scenario: ChamberScenario, cells = scenario.grid.cells): ChamberScenario {
  return { ...scenario, grid: { ...scenario.grid, cells, rows: rowsFor(cells, scenario.chamber) } };
}

/** The rows give way where there would be too many cells in all. */
export function withCells(scenario: ChamberScenario, cells: number): ChamberScenario {
  const { grid } = scenario;
  if (rowsFollow(scenario)) return withSquareCells(scenario, cells);
  return { ...scenario, grid: { ...grid, cells, rows: allowed(grid.rows, cells) } };
}

/** The cells across give way where there would be too many in all. */
export function withRows(scenario: ChamberScenario, rows: number): ChamberScenario {
  const { grid } = scenario;
  return { ...scenario, grid: { ...grid, cells: allowed(grid.cells, rows), rows } };
}
