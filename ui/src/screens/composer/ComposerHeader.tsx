import {
  ArrowLeft,
  FlaskConical,
  FolderClosed,
  PackageOpen,
  PencilLine,
  ReceiptText,
  Send,
  Table2,
  Trash2,
} from "lucide-react";
import { act } from "../../api/actions";
import { call } from "../../api/client";
import type { DraftState } from "../../api/Draft";
import type { RecordView } from "../../api/generated";
import { go, goBack, openList, openRecord, openWorksheet } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button, IconButton } from "../../components/Button";
import { isDialogOpen } from "../../components/Dialog";
import { MoreMenu, type MenuEntry } from "../../components/Menu";
import { GuessCount } from "../../components/origins";
import { isDoubt } from "../../components/origins";
import { SaveState } from "../../components/SaveState";
import { keyOf, REFUSED, StateBadge, titleOf } from "../../components/states";
import { attempt, toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { useShortcut } from "../../lib/keys";
import { joinEntry } from "../acquisizione/JoinDialog";
import { addToFascicoloEntry, applyTemplateEntry, exportPackage, removeRecords } from "../records/actions";
import { PreservedActionsOf } from "../records/PreservedActions";
import { confirmSending, dryRun, reopenRecord, showUnconfirmed } from "../records/sending";
import { isDraft, unitOf, type TreeNode } from "./tree";

interface ComposerHeaderProps {
  view: RecordView;
  drafts: DraftState<unknown>[];
  selected: TreeNode;
  /** Called instead of sending, while there are errors. */
  onBlocked: () => void;
}

export function ComposerHeader({ view, drafts, selected, onBlocked }: ComposerHeaderProps) {
  const { row, conservatore } = view;
  const isEditable = row.state === "draft";
  const unit = unitOf(selected);
  const subject = unit?.row ?? row;

  async function send() {
    // What is on screen may be a keystroke behind.
    const now = await act("openRecord", { id: row.id });
    if (now.row.errors > 0) {
      const guesses = row.kind === "fascicolo" ? await call("guesses", { ids: [row.id] }) : [];
      const waiting = guesses.filter(({ blocks, record }) => blocks && record !== row.id);
      if (waiting.length > 0) return showUnconfirmed(row.id, waiting);
      toast({ tone: "warn", title: t("ui-not-ready"), detail: t("ui-not-ready.help") });
      return onBlocked();
    }
    const units = now.content.filter((each) => each?.row.state === "draft");
    const warnings = units.reduce((sum, each) => sum + (each?.row.warnings ?? 0), now.row.warnings);
    const args = { key: keyOf(now.row), conservatore: now.conservatore ?? "", count: units.length };
    const leftBehind = now.fascicoli.filter(({ state }) => state === "draft");
    const doubts = [now, ...units].flatMap((each) =>
      each ? each.findings.filter(isDoubt).map(({ message }) => ({ row: each.row, message })) : [],
    );
    await confirmSending([row.id], t(`ui-send-${row.kind}`, args), { warnings, doubts, leftBehind });
  }
  useShortcut("Enter", () => isEditable && !isDialogOpen() && attempt(send));

  const remove = () => removeRecords([row.id], () => openList(row.kind));
  const entries = (): MenuEntry[] => [
    isEditable && applyTemplateEntry(row.kind, [row.id]),
    row.kind === "unita" && addToFascicoloEntry([row.id]),
    isEditable && row.kind === "fascicolo" && joinEntry(row.id),
    { label: t("ui-export-package"), icon: PackageOpen, run: () => exportPackage(row.id) },
    "separator",
    isEditable && { label: t("ui-delete-draft"), icon: Trash2, danger: true, run: remove },
  ];
  return (
    <header className="page-header">
      <IconButton icon={ArrowLeft} label={`${t("ui-back")} (Alt+←)`} onClick={goBack} />
      <div className="grow">
        <div className="row">
          <h1 className="clip" title={titleOf(row)}>
            {titleOf(row)}
          </h1>
          <StateBadge {...row} />
        </div>
        <div className="row muted small">
          <span className="clip">
            {[`${t(`kind-${row.kind}`)} ${keyOf(row)}`, conservatore].filter(Boolean).join(" · ")}
          </span>
          {view.fascicoli.map((fascicolo) => (
            <button
              key={fascicolo.id}
              type="button"
              className="link row"
              title={titleOf(fascicolo)}
              onClick={() => openRecord(fascicolo.id)}
            >
              <FolderClosed />
              {keyOf(fascicolo)}
            </button>
          ))}
        </div>
      </div>
      {isEditable && <SaveState drafts={drafts} />}
      <MoreMenu entries={entries} />
      {isEditable && row.kind === "fascicolo" && (
        <Button
          icon={Table2}
          title={t("ui-worksheet.tip")}
          onClick={() => openWorksheet({ fascicolo: row.id })}
        >
          <span>{t("ui-worksheet")}</span>
          <GuessCount
            count={view.content.reduce(
              (sum, each) => sum + (each?.row.state === "draft" ? each.row.guessed.length : 0),
              0,
            )}
          />
        </Button>
      )}
      {unit && isDraft(unit) && (row.kind === "fascicolo" || view.hasDryRun) && (
        <ActionButton
          icon={FlaskConical}
          title={t("ui-dry-run.tip", { key: keyOf(unit.row) })}
          run={() => dryRun(unit.row.id)}
        >
          {t("ui-dry-run")}
        </ActionButton>
      )}
      {subject.state === "accepted" && subject.versamento !== null && (
        <PreservedActionsOf versamento={subject.versamento} />
      )}
      {isEditable ? (
        <ActionButton variant="primary" icon={Send} title={t("ui-shortcut-send.keys")} run={send}>
          {t("ui-send")}
        </ActionButton>
      ) : (
        <AfterSending view={view} />
      )}
    </header>
  );
}

function AfterSending({ view: { row } }: { view: RecordView }) {
  const isRefused = REFUSED.includes(row.state);
  const canReopen = isRefused || row.state === "annulled";
  const hasVerdict = canReopen || row.state === "accepted";
  const id = row.versamento ?? undefined;
  return (
    <>
      <Button
        variant={canReopen ? undefined : "primary"}
        icon={hasVerdict ? ReceiptText : Send}
        onClick={() => go({ screen: hasVerdict ? "rapporti" : "versamenti", id })}
      >
        {t(hasVerdict ? "ui-read-rapporto" : "ui-follow")}
      </Button>
      {canReopen && (
        <ActionButton variant="primary" icon={PencilLine} run={() => reopenRecord(row.id)}>
          {t(isRefused ? "ui-reopen" : "ui-reopen-annulled")}
        </ActionButton>
      )}
    </>
  );
}
