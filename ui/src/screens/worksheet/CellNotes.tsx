import type { Finding } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { FindingList } from "../../components/FindingList";
import { Candidates, doubtsAt, isUnconfirmed, markAt, OriginNote } from "../../components/origins";
import { attempt } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { cellValue, isOnCell, nameOf, showCell } from "./cells";
import { confirmCells } from "./operations";
import { showColumns, type Sheet } from "./useSheet";

/** The cell under the cursor in full: its value, where that came from, and what is wrong with its row. */
export function CellNotes({ sheet, focusGrid }: { sheet: Sheet; focusGrid: () => void }) {
  const { unit, column, columns, allColumns, cursor } = sheet;
  if (!unit || !column) return <div id="cell-notes" className="cell-notes" />;
  const record = unit.row.id;
  const name = nameOf(column);
  const mark = markAt(unit.unita, column.path);
  const own = unit.findings.filter((finding) => isOnCell(finding, column));
  const findings = [...new Set([...own, ...unit.findings])].filter((finding) => !isUnconfirmed(finding));

  /** To its cell, showing the column if need be. What has no cell is mended in the unit's own form. */
  function goTo(finding: Finding) {
    const target = allColumns.find((each) => isOnCell(finding, each));
    if (!target) return openRecord(record, finding.path);
    showColumns({ [target.path]: true });
    const shown = allColumns.filter((each) => each === target || columns.includes(each));
    const place = { row: cursor.cell.row, column: shown.indexOf(target) };
    cursor.select(place, place);
    focusGrid();
  }

  function choose(values: [string, string][]) {
    const title = t("ui-cell", { name, row: cursor.cell.row + 1 });
    sheet.write(
      title,
      values.map(([path, value]) => ({ record, path, value })),
    );
    focusGrid();
  }

  function confirm() {
    if (column) attempt(() => confirmCells(sheet, [record], [column]));
    focusGrid();
  }

  return (
    <div id="cell-notes" className="cell-notes" tabIndex={0} role="group" aria-label={t("ui-cell-notes")}>
      <p className="break">
        <strong>{name}</strong> {showCell(column, cellValue(unit, column))}
      </p>
      {mark && <OriginNote mark={mark} name={name} blocks={own.some(isUnconfirmed)} onConfirm={confirm} />}
      <Candidates doubts={doubtsAt(unit.unita, column.path)} onChoose={choose} />
      <FindingList findings={findings} onPick={goTo} />
    </div>
  );
}
