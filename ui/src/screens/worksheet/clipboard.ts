/** A quoted cell, which may hold tabs and line breaks, or a plain one; then what ends it. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;

/** The block of cells that a spreadsheet puts on the clipboard. */
export function parseBlock(copied: string) {
  const text = copied.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, plain = "", end] = CELL.exec(text) ?? [];
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain);
    if (!end) return rows;
    if (end === "\n") rows.push([]);
  }
}

const quote = (cell: string) => (/^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** Claims the clipboard at once, as only a key press may, and fills it when the rows have been read. */
export function copyBlock(rows: Promise<string[][]>) {
  const text = rows.then((block) => block.map((row) => row.map(quote).join("\t")).join("\n"));
  const blob = text.then((content) => new Blob([content], { type: "text/plain" }));
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}
