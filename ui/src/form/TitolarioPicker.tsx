import { ChevronDown, ChevronRight } from "lucide-react";
import { useMemo, useState, type KeyboardEvent } from "react";
import type { Voce } from "../api/generated";
import { bringIntoView, closeDialog, Dialog } from "../components/Dialog";
import { SearchBox } from "../components/inputs";
import { t } from "../lib/i18n";
import { matches } from "../lib/search";
import { showRetention } from "./RetentionInput";

const INDENT = 20;

interface Branch {
  voce: Voce;
  /** From the titolo down to its own parent. */
  above: Branch[];
  hasChildren: boolean;
}

/** Each entry under the one whose code begins its own, whatever the order of the catalogue. */
function branchesOf(titolario: Voce[]) {
  const levelsOf = ({ codice }: Voce) => codice.trim().split(/[^\p{L}\d]+/u);
  const codes = new Set(titolario.map((voce) => levelsOf(voce).join(".")));
  function parentOf(voce: Voce) {
    const levels = levelsOf(voce);
    return levels.map((_, end) => levels.slice(0, end).join(".")).findLast((code) => code && codes.has(code));
  }
  const children = new Map<string | undefined, Voce[]>();
  for (const voce of titolario) children.set(parentOf(voce), [...(children.get(parentOf(voce)) ?? []), voce]);
  const under = (code: string | undefined, above: Branch[]): Branch[] =>
    (children.get(code) ?? []).flatMap((voce) => {
      const own = levelsOf(voce).join(".");
      const branch = { voce, above, hasChildren: children.has(own) };
      return [branch, ...under(own, [...above, branch])];
    });
  return under(undefined, []);
}

interface TitolarioPickerProps {
  titolario: Voce[];
  current?: Voce;
  onPick: (codice: string) => void;
}

/** The titolario as a tree. The keyboard stays in the search box, and the arrows move through the tree. */
export function TitolarioPicker({ titolario, current, onPick }: TitolarioPickerProps) {
  const all = useMemo(() => branchesOf(titolario), [titolario]);
  const [search, setSearch] = useState("");
  const [wanted, setCursor] = useState(() => all.find(({ voce }) => voce === current));
  const [unfolded, setUnfolded] = useState(wanted?.above ?? []);

  const isSearching = search.trim() !== "";
  const found = all.filter(({ voce }) => matches(`${voce.codice} ${voce.descrizione}`, search));
  const withAncestors = new Set(found.flatMap((branch) => [branch, ...branch.above]));
  const isOpen = (branch: Branch) => isSearching || unfolded.includes(branch);
  const shown = all.filter((branch) => withAncestors.has(branch) && branch.above.every(isOpen));
  const cursor = wanted && shown.includes(wanted) ? wanted : found[0];
  const position = cursor ? shown.indexOf(cursor) : -1;

  const toggle = (branch: Branch) =>
    setUnfolded(isOpen(branch) ? unfolded.filter((each) => each !== branch) : [...unfolded, branch]);

  function pick({ voce }: Branch) {
    closeDialog();
    onPick(voce.codice);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    if (key === "Enter" && cursor) pick(cursor);
    else if (key === "ArrowDown") setCursor(shown[position + 1] ?? cursor);
    else if (key === "ArrowUp") setCursor(shown[position - 1] ?? cursor);
    else if (isSearching || !cursor) return;
    else if (key === (isOpen(cursor) ? "ArrowLeft" : "ArrowRight") && cursor.hasChildren) toggle(cursor);
    else if (key === "ArrowLeft") setCursor(cursor.above.at(-1) ?? cursor);
    else return;
    event.preventDefault();
  }

  function onSearch(text: string) {
    setSearch(text);
    setCursor(undefined);
  }

  return (
    <Dialog title={t("ui-titolario")} wide>
      <div className="row">
        <SearchBox
          label={t("ui-search")}
          value={search}
          aria-controls={cursor && "titolario"}
          aria-activedescendant={cursor && `voce-${position}`}
          onChange={onSearch}
          onKeyDown={onKeyDown}
        />
        <span className="grow" />
        <span className="muted small">{t("ui-retention-column")}</span>
      </div>
      {shown.length === 0 ? (
        <p className="pick-list panel muted">{t(isSearching ? "ui-no-results" : "ui-titolario-empty")}</p>
      ) : (
        <ul
          id="titolario"
          className="pick-list panel"
          role="tree"
          tabIndex={0}
          aria-label={t("ui-titolario")}
          aria-activedescendant={`voce-${position}`}
          onKeyDown={onKeyDown}
        >
          {shown.map((branch, index) => (
            <li
              key={index}
              id={`voce-${index}`}
              ref={branch === cursor ? bringIntoView : undefined}
              role="treeitem"
              className="popup-item"
              aria-level={branch.above.length + 1}
              aria-expanded={branch.hasChildren ? isOpen(branch) : undefined}
              aria-selected={branch === cursor}
              data-highlighted={branch === cursor || undefined}
              style={{ paddingLeft: INDENT * branch.above.length }}
              onClick={({ target }) =>
                (target as Element).closest(".twisty") ? toggle(branch) : pick(branch)
              }
            >
              <span className="twisty">
                {branch.hasChildren && (isOpen(branch) ? <ChevronDown /> : <ChevronRight />)}
              </span>
              <strong>{branch.voce.codice}</strong>
              <span className="grow break">{branch.voce.descrizione}</span>
              <span className="muted small">{showRetention(branch.voce.conservazione)}</span>
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
