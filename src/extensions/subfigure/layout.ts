/** A layout names the images A, B, C in order. `AA|B.` is two rows, in which `.` is a gap. */
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export const areaOf = (index: number): string => letters[index]!;

function inColumns(columns: number, areas: string[]): string[][] {
  if (columns < 1 || columns > letters.length)
    throw new Error(`a layout has from 1 to ${letters.length} columns`);
  return Array.from({length: Math.ceil(areas.length / columns)}, (_, row) =>
    Array.from({length: columns}, (_, column) => areas[row * columns + column] ?? '.'),
  );
}

function isRectangle(rows: string[][], area: string): boolean {
  const cells = rows.flatMap((row, y) => row.flatMap((one, x) => (one === area ? {x, y} : [])));
  const span = (all: number[]): number => Math.max(...all) - Math.min(...all) + 1;
  return cells.length === span(cells.map(({x}) => x)) * span(cells.map(({y}) => y));
}

function faultOf(rows: string[][], areas: string[]): string | undefined {
  if (rows.some((row) => row.length !== rows[0]!.length)) return 'has rows of different lengths';
  const used = rows.flat();
  const stray = used.find((one) => one !== '.' && !areas.includes(one));
  if (stray) return `names "${stray}", but the last image is "${areas.at(-1)}"`;
  const missing = areas.find((area) => !used.includes(area));
  if (missing) return `has no place for the image "${missing}"`;
  const bent = areas.find((area) => !isRectangle(rows, area));
  return bent && `does not give "${bent}" one rectangle`;
}

/** CSS's `grid-template-areas` for a layout or a number of columns. Throws when it does not fit. */
export function gridAreas(layout: string, images: number): string {
  if (images > letters.length) throw new Error(`it can have at most ${letters.length} images`);
  const areas = letters.slice(0, images);
  const rows = /^\d+$/.test(layout)
    ? inColumns(Number(layout), areas)
    : layout.split('|').map((row) => [...row.replace(/\s/g, '')]);
  const fault = faultOf(rows, areas);
  if (fault) throw new Error(`the layout "${layout}" ${fault}`);
  return rows.map((row) => `'${row.join(' ')}'`).join(' ');
}
