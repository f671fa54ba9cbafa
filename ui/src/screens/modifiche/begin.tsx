import { useState } from "react";
import { act } from "../../api/actions";
import type { Ruolo, VersamentoRow } from "../../api/generated";
import { openAmendment } from "../../app/navigation";
import { Dialog, openDialog } from "../../components/Dialog";
import { OptionCards } from "../../components/inputs";
import { t } from "../../lib/i18n";
import { fileNameOf, pickFiles } from "../../lib/pickers";

const ROLES: Ruolo[] = ["allegato", "annesso", "annotazione"];

export async function beginUpdate(id: string) {
  await act("beginUpdate", { id });
  openAmendment(id);
}

export async function beginAddition(row: VersamentoRow) {
  const paths = await pickFiles();
  if (paths.length > 0) openDialog(<RoleDialog row={row} paths={paths} />);
}

function RoleDialog({ row, paths }: { row: VersamentoRow; paths: string[] }) {
  const [ruolo, setRuolo] = useState<Ruolo>("allegato");
  async function run() {
    await act("beginAddition", { id: row.record, paths, ruolo });
    openAmendment(row.record);
  }
  const options = ROLES.map((value) => ({
    value,
    label: t(`choice-ruolo-${value}`),
    help: t(`ui-role-is-${value}`),
  }));
  return (
    <Dialog title={t("ui-add-document-to", { key: row.chiave })} action={{ label: t("ui-continue"), run }}>
      <strong className="break">{paths.map(fileNameOf).join(", ")}</strong>
      {paths.length > 1 && <p className="muted">{t("ui-files-are-one-document")}</p>}
      <OptionCards label={t("ui-role")} value={ruolo} options={options} onChange={setRuolo} />
    </Dialog>
  );
}
