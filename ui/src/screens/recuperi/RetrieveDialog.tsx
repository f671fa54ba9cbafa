import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { call } from "../../api/client";
import { failure } from "../../api/errors";
import type { Recupero, Retrieval, RetrievalKind } from "../../api/generated";
import { go } from "../../app/navigation";
import { Dialog, openDialog } from "../../components/Dialog";
import { keyOf, titleOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { canBeWhole, partsOfTypes, partsOfUnit, RetrievalOptions, type Part } from "./RetrievalOptions";
import { RetrievedDialog } from "./RetrievedDialog";

/** Asks which package to retrieve of one accepted record, or of many of one kind. */
export async function askRetrieval(ids: string[]) {
  const { row, record } = await call("openRecord", { id: ids[0] ?? "" });
  const view = row.versamento === null ? null : await call("openVersamento", { id: row.versamento });
  const kinds = view?.retrievable ?? [];
  const isSelective = view?.abilities.byKey ?? false;
  if (kinds.length === 0) return toast({ tone: "info", title: t("ui-nothing-to-retrieve") });
  if (ids.length === 1) {
    const parts = record.kind === "unita" && isSelective ? partsOfUnit(record) : [];
    const title = `${t("ui-retrieve-title", { key: keyOf(row) })} · ${titleOf(row)}`;
    return openDialog(<RetrieveDialog ids={ids} title={title} kinds={kinds} parts={parts} />);
  }
  const { tipologie } = await call("catalogue", {});
  const parts = isSelective
    ? partsOfTypes(tipologie.flatMap((each) => each.tipiDocumento).map(({ nome }) => nome))
    : [];
  const title = t(`ui-retrieve-many-${row.kind}`, { count: ids.length });
  openDialog(<RetrieveDialog ids={ids} title={title} kinds={kinds.filter(canBeWhole)} parts={parts} />);
}

export function showRecupero(recupero: Recupero | undefined) {
  if (recupero) go({ screen: "recuperi", id: recupero.id });
}

async function retrieve(ids: string[], retrieval: Retrieval) {
  const report = await withProgress(t("ui-retrieving"), () => act("retrieveMany", { ids, retrieval }));
  if (!report) return;
  const { recuperi, skipped } = report;
  const [only] = skipped;
  // With one record the dialog stays open and says why, so that another package can be chosen.
  if (ids.length === 1 && only) throw failure(only.isFault ? "fault" : "refusal", only.problem);
  showRecupero(recuperi.find((each) => each.differs) ?? recuperi.at(-1));
  if (ids.length > 1) openDialog(<RetrievedDialog {...report} />);
}

interface RetrieveDialogProps {
  ids: string[];
  title: string;
  kinds: RetrievalKind[];
  parts: Part[];
}

function RetrieveDialog({ ids, title, kinds, parts }: RetrieveDialogProps) {
  const [retrieval, setRetrieval] = useState<Retrieval>({ kind: kinds[0] ?? "files" });
  const action = { label: t("ui-retrieve-and-verify"), run: () => retrieve(ids, retrieval) };
  return (
    <Dialog title={title} wide={kinds.length > 1} action={action}>
      <RetrievalOptions kinds={kinds} parts={parts} value={retrieval} onChange={setRetrieval} />
    </Dialog>
  );
}
