import { ArrowDown, ArrowUp, CheckCheck, ChevronDown, EyeOff, ListOrdered } from "lucide-react";
import { isDialogOpen } from "../../components/Dialog";
import { Menu, type MenuEntry } from "../../components/Menu";
import { GuessCount } from "../../components/origins";
import { t } from "../../lib/i18n";
import { nameOf, type Column } from "./cells";
import { confirmCells } from "./operations";
import { showColumns, type Sheet } from "./useSheet";

function columnEntries(sheet: Sheet, column: Column): MenuEntry[] {
  const { path, guessed } = column;
  return [
    { label: t("ui-sort-ascending"), icon: ArrowUp, run: () => sheet.sort({ sort: path }) },
    {
      label: t("ui-sort-descending"),
      icon: ArrowDown,
      run: () => sheet.sort({ sort: path, descending: true }),
    },
    sheet.order.sort !== undefined && {
      label: t("ui-sort-none"),
      icon: ListOrdered,
      run: () => sheet.sort({}),
    },
    "separator",
    {
      label: t("ui-confirm-column"),
      icon: CheckCheck,
      disabled: guessed === 0,
      run: () => confirmCells(sheet, sheet.ids, [column]),
    },
    {
      label: t("ui-hide-column"),
      icon: EyeOff,
      disabled: sheet.columns.length === 1,
      run: () => showColumns({ [path]: false }),
    },
  ];
}

/** For a menu that acts on the grid: the keyboard goes back to the cursor, and not to the menu's button. */
export const returningTo = (focusGrid: () => void) => (event: Event) => {
  event.preventDefault();
  if (!isDialogOpen()) focusGrid();
};

export function GridHead({ sheet, focusGrid }: { sheet: Sheet; focusGrid: () => void }) {
  const { ids, ticked, order, columns } = sheet;
  return (
    <div role="row" className="sheet-row sheet-head" aria-rowindex={1}>
      <div role="columnheader" className="sheet-lead">
        <input
          type="checkbox"
          aria-label={t("ui-select-all")}
          checked={ticked.size === ids.length}
          onChange={() => sheet.toggle(ids)}
        />
      </div>
      {columns.map((column) => {
        const direction =
          order.sort !== column.path ? undefined : order.descending ? "descending" : "ascending";
        const Icon = direction ? (order.descending ? ArrowDown : ArrowUp) : ChevronDown;
        return (
          <div key={column.path} role="columnheader" aria-sort={direction} data-path={column.path}>
            <Menu entries={() => columnEntries(sheet, column)} onCloseAutoFocus={returningTo(focusGrid)}>
              <button type="button">
                <span className="clip">{nameOf(column)}</span>
                <Icon />
                <GuessCount count={column.guessed} />
              </button>
            </Menu>
          </div>
        );
      })}
    </div>
  );
}
