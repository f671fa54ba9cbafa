import {
  ArchiveRestore,
  ArrowLeftRight,
  Ban,
  CloudDownload,
  CloudOff,
  ListChecks,
  Paperclip,
  RefreshCw,
  Send,
  Table2,
  Trash2,
  Undo2,
  X,
} from "lucide-react";
import { useCall } from "../../api/client";
import type { Kind, RecordQuery } from "../../api/generated";
import { openWorksheet } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button, IconButton } from "../../components/Button";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { t } from "../../lib/i18n";
import { askAnnulment } from "../annullamenti/AnnulDialog";
import { askMigration } from "../migrazioni/MigrationDialog";
import { askRetrieval } from "../recuperi/RetrieveDialog";
import { refreshStandings } from "../versamenti/Conservation";
import { confirmWithdrawal } from "../versamenti/queue";
import { addToFascicoloEntry, applyTemplateEntry, removeRecords } from "./actions";
import { editTogether } from "./BulkEditDialog";
import { FOLLOWED_UP } from "./PreservedActions";
import { askRelease, recall } from "./releasing";
import { confirmSending } from "./sending";
import { placeUnprotocolled } from "./unprotocolled";

function useAmong(ids: ReadonlySet<string>, query: RecordQuery) {
  return useCall(
    "listRecordIds",
    { query: { ...query, ids: [...ids] } },
    { keepPrevious: true },
  ).data?.filter((id) => ids.has(id));
}

/** Each action suits records in one state, and passes over the rest of the selection. */
export function BulkActions({
  kind,
  ids,
  onClear,
}: {
  kind: Kind;
  ids: ReadonlySet<string>;
  onClear: () => void;
}) {
  const found = useAmong(ids, { kind, states: ["draft"] });
  const drafts = found ?? [];
  const queued = useAmong(ids, { kind, states: ["queued"] }) ?? [];
  const held = useAmong(ids, { kind, ...FOLLOWED_UP }) ?? [];
  const accepted = useAmong(ids, { kind, states: ["accepted"] }) ?? [];
  const count = drafts.length;
  const disabled = count === 0;
  const entries = (): MenuEntry[] => [
    kind === "unita" && {
      label: t("ui-unprotocolled"),
      icon: Paperclip,
      disabled,
      run: () => placeUnprotocolled(drafts),
    },
    { ...applyTemplateEntry(kind, drafts), disabled },
    kind === "unita" && addToFascicoloEntry([...ids]),
    "separator",
    queued.length > 0 && {
      label: t("ui-withdraw-some", { count: queued.length }),
      icon: Undo2,
      run: () => confirmWithdrawal(queued),
    },
    held.length > 0 && {
      label: t("ui-read-states", { count: held.length }),
      icon: RefreshCw,
      run: () => refreshStandings(held),
    },
    accepted.length > 0 && { label: t("ui-release"), icon: CloudOff, run: () => askRelease(accepted) },
    accepted.length > 0 && { label: t("ui-recall"), icon: CloudDownload, run: () => recall(accepted) },
    kind === "unita" &&
      accepted.length > 0 && {
        label: t("ui-migrate-some", { count: accepted.length }),
        icon: ArrowLeftRight,
        run: () => askMigration(accepted),
      },
    held.length > 0 && {
      label: t("ui-annul-some", { count: held.length }),
      icon: Ban,
      danger: true,
      run: () => askAnnulment(held),
    },
  ];
  return (
    <>
      <IconButton icon={X} label={t("ui-clear-selection")} onClick={onClear} />
      <span className="grow clip">
        <strong>{t(`ui-selected-${kind}`, { count: ids.size })}</strong>
        {found && count < ids.size && ` · ${t("ui-drafts-among", { count })}`}
      </span>
      {/* First, so that the other buttons do not move when it appears. */}
      {held.length > 0 && (
        <ActionButton icon={ArchiveRestore} run={() => askRetrieval(held)}>
          {t("ui-retrieve")}
        </ActionButton>
      )}
      <ActionButton
        variant="danger"
        icon={Trash2}
        disabled={disabled}
        run={() => removeRecords(drafts, onClear)}
      >
        {t("ui-delete")}
      </ActionButton>
      <MenuButton entries={entries}>{t("ui-more-actions")}</MenuButton>
      {kind === "unita" && (
        <Button icon={Table2} disabled={disabled} onClick={() => openWorksheet({ ids: drafts })}>
          {t("ui-worksheet")}
        </Button>
      )}
      {kind === "unita" && (
        <ActionButton icon={ListChecks} disabled={disabled} run={() => editTogether(drafts)}>
          {t("ui-edit-together")}
        </ActionButton>
      )}
      <ActionButton
        variant="primary"
        icon={Send}
        disabled={disabled}
        run={() => confirmSending(drafts, t(`ui-send-many-${kind}`, { count }))}
      >
        {t("ui-send")}
      </ActionButton>
    </>
  );
}
