import { CheckCheck } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import type { VersamentoRow } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Labelled, TextArea } from "../../components/inputs";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";

/** The foot of a rapporto: whether a person has reviewed it, and what they noted. */
export function Review({ row, onNext }: { row: VersamentoRow; onNext: () => unknown }) {
  const ask = () => openDialog(<ReviewDialog row={row} />);
  if (!row.reviewedAt) {
    return (
      <div className="bar footer review">
        <span className="grow clip muted">{t("ui-not-reviewed")}</span>
        <Button variant="quiet" onClick={ask}>
          {t("ui-review")}
        </Button>
        <ActionButton icon={CheckCheck} title={t("ui-review-next.help")} aria-keyshortcuts="E" run={onNext}>
          {t("ui-review-next")}
        </ActionButton>
      </div>
    );
  }
  return (
    <div className="bar footer review">
      <CheckCheck className="toned tone-good" />
      <span className="grow clip" title={row.reviewNote}>
        <strong>{t("ui-reviewed-at", { at: showInstant(row.reviewedAt) })}</strong> {row.reviewNote}
      </span>
      <Button variant="quiet" onClick={ask}>
        {t("ui-review-edit")}
      </Button>
      <ActionButton
        variant="quiet"
        run={() => act("reviewRapporto", { id: row.id, reviewed: false, note: "" })}
      >
        {t("ui-review-undo")}
      </ActionButton>
    </div>
  );
}

function ReviewDialog({ row }: { row: VersamentoRow }) {
  const [note, setNote] = useState(row.reviewNote);
  const run = () => act("reviewRapporto", { id: row.id, reviewed: true, note });
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} action={{ label: t("ui-review-confirm"), run }}>
      <Labelled label={t("ui-review-note")} help={t("ui-review-note.help")}>
        {(id) => <TextArea id={id} rows={4} value={note} onChange={setNote} />}
      </Labelled>
    </Dialog>
  );
}
