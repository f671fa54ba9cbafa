import { memo } from "react";
import type { ContentUnit, Finding } from "../../api/generated";
import { TONE_ICONS, toneOf } from "../../components/Badge";
import { isUnconfirmed, markAt, ORIGINS } from "../../components/origins";
import { say, t } from "../../lib/i18n";
import { cellValue, isOnCell, showCell, type Column } from "./cells";
import { cellKey, type Unsaved } from "./useWriting";

export const ROW_HEIGHT = 30;

const gravest = (findings: Finding[]) => findings.find(({ severity }) => severity === "error") ?? findings[0];

interface GridRowProps {
  id: string;
  index: number;
  top: number;
  /** Nothing while it is being read. */
  unit: ContentUnit | undefined;
  columns: Column[];
  unsaved: Unsaved;
  isTicked: boolean;
  /** The selected columns of this row, and that of the cursor. Each is -1 on other rows. */
  left: number;
  right: number;
  cursor: number;
  cursorId: string;
}

/** Its props are plain values, so that moving the cursor draws only the rows it touches. */
export const GridRow = memo(function GridRow(props: GridRowProps) {
  const { id, index, top, unit, columns, unsaved, isTicked, left, right, cursor } = props;
  const finding = gravest(unit?.findings.filter((each) => !isUnconfirmed(each)) ?? []);
  return (
    <div
      role="row"
      className="sheet-row"
      aria-rowindex={index + 2}
      data-row={index}
      data-ticked={isTicked || undefined}
      style={{ height: ROW_HEIGHT, transform: `translateY(${top}px)` }}
    >
      <div role="rowheader" className="sheet-lead">
        <input type="checkbox" tabIndex={-1} aria-label={t("ui-select-row")} checked={isTicked} readOnly />
        <span className="grow">{index + 1}</span>
        {finding && <FindingIcon finding={finding} />}
      </div>
      {columns.map((column, position) => {
        const typed = unsaved.get(cellKey(id, column.path));
        const saved = typed ? undefined : unit;
        const text = typed
          ? showCell(column, typed.value)
          : saved && showCell(column, cellValue(saved, column));
        const mark = saved && markAt(saved.unita, column.path);
        // That a guess waits to be confirmed is already told by its mark.
        const own = gravest(
          saved?.findings.filter((each) => isOnCell(each, column) && !(mark && isUnconfirmed(each))) ?? [],
        );
        const OriginIcon = mark && ORIGINS[mark.origin].icon;
        return (
          <div
            key={column.path}
            id={position === cursor ? props.cursorId : undefined}
            role="gridcell"
            className={`sheet-cell ${position === cursor ? "cursor" : ""}`}
            aria-selected={left <= position && position <= right}
            data-column={position}
            data-path={column.path}
            data-origin={mark?.origin}
            data-finding={own?.severity}
          >
            <span className="grow clip">{text}</span>
            {OriginIcon && (
              <OriginIcon
                className={`toned tone-${ORIGINS[mark.origin].tone}`}
                role="img"
                aria-label={t(`ui-origin-${mark.origin}`)}
              />
            )}
            {own && <FindingIcon finding={own} />}
          </div>
        );
      })}
    </div>
  );
});

function FindingIcon({ finding }: { finding: Finding }) {
  const Icon = TONE_ICONS[toneOf(finding)];
  const label = say(finding.message);
  return (
    <span className={`row toned tone-${toneOf(finding)}`} role="img" title={label} aria-label={label}>
      <Icon />
    </span>
  );
}
