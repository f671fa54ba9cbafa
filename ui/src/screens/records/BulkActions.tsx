import { ChevronDown, ListChecks, Send, Trash2, X } from "lucide-react";
import { useCall } from "../../api/client";
import type { Kind } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Button, IconButton } from "../../components/Button";
import { Menu, type MenuEntry } from "../../components/Menu";
import { t } from "../../lib/i18n";
import { addToFascicoloEntry, applyTemplateEntry, removeRecords } from "./actions";
import { editTogether } from "./BulkEditDialog";
import { confirmSending } from "./sending";

/** Most actions suit drafts only, so they pass over the rest of the selection. */
export function BulkActions({
  kind,
  ids,
  onClear,
}: {
  kind: Kind;
  ids: ReadonlySet<string>;
  onClear: () => void;
}) {
  const allDrafts = useCall("listRecordIds", { query: { kind, states: ["draft"] } }).data;
  const drafts = allDrafts?.filter((id) => ids.has(id)) ?? [];
  const count = drafts.length;
  const disabled = count === 0;
  const entries = (): MenuEntry[] => [
    { ...applyTemplateEntry(kind, drafts), disabled },
    kind === "unita" && addToFascicoloEntry([...ids]),
  ];
  return (
    <>
      <IconButton icon={X} label={t("ui-clear-selection")} onClick={onClear} />
      <span className="grow clip">
        <strong>{t(`ui-selected-${kind}`, { count: ids.size })}</strong>
        {allDrafts && count < ids.size && ` · ${t("ui-drafts-among", { count })}`}
      </span>
      <ActionButton
        variant="danger"
        icon={Trash2}
        disabled={disabled}
        run={() => removeRecords(drafts).then(onClear)}
      >
        {t("ui-delete")}
      </ActionButton>
      <Menu entries={entries}>
        <Button>
          {t("ui-more-actions")}
          <ChevronDown />
        </Button>
      </Menu>
      {kind === "unita" && (
        <ActionButton icon={ListChecks} disabled={disabled} run={() => editTogether(drafts)}>
          {t("ui-edit-together")}
        </ActionButton>
      )}
      <Button
        variant="primary"
        icon={Send}
        disabled={disabled}
        onClick={() => confirmSending(drafts, t(`ui-send-many-${kind}`, { count }))}
      >
        {t("ui-send")}
      </Button>
    </>
  );
}
