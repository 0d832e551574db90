const stringOrNoNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g;

/** JSON as Python writes it, which may have `NaN` and `Infinity`. Those become `null`. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      return JSON.parse(text.replace(stringOrNoNumber, (all, word) => (word ? 'null' : all)));
    } catch {
      throw error;
    }
  }
}
