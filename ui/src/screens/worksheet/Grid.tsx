import { useVirtualizer } from "@tanstack/react-virtual";
import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  type CSSProperties,
  type MouseEvent,
  type PointerEvent,
  type RefObject,
} from "react";
import { t } from "../../lib/i18n";
import { followDrag } from "../../lib/pointerDrag";
import { CellInput, type CellEditor } from "./CellInput";
import { widthOf } from "./cells";
import { GridHead } from "./GridHead";
import { GridRow, ROW_HEIGHT } from "./GridRow";
import type { Place } from "./useCursor";
import type { Sheet } from "./useSheet";

const HEAD_HEIGHT = 46;
/** Of the column with the row's tick and number. */
const LEAD_WIDTH = 78;

function placeOf(element: Element | null) {
  const row = element?.closest<HTMLElement>("[data-row]")?.dataset.row;
  const column = element?.closest<HTMLElement>("[data-column]")?.dataset.column;
  return row === undefined ? undefined : { row: Number(row), column: Number(column ?? -1) };
}

export function Grid({ sheet, input }: { sheet: Sheet; input: RefObject<HTMLInputElement | null> }) {
  const { ids, columns, cursor } = sheet;
  const { cell, range } = cursor;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const editor = useRef<CellEditor>(null);
  const focusGrid = () => input.current?.focus({ preventScroll: true });
  const virtual = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    paddingStart: HEAD_HEIGHT,
  });
  const drawn = virtual.getVirtualItems().map(({ index }) => index);
  const [first, last] = [drawn[0] ?? 0, drawn.at(-1) ?? 0];
  const onRangeChange = useEffectEvent(sheet.onRangeChange);
  useEffect(() => onRangeChange(first, last), [first, last]);
  useEffect(() => input.current?.focus({ preventScroll: true }), [input]);

  const widths = columns.map(widthOf);
  const leftOf = (column: number) => widths.slice(0, column).reduce((sum, width) => sum + width, LEAD_WIDTH);
  const topOf = (row: number) => HEAD_HEIGHT + row * ROW_HEIGHT;
  const scrollTo = useEffectEvent(({ row, column }: Place) => {
    const box = scroller.current;
    if (!box) return;
    box.scrollTop = Math.min(
      topOf(row) - HEAD_HEIGHT,
      Math.max(box.scrollTop, topOf(row + 1) - box.clientHeight),
    );
    box.scrollLeft = Math.min(
      leftOf(column) - LEAD_WIDTH,
      Math.max(box.scrollLeft, leftOf(column + 1) - box.clientWidth),
    );
  });
  useEffect(() => scrollTo(cursor.inView), [cursor.inView]);

  function onPointerDown(press: PointerEvent) {
    const from = placeOf(press.target as Element);
    if (!from || press.button !== 0) return;
    editor.current?.commit();
    if (from.column < 0) {
      const start = press.shiftKey ? cell.row : from.row;
      sheet.toggle(ids.slice(Math.min(start, from.row), Math.max(start, from.row) + 1));
      return cursor.moveTo({ row: from.row, column: cell.column });
    }
    cursor.moveTo(from, press.shiftKey);
    followDrag(press, {
      scroller: scroller.current,
      onMove(x, y) {
        const to = placeOf(document.elementFromPoint(x, y));
        if (to && to.column >= 0) cursor.select(from, to, to);
      },
      onEnd: focusGrid,
    });
  }

  function keepKeyboard(event: MouseEvent) {
    if (!placeOf(event.target as Element)) return;
    event.preventDefault();
    focusGrid();
  }

  const tracks = [LEAD_WIDTH, ...widths].map((width) => `${width}px`).join(" ");
  return (
    <div ref={scroller} className="worksheet-grid">
      <div
        id={id}
        role="grid"
        aria-label={t("ui-worksheet")}
        aria-rowcount={ids.length + 1}
        aria-multiselectable
        style={
          {
            "--columns": tracks,
            "--head": `${HEAD_HEIGHT}px`,
            width: leftOf(columns.length),
            height: virtual.getTotalSize(),
          } as CSSProperties
        }
        onPointerDown={onPointerDown}
        onMouseDown={keepKeyboard}
        onDoubleClick={({ target }) =>
          (placeOf(target as Element)?.column ?? -1) >= 0 && editor.current?.begin()
        }
      >
        <GridHead sheet={sheet} focusGrid={focusGrid} />
        {/* The cursor's row is always there, because screen readers are pointed at it. */}
        {[...new Set([...drawn, cell.row])].map((index) => {
          const record = ids[index] ?? "";
          const isInRange = range.top <= index && index <= range.bottom;
          return (
            <GridRow
              key={record}
              id={record}
              index={index}
              top={topOf(index)}
              unit={sheet.units.get(record)}
              columns={columns}
              unsaved={sheet.unsaved}
              isTicked={sheet.ticked.has(record)}
              left={isInRange ? range.left : -1}
              right={isInRange ? range.right : -1}
              cursor={index === cell.row ? cell.column : -1}
              cursorId={`${id}-cursor`}
            />
          );
        })}
      </div>
      <CellInput
        ref={editor}
        input={input}
        id={id}
        sheet={sheet}
        style={{ top: topOf(cell.row), left: leftOf(cell.column), width: widths[cell.column] }}
      />
    </div>
  );
}
