import { FileUp } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { TitolarioOptions, TitolarioPreview, Voce } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, openDialog } from "../../components/Dialog";
import { Loaded, Section } from "../../components/layout";
import { LongList, MessageList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { showRetention } from "../../form/RetentionInput";
import { say, t } from "../../lib/i18n";
import { fileNameOf, pickFile } from "../../lib/pickers";
import { SHEET_EXTENSIONS, SheetColumns } from "../acquisizione/sheetParts";

const INDENT = 20;

/** For each entry, how many lie above it and its retention, which may be that of one of them. */
export function outlineOf(titolario: Partial<Voce>[]) {
  const codeOf = ({ codice = "" }: Partial<Voce>) => codice.trim().toLowerCase();
  const years = new Map(titolario.map((voce) => [codeOf(voce), voce.conservazione?.trim() ?? ""]));
  return titolario.map((voce) => {
    const code = codeOf(voce);
    const prefixes = [...code.matchAll(/[^\p{L}\d]/gu)].map(({ index }) => code.slice(0, index));
    const above = prefixes.filter((prefix) => prefix && years.has(prefix));
    const own = voce.conservazione?.trim() ?? "";
    const inherited = above.map((prefix) => years.get(prefix)).findLast(Boolean);
    const detail =
      own || !inherited
        ? showRetention(own)
        : t("ui-retention-inherited", { retention: showRetention(inherited) });
    return { depth: above.length, detail };
  });
}

export function ImportTitolario() {
  async function run() {
    const path = await pickFile([...SHEET_EXTENSIONS, "xml"]);
    if (path) openDialog(<TitolarioDialog path={path} />);
  }
  return (
    <ActionButton variant="quiet" icon={FileUp} run={run}>
      {t("ui-import-titolario")}
    </ActionButton>
  );
}

function TitolarioDialog({ path }: { path: string }) {
  const [options, setOptions] = useState<TitolarioOptions>({});
  const preview = useCall("previewTitolario", { path, options }, { keepPrevious: true });
  async function run() {
    await act("importTitolarioAs", { path, options });
    toast({ title: t("ui-catalogue-imported"), detail: t("ui-catalogue-imported.help") });
  }
  const disabled = !preview.data?.total || preview.isPlaceholderData;
  return (
    <Dialog title={t("ui-titolario-import")} wide action={{ label: t("ui-import"), run, disabled }}>
      <strong className="clip">{fileNameOf(path)}</strong>
      <p className="muted">{t("ui-titolario-import.help")}</p>
      <Loaded query={preview}>
        {(data) => <Preview preview={data} onMatch={(columns) => setOptions({ columns })} />}
      </Loaded>
    </Dialog>
  );
}

function Preview({ preview, onMatch }: { preview: TitolarioPreview; onMatch: (columns: string[]) => void }) {
  const { problem, notes, total, voci } = preview;
  const outline = outlineOf(voci);
  return (
    <>
      {problem && <Notice tone="bad">{say(problem)}</Notice>}
      <SheetColumns {...preview} onMatch={onMatch} />
      {notes.length > 0 && (
        <Section title={t("ui-to-know")}>
          <MessageList messages={notes} />
        </Section>
      )}
      {total > 0 && (
        <Section title={t("ui-titolario-entries", { count: total })}>
          <LongList items={voci}>
            {({ codice, descrizione }, index) => (
              <li key={codice} className="row" style={{ paddingLeft: INDENT * (outline[index]?.depth ?? 0) }}>
                <strong>{codice}</strong>
                <span className="grow clip">{descrizione}</span>
                <span className="muted small">{outline[index]?.detail}</span>
              </li>
            )}
          </LongList>
          {total > voci.length && (
            <p className="muted small">{t("ui-sheet-first", { count: voci.length })}</p>
          )}
        </Section>
      )}
    </>
  );
}
