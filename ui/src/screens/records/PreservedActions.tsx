import { ArchiveRestore, Ban, FilePen, FilePlus2, PencilLine } from "lucide-react";
import { useCall } from "../../api/client";
import type { RecordQuery, VersamentoView } from "../../api/generated";
import { openAmendment } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { t } from "../../lib/i18n";
import { askAnnulment } from "../annullamenti/AnnulDialog";
import { beginAddition, beginUpdate } from "../modifiche/begin";
import { askRetrieval } from "../recuperi/RetrieveDialog";

/** The records that can be retrieved, asked about and annulled. */
export const FOLLOWED_UP: RecordQuery = { followsUp: true };

/** What its conservator offers for a record that it holds. */
export function PreservedActions({ view }: { view: VersamentoView }) {
  const { row, followsUp, retrievable } = view;
  const { record: id, chiave: key } = row;
  const isAmendable = followsUp && row.kind === "unita" && !view.isAdopted;
  const amendment = useCall("openAmendment", { id }, { enabled: isAmendable }).data;
  const entries = (): MenuEntry[] => [
    isAmendable && {
      label: t("ui-add-document"),
      icon: FilePlus2,
      disabled: !!amendment,
      run: () => beginAddition(row),
    },
    isAmendable && {
      label: t("ui-update-metadata"),
      icon: FilePen,
      disabled: !!amendment,
      run: () => beginUpdate(id),
    },
    "separator",
    { label: t("ui-annul-one", { key }), icon: Ban, danger: true, run: () => askAnnulment([id]) },
  ];
  return (
    <>
      {isAmendable && amendment && (
        <Button icon={PencilLine} onClick={() => openAmendment(id)}>
          {t(`ui-open-amendment-${amendment.operation === "addedDocument" ? "addition" : "update"}`)}
        </Button>
      )}
      {retrievable.length > 0 && (
        <ActionButton icon={ArchiveRestore} run={() => askRetrieval([id])}>
          {t("ui-retrieve")}
        </ActionButton>
      )}
      {followsUp && (
        <MenuButton entries={entries}>{t(isAmendable ? "ui-amend-or-annul" : "ui-annulment")}</MenuButton>
      )}
    </>
  );
}

export function PreservedActionsOf({ versamento: id }: { versamento: number }) {
  const view = useCall("openVersamento", { id }).data;
  return view && <PreservedActions view={view} />;
}
