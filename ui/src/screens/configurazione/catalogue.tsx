import { BookCheck, Download, FileInput, History, Undo2, Upload } from "lucide-react";
import { act } from "../../api/actions";
import { call } from "../../api/client";
import type { CatalogueView, Finding } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { closeDialog, Dialog, openDialog } from "../../components/Dialog";
import { FindingList } from "../../components/FindingList";
import { MessageList } from "../../components/LongList";
import { MoreMenu, type MenuEntry } from "../../components/Menu";
import { saveAs } from "../../components/saveAs";
import { PublicationBadge } from "../../components/states";
import { toast } from "../../components/toasts";
import { showImportNotes } from "../../form/widgets";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { pickFile } from "../../lib/pickers";
import { importStruttura } from "./struttura";

async function importCatalogue() {
  const path = await pickFile(["json"]);
  if (path) showImportNotes(await act("importCatalogue", { path }));
}

function exportCatalogue() {
  return saveAs("catalogo.json", (path) => act("exportCatalogue", { path }));
}

/** Restoring overwrites the draft for good, so it asks when there is something to lose. */
async function restore(view: CatalogueView, version: number) {
  const run = () => act("restoreCatalogue", { version });
  if (!view.unpublished) return void (await run());
  openDialog(
    <Dialog title={t("ui-discard-changes")} action={{ label: t("ui-discard"), danger: true, run }}>
      <p>{t("ui-discard-changes.help", { version: String(version) })}</p>
    </Dialog>,
  );
}

async function publishDraft() {
  const { versions } = await act("publishCatalogue", {});
  toast({
    title: t("ui-published", { version: String(versions[0]?.version) }),
    detail: t("ui-published.help"),
  });
}

interface CatalogueBarProps {
  view: CatalogueView;
  onReveal: (finding: Finding) => void;
}

export function CatalogueBar({ view, onReveal }: CatalogueBarProps) {
  const inForce = view.versions[0]?.version;
  const entries = (): MenuEntry[] => [
    { label: t("ui-import-catalogue"), icon: Upload, run: importCatalogue },
    { label: t("ui-import-struttura"), icon: FileInput, run: importStruttura },
    { label: t("ui-export-catalogue"), icon: Download, run: exportCatalogue },
    "separator",
    inForce !== undefined && {
      label: t("ui-discard-changes"),
      icon: Undo2,
      danger: true,
      disabled: !view.unpublished,
      run: () => restore(view, inForce),
    },
  ];
  async function publish() {
    const { findings } = await act("openCatalogue", {});
    if (findings.some((finding) => finding.severity === "error")) {
      return openDialog(<ErrorsDialog findings={findings} onReveal={onReveal} />);
    }
    const effects = await call("previewPublication", {});
    if (effects.length === 0) return publishDraft();
    openDialog(
      <Dialog title={t("ui-publish-effects")} action={{ label: t("ui-publish"), run: publishDraft }}>
        <MessageList messages={effects} />
      </Dialog>,
    );
  }
  return (
    <>
      <PublicationBadge {...view} />
      <MoreMenu entries={entries} />
      <ActionButton variant="primary" icon={BookCheck} disabled={!view.unpublished} run={publish}>
        {t("ui-publish")}
      </ActionButton>
    </>
  );
}

function ErrorsDialog({ findings, onReveal }: { findings: Finding[] } & Pick<CatalogueBarProps, "onReveal">) {
  function reveal(finding: Finding) {
    closeDialog();
    // After the dialog has handed focus back.
    setTimeout(() => onReveal(finding));
  }
  return (
    <Dialog title={t("ui-publish-blocked")}>
      <FindingList findings={findings} onPick={reveal} />
    </Dialog>
  );
}

export function Versions({ view }: { view: CatalogueView }) {
  return (
    <>
      <p className="muted">{t("ui-versions.help")}</p>
      <ul className="panel">
        {view.versions.map(({ version, at }, index) => (
          <li key={version} className="line">
            <History className="muted" />
            <strong>{t("ui-version", { version: String(version) })}</strong>
            <span className="muted grow">{showInstant(at)}</span>
            {index === 0 ? (
              <Badge tone="good">{t("ui-current")}</Badge>
            ) : (
              <ActionButton run={() => restore(view, version)}>{t("ui-restore")}</ActionButton>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
