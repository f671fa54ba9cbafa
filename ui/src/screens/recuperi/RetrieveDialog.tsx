import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { call } from "../../api/client";
import type { RecordRow, RetrievalKind, VersamentoView } from "../../api/generated";
import { go } from "../../app/navigation";
import { Dialog, openDialog } from "../../components/Dialog";
import { t } from "../../lib/i18n";

export const askRetrieval = (view: VersamentoView) => openDialog(<RetrieveDialog view={view} />);

export async function askRetrievalOf({ versamento: id }: RecordRow) {
  if (id !== null) askRetrieval(await call("openVersamento", { id }));
}

async function retrieve(id: string, kind: RetrievalKind) {
  const recupero = await withProgress(t("ui-retrieving"), () => act("retrieve", { id, kind }));
  if (recupero) go({ screen: "recuperi", id: recupero.id });
}

function RetrieveDialog({ view: { row, retrievable } }: { view: VersamentoView }) {
  const [chosen, setChosen] = useState(retrievable[0]);
  const action = chosen && { label: t("ui-retrieve-and-verify"), run: () => retrieve(row.record, chosen) };
  return (
    <Dialog title={t("ui-retrieve-title", { key: row.chiave })} action={action}>
      <p className="break">{row.oggetto}</p>
      {!chosen && <p className="muted">{t("ui-nothing-to-retrieve")}</p>}
      <div className="stack tight" role="radiogroup" aria-label={t("ui-package")}>
        {retrievable.map((kind) => (
          <label key={kind} className="option-card">
            <input
              type="radio"
              name="kind"
              aria-label={t(`retrieval-${kind}`)}
              checked={kind === chosen}
              onChange={() => setChosen(kind)}
            />
            <span>
              <strong>{t(`retrieval-${kind}`)}</strong>
              <span className="muted small">{t(`retrieval-${kind}.help`)}</span>
            </span>
          </label>
        ))}
      </div>
    </Dialog>
  );
}
