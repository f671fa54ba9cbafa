import { ArchiveRestore, FileArchive, Hourglass, KeyRound, Plus } from "lucide-react";
import { callQuery } from "../../api/client";
import { useAbleTo } from "../../api/conservators";
import type { Recupero } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { EmptyState, Page } from "../../components/layout";
import { ListAndDetail } from "../../components/ListAndDetail";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { RecordPicker } from "../../components/RecordPicker";
import { TwoLines, type Column } from "../../components/VirtualTable";
import { showInstant } from "../../lib/dates";
import { useFileDrop } from "../../lib/fileDrop";
import { t } from "../../lib/i18n";
import { pickFile } from "../../lib/pickers";
import { FOLLOWED_UP } from "../records/PreservedActions";
import { ReconcileButton } from "./Reconcile";
import { RecuperoView, verdictOf, VERDICTS } from "./RecuperoView";
import { KeyDialog, PreIngestDialog } from "./remote";
import { askRetrieval } from "./RetrieveDialog";
import { askVerification } from "./VerifyDialog";

const BADGES = {
  verified: "ui-verified",
  differs: "ui-differs",
  partly: "ui-partly",
  unchecked: "ui-unchecked",
};

const columns = (): Column<Recupero>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: ({ oggetto, chiave, kind, at }) => (
      <TwoLines
        first={[chiave, oggetto].filter(Boolean).join(" · ")}
        second={`${showInstant(at)} · ${t(`retrieval-${kind}`)}`}
      />
    ),
  },
  {
    label: t("ui-outcome"),
    width: "128px",
    cell: (row) => <Badge {...VERDICTS[verdictOf(row)]}>{t(BADGES[verdictOf(row)])}</Badge>,
  },
];

function chooseRecord() {
  openDialog(
    <RecordPicker
      title={t("ui-choose-to-retrieve")}
      query={FOLLOWED_UP}
      onPick={({ id }) => askRetrieval([id])}
    />,
  );
}

const questions = (): MenuEntry[] => [
  { label: t("ui-by-key"), icon: KeyRound, run: () => openDialog(<KeyDialog />) },
  { label: t("ui-pre-ingest"), icon: Hourglass, run: () => openDialog(<PreIngestDialog />) },
];

export function Recuperi({ first }: { first?: number }) {
  const isHovered = useFileDrop(([path]) => askVerification(path));
  const begin = useAbleTo("states").length > 0 && (
    <Button variant="primary" icon={Plus} onClick={chooseRecord}>
      {t("ui-new-recupero")}
    </Button>
  );
  const empty = (
    <EmptyState icon={ArchiveRestore} title={t("ui-empty-recuperi")} text={t("ui-empty-recuperi.help")}>
      {begin}
    </EmptyState>
  );
  const actions = (
    <>
      <ActionButton icon={FileArchive} run={async () => askVerification(await pickFile(["zip"]))}>
        {t("ui-verify-from-disk")}
      </ActionButton>
      <ReconcileButton />
      {begin && <MenuButton entries={questions}>{t("ui-sent-by-others")}</MenuButton>}
      {begin}
    </>
  );
  return (
    <Page title={t("ui-recuperi")} subtitle={t("ui-recuperi.help")} actions={actions}>
      <div className="fill drop-area" data-drop={isHovered ? "into" : undefined}>
        <ListAndDetail
          label={t("ui-recuperi")}
          pageQuery={(range) => callQuery("listRecuperi", range)}
          columns={columns()}
          first={first}
          empty={empty}
        >
          {(recupero) => <RecuperoView recupero={recupero} />}
        </ListAndDetail>
      </div>
    </Page>
  );
}
