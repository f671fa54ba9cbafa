import { useState } from "react";
import { act } from "../../api/actions";
import { call, useCall } from "../../api/client";
import { refresh } from "../../api/drafts";
import type { FailureGroup, VersamentoView } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { OptionCards, TextField, Tick } from "../../components/inputs";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import { askForProof } from "../esiti/outcomes";

const ANSWERS = ["found", "absent"] as const;
const MOST_LISTED = 200;

/** After a lost reply or a restore, only a person can find out whether the conservator has the record. */
export function DoubtDialog({ view }: { view: VersamentoView }) {
  const { row, takesToken, handover } = view;
  const [answer, setAnswer] = useState<(typeof ANSWERS)[number]>("found");
  const [token, setToken] = useState("");
  const isFound = answer === "found";
  const resolve = (identifier: string | null) => act("resolveDoubt", { versamento: row.id, identifier });
  const found = takesToken
    ? { label: t("ui-doubt-confirm-found"), disabled: token.trim() === "", run: () => resolve(token) }
    : { label: t(handover ? "ui-handover-record" : "ui-outcome-record"), run: () => askForProof(view) };
  const absent = { label: t("ui-doubt-confirm-absent"), danger: true, run: () => resolve(null) };
  const options = ANSWERS.map((value) => {
    const id = takesToken ? `ui-doubt-${value}` : `ui-doubt-record-${value}`;
    return { value, label: t(id), help: t(`${id}.help`) };
  });
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} wide action={isFound ? found : absent}>
      {row.problem && <Notice tone="warn">{say(row.problem)}</Notice>}
      <OptionCards label={t("ui-doubt")} value={answer} options={options} onChange={setAnswer} />
      {isFound && takesToken && <TextField label={t("ui-doubt-token")} value={token} onChange={setToken} />}
    </Dialog>
  );
}

/** The same answer for every record that one cause has put in doubt. */
export function NoneHeldDialog({ group: { cause, versamenti } }: { group: FailureGroup }) {
  const [isChecked, setChecked] = useState(false);
  const count = versamenti.length;
  const rows = useCall("listVersamenti", { query: { ids: versamenti, limit: MOST_LISTED } }).data?.rows ?? [];
  async function sendAll() {
    for (const versamento of versamenti) await call("resolveDoubt", { versamento, identifier: null });
  }
  const title = t("ui-doubt-all", { count });
  const action = {
    label: t("ui-doubt-confirm-absent"),
    danger: true,
    disabled: !isChecked,
    run: () => sendAll().finally(refresh),
  };
  return (
    <Dialog title={title} action={action}>
      <Notice tone="warn">{say(cause)}</Notice>
      <LongList className="bullets" items={rows}>
        {({ id, chiave, oggetto }) => <li key={id} className="break">{`${chiave} · ${oggetto}`}</li>}
      </LongList>
      {rows.length === MOST_LISTED && count > MOST_LISTED && (
        <p className="muted">{t("ui-and-more", { count: count - MOST_LISTED })}</p>
      )}
      <Tick label={t("ui-doubt-all-checked", { count })} checked={isChecked} onChange={setChecked} />
    </Dialog>
  );
}
