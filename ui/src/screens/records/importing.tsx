import { FileArchive, FilePlus2, FolderPlus, Sheet } from "lucide-react";
import { act, offerUndo, rearranging } from "../../api/actions";
import { call } from "../../api/client";
import type { DropChoices, ImportReport, Target } from "../../api/generated";
import { currentPlace } from "../../api/history";
import { Dialog, openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { LongList, MessageList } from "../../components/LongList";
import type { MenuEntry } from "../../components/Menu";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { fileNameOf, pickFile, pickFiles, pickFolder } from "../../lib/pickers";
import { importSip } from "../acquisizione/arrivals";
import { joinEntry } from "../acquisizione/JoinDialog";
import { PlanDialog } from "../acquisizione/PlanDialog";
import { openTableImport } from "../acquisizione/TableDialog";
import { HeldFiles } from "./HeldFiles";
import { whileImporting } from "./whileImporting";

const makesUnits = ({ kind }: Target) => kind === "archive" || kind === "fascicolo";

export async function importFiles(paths: string[], target: Target) {
  if (paths.length === 0) return;
  const plan = makesUnits(target) ? await call("planImport", { paths }) : undefined;
  const isSip = plan?.isSip && target.kind === "archive";
  const begin = (choices: DropChoices | "sip") =>
    choices === "sip"
      ? importSip(paths[0])
      : runImport(target, () => act("importArranged", { paths, target, choices }));
  if (plan && (isSip || plan.folders > 0 || plan.files > 1))
    return openDialog(<PlanDialog paths={paths} plan={plan} target={target} onChoose={begin} />);
  await runImport(target, () => act("importFiles", { paths, target, includeSystemFiles: false }));
}

async function runImport(target: Target, run: () => Promise<ImportReport>) {
  const place = currentPlace();
  // New units move nothing, so typing can go on during a long import.
  const report = await whileImporting(makesUnits(target) ? run : () => rearranging(run));
  if (!report) return;
  const title = t(report.cancelled ? "ui-import-stopped" : "ui-imported", { count: report.files });
  if (report.files > 0) offerUndo(title, report.change, place);
  else toast({ tone: "warn", title });
  if (report.setAside.length + report.notes.length + report.held.length > 0)
    openDialog(<ImportNotes report={report} target={target} />);
}

export const addFiles = async (target: Target) => importFiles(await pickFiles(), target);

async function addFolder(target: Target) {
  const folder = await pickFolder();
  if (folder) await importFiles([folder], target);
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
  const { setAside, held } = report;
  // Those files have a list of their own, with what can be done about each.
  const heldNames = new Set(held.map(({ path }) => fileNameOf(path)));
  const notes = report.notes.filter(
    ({ id, args }) => id !== "import-already-here" || !heldNames.has(String(args.name)),
  );
  const systemFiles = setAside.filter((file) => file.isSystemFile).map((file) => file.path);
  const choices: DropChoices = {
    rule: "unitPerFile",
    wholeFolder: false,
    attached: [],
    flat: true,
    includeRepeats: true,
  };
  const importAgain = (paths: string[]) =>
    runImport(target, () => act("importArranged", { paths, target, choices }));
  const includeThem = {
    label: t("ui-include-system-files", { count: systemFiles.length }),
    run: () =>
      runImport(target, () => act("importFiles", { paths: systemFiles, target, includeSystemFiles: true })),
    secondary: true,
  };
  return (
    <Dialog
      wide={report.held.length > 0}
      title={t("ui-imported", { count: report.files })}
      action={systemFiles.length > 0 ? includeThem : undefined}
    >
      {report.held.length > 0 && <HeldFiles held={report.held} target={target} onImport={importAgain} />}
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
