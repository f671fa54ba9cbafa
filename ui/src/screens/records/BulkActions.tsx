import { ChevronDown, ListChecks, Send, Trash2, X } from "lucide-react";
import type { Kind } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Button, IconButton } from "../../components/Button";
import { Menu } from "../../components/Menu";
import { t } from "../../lib/i18n";
import { addToFascicoloEntry, applyTemplateEntry, removeRecords } from "./actions";
import { editTogether } from "./BulkEditDialog";
import { confirmSending } from "./sending";

export function BulkActions({ kind, ids, onClear }: { kind: Kind; ids: string[]; onClear: () => void }) {
  const count = ids.length;
  return (
    <>
      <IconButton icon={X} label={t("ui-clear-selection")} onClick={onClear} />
      <strong className="grow">{t(`ui-selected-${kind}`, { count })}</strong>
      <ActionButton variant="danger" icon={Trash2} run={() => removeRecords(ids).then(onClear)}>
        {t("ui-delete")}
      </ActionButton>
      <Menu entries={() => [applyTemplateEntry(kind, ids), kind === "unita" && addToFascicoloEntry(ids)]}>
        <Button>
          {t("ui-more-actions")}
          <ChevronDown />
        </Button>
      </Menu>
      {kind === "unita" && (
        <ActionButton icon={ListChecks} run={() => editTogether(ids)}>
          {t("ui-edit-together")}
        </ActionButton>
      )}
      <Button
        variant="primary"
        icon={Send}
        onClick={() => confirmSending(ids, t(`ui-send-many-${kind}`, { count }))}
      >
        {t("ui-send")}
      </Button>
    </>
  );
}
