import { FileArchive, FilePlus2, FolderPlus, Sheet } from "lucide-react";
import { act, offerUndo, rearranging } from "../../api/actions";
import { call } from "../../api/client";
import type { ImportReport, Target } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { LongList, MessageList } from "../../components/LongList";
import type { MenuEntry } from "../../components/Menu";
import { attempt, toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { fileNameOf, pickFile, pickFiles, pickFolder } from "../../lib/pickers";
import { importSip } from "../acquisizione/arrivals";
import { joinEntry } from "../acquisizione/JoinDialog";
import { PlanDialog, type Way } from "../acquisizione/PlanDialog";
import { openTableImport } from "../acquisizione/TableDialog";
import { whileImporting } from "./whileImporting";

/** From this many files on, the archivist sees what would be created first. */
const LARGE_IMPORT = 100;

const makesUnits = ({ kind }: Target) => kind === "archive" || kind === "fascicolo";

export async function importFiles(paths: string[], target: Target, alwaysAsks = false) {
  if (paths.length === 0) return;
  const plan = makesUnits(target) ? await call("planImport", { paths }) : undefined;
  const isSip = plan?.isSip && target.kind === "archive";
  if (!plan || !(alwaysAsks || isSip || plan.folders > 1 || plan.files >= LARGE_IMPORT))
    return runImport(target, () => act("importFiles", { paths, target, includeSystemFiles: false }));
  const begin = (rule: Way) =>
    rule === "sip"
      ? importSip(paths[0])
      : runImport(target, () => act("importFolders", { paths, target, rule }));
  openDialog(<PlanDialog plan={plan} target={target} onChoose={(way) => attempt(() => begin(way))} />);
}

async function runImport(target: Target, run: () => Promise<ImportReport>) {
  // New units move nothing, so typing can go on during a long import.
  const report = await whileImporting(makesUnits(target) ? run : () => rearranging(run));
  if (!report) return;
  const title = t(report.cancelled ? "ui-import-stopped" : "ui-imported", { count: report.files });
  if (report.files > 0) offerUndo(title, report.change);
  else toast({ tone: "warn", title });
  if (report.setAside.length + report.notes.length > 0)
    openDialog(<ImportNotes report={report} target={target} />);
}

export const addFiles = async (target: Target) => importFiles(await pickFiles(), target);

async function addFolder(target: Target) {
  const folder = await pickFolder();
  if (folder) await importFiles([folder], target, true);
}

export const importEntries = (target: Target): MenuEntry[] => [
  { label: t("ui-add-files"), icon: FilePlus2, run: () => addFiles(target) },
  { label: t("ui-add-folder"), icon: FolderPlus, run: () => addFolder(target) },
];

export const archiveImportEntries = (): MenuEntry[] => [
  ...importEntries({ kind: "archive" }),
  { label: t("ui-import-table"), icon: Sheet, run: openTableImport },
  joinEntry(),
  {
    label: t("ui-import-sip"),
    icon: FileArchive,
    run: async () => importSip(await pickFile(["zip", "xml"])),
  },
];

function ImportNotes({ report, target }: { report: ImportReport; target: Target }) {
  const { setAside, notes } = report;
  const systemFiles = setAside.filter((file) => file.isSystemFile).map((file) => file.path);
  const includeThem = {
    label: t("ui-include-system-files", { count: systemFiles.length }),
    run: () =>
      runImport(target, () => act("importFiles", { paths: systemFiles, target, includeSystemFiles: true })),
    secondary: true,
  };
  return (
    <Dialog
      title={t("ui-imported", { count: report.files })}
      action={systemFiles.length > 0 ? includeThem : undefined}
    >
      {setAside.length > 0 && (
        <Section title={t("ui-set-aside", { count: setAside.length })}>
          <LongList className="bullets" items={setAside}>
            {({ path, reason }) => (
              <li key={path} title={path}>
                <strong>{fileNameOf(path)}</strong>
                <p className="muted">{say(reason)}</p>
              </li>
            )}
          </LongList>
        </Section>
      )}
      {notes.length > 0 && (
        <Section title={t("ui-to-know")}>
          <MessageList messages={notes} />
        </Section>
      )}
    </Dialog>
  );
}
