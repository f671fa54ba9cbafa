import { useState } from "react";
import { act } from "../../api/actions";
import { call } from "../../api/client";
import { refresh } from "../../api/drafts";
import type { FailureGroup, VersamentoView } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { OptionCards, TextField, Tick } from "../../components/inputs";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";

const ANSWERS = ["found", "absent"] as const;

/** After a lost reply or a restore, only a person can find out whether the conservator has the record. */
export function DoubtDialog({ view: { row, takesToken } }: { view: VersamentoView }) {
  const [answer, setAnswer] = useState<(typeof ANSWERS)[number]>("found");
  const [token, setToken] = useState("");
  const isFound = answer === "found";
  const action = {
    label: t(`ui-doubt-confirm-${takesToken ? answer : "absent"}`),
    danger: !isFound,
    disabled: isFound && (!takesToken || token.trim() === ""),
    run: () => act("resolveDoubt", { versamento: row.id, identifier: isFound ? token : null }),
  };
  const options = ANSWERS.map((value) => {
    const id = takesToken ? `ui-doubt-${value}` : `ui-doubt-record-${value}`;
    return { value, label: t(id), help: t(`${id}.help`) };
  });
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} wide action={action}>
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
      <Tick label={t("ui-doubt-all-checked", { count })} checked={isChecked} onChange={setChecked} />
    </Dialog>
  );
}
