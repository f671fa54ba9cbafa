import { useState } from "react";
import { act } from "../../api/actions";
import type { VersamentoRow } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { TextField } from "../../components/inputs";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";

const AFTER_HOURS = 19;

/** The next evening, as it would be typed. */
export function nextEvening() {
  const evening = new Date();
  if (evening.getHours() >= AFTER_HOURS) evening.setDate(evening.getDate() + 1);
  evening.setHours(AFTER_HOURS, 0);
  return showInstant(evening.toISOString());
}

export function TimeField(props: { value: string; onChange: (value: string) => void }) {
  return <TextField label={t("ui-send-at")} help={t("ui-send-at.help")} {...props} />;
}

export function RescheduleDialog({ row }: { row: VersamentoRow }) {
  const [at, setAt] = useState(() => showInstant(row.scheduledAt) || nextEvening());
  const action = { label: t("ui-schedule"), run: () => act("schedule", { ids: [row.record], at }) };
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} action={action}>
      <TimeField value={at} onChange={setAt} />
    </Dialog>
  );
}
