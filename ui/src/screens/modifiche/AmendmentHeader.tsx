import { ArrowLeft, Send, Trash2 } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import type { OpenDraft } from "../../api/drafts";
import type { AmendmentView, Finding, Operation, RecordRow } from "../../api/generated";
import { go, goBack, openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button, IconButton } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Labelled, TextArea, Tick } from "../../components/inputs";
import { SaveState } from "../../components/SaveState";
import { keyOf, titleOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { NoLegalValue } from "../records/sending";

interface AmendmentHeaderProps {
  open: OpenDraft<AmendmentView>;
  view: AmendmentView;
  row: RecordRow;
  /** Called instead of sending, with the first error. */
  onBlocked: (error: Finding) => void;
}

export function AmendmentHeader({
  open,
  view: { operation, versamento, hasOptions },
  row,
  onBlocked,
}: AmendmentHeaderProps) {
  async function send() {
    // What is on screen may be a keystroke behind.
    const now = await act("openAmendment", { id: row.id });
    const error = now?.findings.find((finding) => finding.severity === "error");
    if (!error) return openDialog(<SendDialog row={row} hasOptions={hasOptions} operation={operation} />);
    toast({ tone: "warn", title: t("ui-not-ready"), detail: t("ui-not-ready.help") });
    onBlocked(error);
  }
  return (
    <header className="page-header">
      <IconButton icon={ArrowLeft} label={`${t("ui-back")} (Alt+←)`} onClick={goBack} />
      <div className="grow">
        <h1 className="clip">{t(`operation-${operation}`)}</h1>
        <p className="muted small clip">
          {keyOf(row)} · {titleOf(row)}
        </p>
      </div>
      {versamento === null && <SaveState drafts={[open]} />}
      <Button icon={Trash2} onClick={() => openDialog(<DiscardDialog row={row} operation={operation} />)}>
        {t("ui-discard-amendment")}
      </Button>
      {versamento === null ? (
        <ActionButton variant="primary" icon={Send} run={send}>
          {t("ui-send")}
        </ActionButton>
      ) : (
        <Button variant="primary" icon={Send} onClick={() => go({ screen: "versamenti", id: versamento })}>
          {t("ui-follow")}
        </Button>
      )}
    </header>
  );
}

function SendDialog({
  row,
  operation,
  hasOptions,
}: {
  row: RecordRow;
  operation: Operation;
  hasOptions: boolean;
}) {
  const [note, setNote] = useState("");
  const [forced, setForced] = useState(false);
  const run = async () =>
    go({ screen: "versamenti", id: await act("submitAmendment", { id: row.id, note, forced }) });
  return (
    <Dialog title={`${t(`operation-${operation}`)} · ${keyOf(row)}`} action={{ label: t("ui-send"), run }}>
      <p>{t("ui-send-amendment")}</p>
      {!hasOptions && <p>{t("ui-amendment-rectifies")}</p>}
      {hasOptions && operation === "metadataUpdate" && (
        <Labelled label={t("ui-update-note")}>
          {(id) => <TextArea id={id} value={note} onChange={setNote} />}
        </Labelled>
      )}
      {hasOptions && (
        <Tick
          label={t("ui-force-amendment")}
          help={t("ui-force-amendment.help")}
          checked={forced}
          onChange={setForced}
        />
      )}
      <NoLegalValue />
    </Dialog>
  );
}

function DiscardDialog({ row, operation }: { row: RecordRow; operation: Operation }) {
  async function run() {
    await act("discardAmendment", { id: row.id });
    openRecord(row.id);
  }
  return (
    <Dialog title={t(`operation-${operation}`)} action={{ label: t("ui-discard"), danger: true, run }}>
      <p>{t("ui-discard-amendment.help")}</p>
    </Dialog>
  );
}
