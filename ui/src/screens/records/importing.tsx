import { FilePlus2, FolderPlus } from "lucide-react";
import { act, offerUndo, rearranging, withProgress } from "../../api/actions";
import type { ImportReport, Target } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import type { MenuEntry } from "../../components/Menu";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { pickFiles, pickFolder } from "../../lib/pickers";

const MOST_LISTED = 200;

export async function importFiles(paths: string[], target: Target, includeSystemFiles = false) {
  if (paths.length === 0) return;
  const run = () => act("importFiles", { paths, target, includeSystemFiles });
  // New units move nothing, so typing can go on during a long import.
  const makesUnits = target.kind === "archive" || target.kind === "fascicolo";
  const report = await withProgress(t("ui-importing"), makesUnits ? run : () => rearranging(run));
  if (!report) return;
  const title = t(report.cancelled ? "ui-import-stopped" : "ui-imported", { count: report.files });
  if (report.files > 0) offerUndo(title, report.change);
  else toast({ tone: "warn", title });
  if (report.setAside.length + report.notes.length > 0)
    openDialog(<ImportNotes report={report} target={target} />);
}

export const addFiles = async (target: Target) => importFiles(await pickFiles(), target);

export async function addFolder(target: Target) {
  const folder = await pickFolder();
  if (folder) await importFiles([folder], target);
}

export const importEntries = (target: Target): MenuEntry[] => [
  { label: t("ui-add-files"), icon: FilePlus2, run: () => addFiles(target) },
  { label: t("ui-add-folder"), icon: FolderPlus, run: () => addFolder(target) },
];

function ImportNotes({ report, target }: { report: ImportReport; target: Target }) {
  const { setAside, notes } = report;
  const systemFiles = setAside.filter((file) => file.isSystemFile).map((file) => file.path);
  const includeThem = {
    label: t("ui-include-system-files", { count: systemFiles.length }),
    run: () => importFiles(systemFiles, target, true),
    secondary: true,
  };
  return (
    <Dialog
      title={t("ui-imported", { count: report.files })}
      action={systemFiles.length > 0 ? includeThem : undefined}
    >
      {setAside.length > 0 && (
        <Section title={t("ui-set-aside", { count: setAside.length })}>
          <ul className="bullets">
            {setAside.slice(0, MOST_LISTED).map(({ path, reason }) => (
              <li key={path} title={path}>
                <strong>{path.split(/[\\/]/).at(-1)}</strong>
                <p className="muted">{say(reason)}</p>
              </li>
            ))}
            <More count={setAside.length} />
          </ul>
        </Section>
      )}
      {notes.length > 0 && (
        <Section title={t("ui-to-know")}>
          <ul className="bullets">
            {notes.slice(0, MOST_LISTED).map((note, index) => (
              <li key={index}>{say(note)}</li>
            ))}
            <More count={notes.length} />
          </ul>
        </Section>
      )}
    </Dialog>
  );
}

function More({ count }: { count: number }) {
  return count > MOST_LISTED && <li className="muted">{t("ui-and-more", { count: count - MOST_LISTED })}</li>;
}
