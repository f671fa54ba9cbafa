import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useState,
  type ClipboardEvent,
  type CSSProperties,
  type KeyboardEvent,
  type Ref,
  type RefObject,
} from "react";
import { useSaver } from "../../api/drafts";
import { bringIntoView } from "../../components/Dialog";
import { attempt } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { matches } from "../../lib/search";
import {
  cellValue,
  isChoice,
  nameOf,
  optionNamed,
  optionsOf,
  readCell,
  showCell,
  type Column,
  type Option,
} from "./cells";
import { commandOf, stepOf } from "./gridKeys";
import { pasteCells } from "./operations";
import type { Sheet } from "./useSheet";
import { cellKey } from "./useWriting";

const MOST_OPTIONS = 100;

interface Editing {
  record: string;
  column: Column;
  text: string;
  /** Begun on the old text: the arrows then move the caret, and not to the next cell. */
  isAmending: boolean;
  isChanged: boolean;
  highlighted: number;
}

export interface CellEditor {
  begin: () => void;
  commit: () => void;
}

interface CellInputProps {
  sheet: Sheet;
  /** Of the grid. */
  id: string;
  style: CSSProperties;
  input: RefObject<HTMLInputElement | null>;
  ref: Ref<CellEditor>;
}

/**
 * The one control of the grid. It lies over the cursor, unseen until something is typed, so the
 * first key, accents and pasting all arrive as they would in any field.
 */
export function CellInput({ sheet, id, style, input, ref }: CellInputProps) {
  const { cursor, column, unit } = sheet;
  const record = sheet.ids[cursor.cell.row];
  const [editing, setEditing] = useState<Editing>();
  const offered = editing ? optionsOf(editing.column) : [];
  const begins = ({ label }: Option) =>
    Number(!!editing && label.toLowerCase().startsWith(editing.text.toLowerCase()));
  const options = offered
    .filter(({ value, label }) => !editing?.isChanged || matches(`${value} ${label}`, editing.text))
    .sort((a, b) => begins(b) - begins(a))
    .slice(0, MOST_OPTIONS);

  function save(picked: Option | undefined = options[editing?.highlighted ?? -1]) {
    if (!editing || !(picked ?? editing.isChanged)) return;
    const { path } = editing.column;
    const value = picked?.value ?? readCell(editing.column, editing.text);
    const row = sheet.ids.indexOf(editing.record) + 1;
    sheet.write(t("ui-cell", { name: nameOf(editing.column), row }), [
      { record: editing.record, path, value },
    ]);
  }

  function commit(picked?: Option) {
    save(picked);
    setEditing(undefined);
  }

  function begin() {
    if (!column || !unit || editing) return;
    const unsaved = sheet.unsaved.get(cellKey(unit.row.id, column.path));
    const text = showCell(column, unsaved ? unsaved.value : cellValue(unit, column));
    const shown = isChoice(column) ? "" : text;
    setEditing({
      record: unit.row.id,
      column,
      text: shown,
      isAmending: true,
      isChanged: false,
      highlighted: -1,
    });
  }

  useImperativeHandle(ref, () => ({ begin, commit }));
  // Neither closing the window nor a shortcut to another screen may lose a cell that is half typed.
  function saveTyping() {
    if (editing?.isChanged) save();
    return sheet.untilSaved();
  }
  useSaver(saveTyping);
  const onLeave = useEffectEvent(saveTyping);
  useEffect(() => () => void onLeave(), []);

  function onChange(text: string) {
    if (!column || record === undefined) return;
    const current = editing ?? { record, column, isAmending: false };
    const isPicking = isChoice(current.column) && text.trim() !== "" && !optionNamed(current.column, text);
    setEditing({ ...current, text, isChanged: true, highlighted: isPicking ? 0 : -1 });
    if (!editing) cursor.moveBy(0, 0);
  }

  function whileEditing(event: KeyboardEvent, now: Editing) {
    const { key, shiftKey } = event;
    const leave = (down: number, right: number) => () => {
      commit();
      cursor.moveBy(down, right);
    };
    const step = key.startsWith("Arrow") ? stepOf(event) : undefined;
    if (key === "Escape") return () => setEditing(undefined);
    if (key === "Enter") return leave(shiftKey ? -1 : 1, 0);
    if (key === "Tab") return leave(0, shiftKey ? -1 : 1);
    if (!step) return undefined;
    if (step[0] === 0) return now.isAmending ? undefined : leave(...step);
    if (options.length === 0) return leave(...step);
    return () =>
      setEditing({
        ...now,
        highlighted: Math.max(0, Math.min(options.length - 1, now.highlighted + step[0])),
      });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return;
    const opens = event.key === "Enter" || event.key === "F2";
    const run = editing ? whileEditing(event, editing) : (commandOf(event, sheet) ?? (opens && begin));
    if (!run) return;
    event.preventDefault();
    attempt(run);
  }

  function onPaste(event: ClipboardEvent) {
    if (editing) return;
    event.preventDefault();
    const text = event.clipboardData.getData("text/plain");
    if (text !== "") pasteCells(sheet, text);
  }

  const isOffering = options.length > 0;
  const highlighted = editing && options[editing.highlighted] && `${id}-option-${editing.highlighted}`;
  return (
    <div className="cell-input" data-editing={editing && true} style={style}>
      <input
        ref={input}
        className="input"
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        value={editing?.text ?? ""}
        aria-label={t("ui-cell", { name: column ? nameOf(column) : "", row: cursor.cell.row + 1 })}
        aria-expanded={isOffering}
        aria-haspopup={isOffering ? "listbox" : "grid"}
        aria-controls={isOffering ? `${id}-options` : id}
        aria-activedescendant={editing ? highlighted : `${id}-cursor`}
        aria-describedby="cell-notes"
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onBlur={() => commit()}
      />
      {isOffering && (
        <ul
          id={`${id}-options`}
          className="popup"
          role="listbox"
          aria-label={t("ui-suggestions")}
          onMouseDown={(event) => event.preventDefault()}
        >
          {options.map((option, index) => (
            <li
              key={index}
              id={`${id}-option-${index}`}
              ref={index === Math.max(0, editing?.highlighted ?? 0) ? bringIntoView : undefined}
              role="option"
              className="popup-item"
              aria-selected={index === editing?.highlighted}
              data-highlighted={index === editing?.highlighted || undefined}
              onClick={() => commit(option)}
            >
              {option.label}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
