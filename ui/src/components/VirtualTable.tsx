import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useEffect, useId, useRef, useState } from "react";
import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import { t } from "../lib/i18n";
import { isCtrl, ROW_STEPS } from "../lib/keys";
import { useFirstFocus } from "../lib/useFirstFocus";

const ROW_HEIGHT = { plain: 34, twoLines: 50 };
const HEAD_HEIGHT = 32;
/** A page cannot be much taller than this many rows. */
const MOST_ROWS = 100_000;

export interface Column<Row> {
  label: string;
  /** A CSS grid track. */
  width: string;
  cell: (row: Row) => ReactNode;
  sort?: { direction: "ascending" | "descending" | undefined; toggle: () => void };
}

export interface Selection {
  isAll: boolean;
  toggleAll: () => void;
  /** Ticks or unticks one row, or with `from` ticks every row between the two. */
  toggle: (index: number, from?: number) => void;
  /** For a list that has an open row as well as ticks. `isSelected` then tells the open one. */
  isTicked?: (index: number) => boolean;
}

interface VirtualTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  count: number;
  /** Nothing while that row is still being fetched. */
  rowAt: (index: number) => Row | undefined;
  isSelected: (row: Row) => boolean;
  onOpen: (row: Row) => void;
  onRangeChange?: (first: number, last: number) => void;
  /** With it, rows have tick boxes. Without, the arrows open each row as they reach it. */
  selection?: Selection;
  twoLines?: boolean;
  /** For rows that lead elsewhere: the arrows only move among them. */
  opensOnEnter?: boolean;
  /** The cursor moves there whenever it changes. */
  openIndex?: number;
}

/** Where the cursor begins: on the selected row, if it is among those fetched. */
function firstSelected<Row>({ rowAt, isSelected }: VirtualTableProps<Row>) {
  for (let index = 0; ; index++) {
    const row = rowAt(index);
    if (row === undefined) return 0;
    if (isSelected(row)) return index;
  }
}

export function VirtualTable<Row>(props: VirtualTableProps<Row>) {
  const { label, columns, rowAt, isSelected, onOpen, onRangeChange, selection } = props;
  const count = Math.min(props.count, MOST_ROWS);
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  useFirstFocus(scroller);
  const [firstCursor] = useState(() => firstSelected(props));
  const [wanted, setCursor] = useState(firstCursor);
  const cursor = Math.min(wanted, count - 1);
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => (props.twoLines ? ROW_HEIGHT.twoLines : ROW_HEIGHT.plain),
    overscan: 10,
    paddingStart: HEAD_HEIGHT,
    scrollPaddingStart: HEAD_HEIGHT,
  });
  useEffect(() => virtual.scrollToIndex(firstCursor), [virtual, firstCursor]);
  const [followed, setFollowed] = useState(props.openIndex);
  if (followed !== props.openIndex) {
    setFollowed(props.openIndex);
    setCursor(props.openIndex ?? wanted);
  }
  useEffect(() => {
    if (followed !== undefined) virtual.scrollToIndex(followed);
  }, [virtual, followed]);
  const items = virtual.getVirtualItems();
  const [first, last] = [items[0]?.index ?? 0, items.at(-1)?.index ?? 0];
  useEffect(() => onRangeChange?.(first, last), [first, last, onRangeChange]);

  function open(index: number) {
    const row = rowAt(index);
    if (row) onOpen(row);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    const step = ROW_STEPS[event.key];
    if (step) {
      const next = Math.max(0, Math.min(count - 1, cursor + step));
      setCursor(next);
      virtual.scrollToIndex(next);
      if (selection ? selection.isTicked : !props.opensOnEnter) open(next);
      if (event.shiftKey) selection?.toggle(next, cursor);
    } else if (event.key === "Enter") open(cursor);
    else if (event.key === " ") selection?.toggle(cursor);
    else if (isCtrl(event, "a")) selection?.toggleAll();
    else return;
    event.preventDefault();
  }

  const tracks = [...(selection ? ["16px"] : []), ...columns.map((column) => column.width)].join(" ");
  return (
    <div
      ref={scroller}
      className="table scroll"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-multiselectable={!!selection}
      aria-activedescendant={`${id}-${cursor}`}
      style={{ "--columns": tracks, "--column-count": columns.length } as CSSProperties}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ position: "relative", height: virtual.getTotalSize() }}>
        <Head columns={columns} selection={selection} />
        {items.map(({ index, start, size }) => {
          const row = rowAt(index);
          const selected = row !== undefined && isSelected(row);
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              role="row"
              className={`table-row ${index === cursor ? "cursor" : ""}`}
              aria-rowindex={index + 2}
              aria-selected={selected}
              style={{ height: size, transform: `translateY(${start}px)` }}
              onClick={({ target, shiftKey, ctrlKey, metaKey }) => {
                const isTick = shiftKey || ctrlKey || metaKey || (target as Element).closest(".table-check");
                if (selection && isTick) selection.toggle(index, shiftKey ? cursor : undefined);
                else open(index);
                setCursor(index);
                scroller.current?.focus();
              }}
            >
              {selection && (
                <div role="gridcell" className="table-check">
                  <input
                    type="checkbox"
                    tabIndex={-1}
                    aria-label={t("ui-select-row")}
                    checked={selection.isTicked?.(index) ?? selected}
                    readOnly
                  />
                </div>
              )}
              {row && columns.map((column) => <Cell key={column.label} content={column.cell(row)} />)}
            </div>
          );
        })}
      </div>
      {count < props.count && (
        <div role="row">
          <p role="gridcell" className="pad muted">
            {t("ui-table-cut-short", { count })}
          </p>
        </div>
      )}
    </div>
  );
}

export function TwoLines({ first, second }: { first: string; second: string }) {
  return (
    <>
      <span className="block clip" title={first}>
        {first}
      </span>
      <span className="block clip muted small" title={second}>
        {second}
      </span>
    </>
  );
}

function Cell({ content }: { content: ReactNode }) {
  return (
    <div role="gridcell" className="clip" title={typeof content === "string" ? content : undefined}>
      {content}
    </div>
  );
}

function Head<Row>({ columns, selection }: Pick<VirtualTableProps<Row>, "columns" | "selection">) {
  return (
    <div role="row" className="table-head" aria-rowindex={1}>
      {selection && (
        <div role="columnheader" className="table-check">
          <input
            type="checkbox"
            aria-label={t("ui-select-all")}
            checked={selection.isAll}
            onChange={selection.toggleAll}
          />
        </div>
      )}
      {columns.map(({ label, sort }) => (
        <div key={label} role="columnheader" className="clip" aria-sort={sort?.direction}>
          {sort ? (
            <button type="button" className="row" onClick={sort.toggle}>
              <span className="clip">{label}</span>
              {sort.direction && (sort.direction === "ascending" ? <ArrowUp /> : <ArrowDown />)}
            </button>
          ) : (
            label
          )}
        </div>
      ))}
    </div>
  );
}
