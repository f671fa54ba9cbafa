import type { RecordRow } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { keyOf, titleOf } from "../../components/states";
import { t } from "../../lib/i18n";

/** A unit that becomes an allegato is no longer a unit, so it also leaves the fascicoli that are not in view. */
export function askBeforeMerging(name: string, others: RecordRow[], run: () => unknown) {
  openDialog(
    <Dialog title={t("ui-merge-shared")} action={{ label: t("ui-merge-shared.confirm"), danger: true, run }}>
      <p className="break">{t("ui-merge-shared.help", { name })}</p>
      <ul className="bullets">
        {others.map((row) => (
          <li key={row.id}>{`${keyOf(row)} · ${titleOf(row)}`}</li>
        ))}
      </ul>
    </Dialog>,
  );
}
