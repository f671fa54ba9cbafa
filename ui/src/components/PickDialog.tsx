import { useState, type KeyboardEvent, type ReactNode } from "react";
import { t } from "../lib/i18n";
import { matches } from "../lib/search";
import { bringIntoView, closeDialog, Dialog } from "./Dialog";
import { SearchBox } from "./inputs";
import { ErrorNotice } from "./Notice";
import { attempt } from "./toasts";

const MOST_SHOWN = 500;

interface PickEntry {
  name: string;
  detail?: ReactNode;

  pick: () => unknown;
}

interface PickDialogProps {
  title: string;
  /** What to say when there is nothing to pick from. */
  empty: string;
  /** Nothing while they are being fetched. */
  entries: PickEntry[] | undefined;
  /** Why they could not be fetched. */
  error?: Error | null;
  /** With it, the caller does the searching. */
  onSearch?: (text: string) => void;
}

/** Picks one of many by typing, the arrows and Enter, or by a click. */
export function PickDialog({ title, empty, entries, error, onSearch }: PickDialogProps) {
  const [search, setSearch] = useState("");
  const [cursor, setCursor] = useState(0);
  const found = (entries ?? []).filter((entry) => onSearch ?? matches(entry.name, search));
  const shown = found.slice(0, MOST_SHOWN);

  function pick(entry: PickEntry | undefined) {
    if (!entry) return;
    closeDialog();
    attempt(entry.pick);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter") pick(shown[cursor]);
    else if (event.key === "ArrowDown") setCursor(Math.min(cursor + 1, shown.length - 1));
    else if (event.key === "ArrowUp") setCursor(Math.max(cursor - 1, 0));
    else return;
    event.preventDefault();
  }

  function onChange(text: string) {
    setSearch(text);
    setCursor(0);
    onSearch?.(text);
  }

  return (
    <Dialog title={title} wide>
      <div>
        <SearchBox
          label={t("ui-search")}
          value={search}
          aria-activedescendant={`pick-${cursor}`}
          onChange={onChange}
          onKeyDown={onKeyDown}
        />
      </div>
      {error && <ErrorNotice error={error} />}
      <ul className="pick-list panel" role="listbox" aria-label={title}>
        {shown.map((entry, index) => (
          <li
            key={index}
            id={`pick-${index}`}
            ref={index === cursor ? bringIntoView : undefined}
            role="option"
            className="popup-item"
            aria-selected={index === cursor}
            data-highlighted={index === cursor || undefined}

            onClick={() => pick(entry)}
          >
            <span className="grow break">{entry.name}</span>
            <span className="muted small">{entry.detail}</span>
          </li>
        ))}
        {entries && found.length === 0 && (
          <li className="pad muted">{search ? t("ui-no-results") : empty}</li>
        )}
        {found.length > shown.length && <li className="pad muted">{t("ui-search-for-more")}</li>}
      </ul>
    </Dialog>
  );
}
