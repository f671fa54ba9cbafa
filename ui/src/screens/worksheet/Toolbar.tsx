import {
  ArrowDownToLine,
  CheckCheck,
  Copy,
  Eraser,
  FolderTree,
  ListChecks,
  Paperclip,
  SquareArrowOutUpRight,
} from "lucide-react";
import { openRecord } from "../../app/navigation";
import { Button } from "../../components/Button";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { attempt } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { joinEntry } from "../acquisizione/JoinDialog";
import { askSottofascicolo } from "../composer/sottofascicoli";
import { editTogether } from "../records/BulkEditDialog";
import { placeUnprotocolled } from "../records/unprotocolled";
import { returningTo } from "./GridHead";
import { clearCells, confirmSelection, copyCells, fillDown } from "./operations";
import type { Sheet } from "./useSheet";

export function Toolbar({ sheet, focusGrid }: { sheet: Sheet; focusGrid: () => void }) {
  const { ids, chosenIds, ticked, unit, scope } = sheet;
  const { fascicolo } = scope;
  const selections = (): MenuEntry[] => [
    { label: t("ui-tick-all"), run: () => sheet.tickOnly(ids) },
    {
      label: t("ui-tick-unnumbered"),
      disabled: sheet.unnumbered.length === 0,
      run: () => sheet.tickOnly(sheet.unnumbered),
    },
    { label: t("ui-tick-none"), shortcut: "Esc", run: () => sheet.tickOnly([]) },
  ];
  const actions = (): MenuEntry[] => [
    { label: t("ui-fill-down"), icon: ArrowDownToLine, shortcut: "Ctrl+D", run: () => fillDown(sheet) },
    { label: t("ui-copy-cells"), icon: Copy, shortcut: "Ctrl+C", run: () => copyCells(sheet) },
    { label: t("ui-clear-cells"), icon: Eraser, shortcut: t("ui-key-delete"), run: () => clearCells(sheet) },
    "separator",
    { label: t("ui-edit-together"), icon: ListChecks, run: () => editTogether(chosenIds) },
    fascicolo !== undefined && {
      label: t("ui-set-sottofascicolo"),
      icon: FolderTree,
      run: () => askSottofascicolo(fascicolo, chosenIds),
    },
    joinEntry(fascicolo),
    !!unit && { label: t("ui-open-unita"), icon: SquareArrowOutUpRight, run: () => openRecord(unit.row.id) },
  ];
  /** The keyboard goes back to the cursor, also once a dialog that `run` opens has closed. */
  const onGrid = (run: () => unknown) => () => {
    focusGrid();
    attempt(run);
  };
  return (
    <div className={`bar ${ticked.size > 0 ? "selecting" : ""}`}>
      <MenuButton entries={selections} onCloseAutoFocus={returningTo(focusGrid)}>
        {t("ui-tick")}
      </MenuButton>
      <span className="grow clip small">
        {ticked.size > 0 && t("ui-selected-unita", { count: ticked.size })}
      </span>
      <MenuButton entries={actions} onCloseAutoFocus={returningTo(focusGrid)}>
        {t("ui-more-actions")}
      </MenuButton>
      <Button
        icon={Paperclip}
        title={t("ui-unprotocolled.tip")}
        onClick={onGrid(() => placeUnprotocolled(chosenIds, fascicolo === undefined ? undefined : ids))}
      >
        {t("ui-unprotocolled")}
      </Button>
      <Button
        icon={CheckCheck}
        title={t("ui-confirm-selection.tip")}
        onClick={onGrid(() => confirmSelection(sheet))}
      >
        {t("ui-confirm-selection")}
      </Button>
    </div>
  );
}
