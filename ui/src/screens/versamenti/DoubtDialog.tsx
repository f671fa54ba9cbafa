import { useState } from "react";
import { act } from "../../api/actions";
import type { VersamentoRow } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { OptionCards, TextField } from "../../components/inputs";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";

const ANSWERS = ["found", "absent"] as const;

/** After a lost reply, only a person can find out whether the conservator has the file. */
export function DoubtDialog({ row }: { row: VersamentoRow }) {
  const [answer, setAnswer] = useState<(typeof ANSWERS)[number]>("found");
  const [token, setToken] = useState("");
  const isFound = answer === "found";
  const action = {
    label: t(`ui-doubt-confirm-${answer}`),
    danger: !isFound,
    disabled: isFound && token.trim() === "",
    run: () => act("resolveDoubt", { versamento: row.id, identifier: isFound ? token : null }),
  };
  const options = ANSWERS.map((value) => ({
    value,
    label: t(`ui-doubt-${value}`),
    help: t(`ui-doubt-${value}.help`),
  }));
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} wide action={action}>
      {row.problem && <Notice tone="warn">{say(row.problem)}</Notice>}
      <OptionCards label={t("ui-doubt")} value={answer} options={options} onChange={setAnswer} />
      {isFound && <TextField label={t("ui-doubt-token")} value={token} onChange={setToken} />}
    </Dialog>
  );
}
