import {
  Download,
  FileCheck2,
  FolderOutput,
  ShieldCheck,
  ShieldQuestion,
  ShieldX,
  SquareArrowOutUpRight,
} from "lucide-react";
import { call } from "../../api/client";
import type { Recupero } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts, Section } from "../../components/layout";
import { MessageList } from "../../components/LongList";
import { MoreMenu, type MenuEntry } from "../../components/Menu";
import { Notice } from "../../components/Notice";
import { saveAs } from "../../components/saveAs";
import { toast } from "../../components/toasts";
import { Verdict } from "../../components/Verdict";
import { showInstant } from "../../lib/dates";
import { language, t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { pickFolder } from "../../lib/pickers";
import { Comparisons } from "../rapporti/Comparisons";
import { Entries } from "./Entries";

export const VERDICTS = {
  verified: { tone: "good", icon: ShieldCheck },
  differs: { tone: "bad", icon: ShieldX },
  partly: { tone: "warn", icon: ShieldQuestion },
  unchecked: { tone: "warn", icon: ShieldQuestion },
} as const;

export const verdictOf = ({ verified, differs, unexplained }: Recupero) =>
  verified ? "verified" : differs ? "differs" : unexplained.length > 0 ? "partly" : "unchecked";

export const writeReport = (id: number, dir: string) =>
  call("exportVerification", { id, dir, language: language() });

async function extract(id: number) {
  const dir = await pickFolder();
  if (!dir) return;
  const written = await call("exportRecupero", { id, dir });
  await writeReport(id, dir);
  toast({ title: t("ui-extracted", { count: written.length }), detail: dir });
}

async function askToExtract({ id, differs }: Recupero) {
  if (!differs) return void (await extract(id));
  openDialog(
    <Dialog
      title={t("ui-package-differs")}
      action={{ label: t("ui-extract-anyway"), danger: true, run: () => extract(id) }}
    >
      <p>{t("ui-extract-anyway.help")}</p>
    </Dialog>,
  );
}

/** What the verdict rests on, and what it does not cover. */
function Coverage({ recupero: { notes, entries } }: { recupero: Recupero }) {
  const count = entries.filter(({ unchecked }) => unchecked).length;
  const unchecked = count > 0 ? [{ id: "covered-unchecked", args: { count } }] : [];
  if (notes.length + unchecked.length === 0) return null;
  return (
    <Section title={t("verification-coverage")}>
      <MessageList messages={[...notes, ...unchecked]} />
    </Section>
  );
}

async function saveReport(id: number) {
  const dir = await pickFolder();
  if (dir) toast({ title: t("ui-saved-to"), detail: await writeReport(id, dir) });
}

function saveZip({ id, chiave }: Recupero) {
  return saveAs(`${chiave.replace(/\.zip$/i, "")}.zip`, (path) => call("exportRecuperoZip", { id, path }));
}

export function RecuperoView({ recupero }: { recupero: Recupero }) {
  const { id, record, differs } = recupero;
  const verdict = verdictOf(recupero);
  const title = [recupero.chiave, recupero.oggetto].filter(Boolean).join(" · ");
  const entries = (): MenuEntry[] => [
    { label: t("ui-save-zip"), icon: Download, run: () => saveZip(recupero) },
    { label: t("ui-save-verification"), icon: FileCheck2, run: () => saveReport(id) },
    record !== "" && {
      label: t("ui-open-record"),
      icon: SquareArrowOutUpRight,
      run: () => openRecord(record),
    },
  ];
  const comparisons = <Comparisons of="package" comparisons={recupero.comparisons} />;
  return (
    <>
      <div className="bar">
        <h2 className="grow clip" title={title}>
          {title}
        </h2>
        <MoreMenu entries={entries} />
        <ActionButton
          variant={differs ? undefined : "primary"}
          icon={FolderOutput}
          run={() => askToExtract(recupero)}
        >
          {t("ui-extract")}
        </ActionButton>
      </div>
      <div className="scroll pad stack" tabIndex={0}>
        <Verdict
          {...VERDICTS[verdict]}
          title={t(`ui-package-${verdict}`)}
          text={t(`ui-package-${verdict}.help`)}
        >
          {verdict === "partly" && <p className="break">{recupero.unexplained.join(", ")}</p>}
          {recupero.verified && record === "" && <p>{t("ui-package-of-others")}</p>}
          {verdict === "unchecked" && recupero.isFromDisk && record === "" && <p>{t("ui-unchecked.help")}</p>}
        </Verdict>
        {!recupero.legalValue && <Notice tone="warn">{t("ui-package-no-value")}</Notice>}
        <Facts
          facts={[
            [t("ui-package"), `${t(`retrieval-${recupero.kind}`)} · ${showSize(recupero.size)}`],
            [t(recupero.isFromDisk ? "ui-opened-from-disk" : "ui-retrieved-at"), showInstant(recupero.at)],
          ]}
        />
        <Coverage recupero={recupero} />
        {differs && comparisons}
        <Entries recupero={recupero} />
        {!differs && comparisons}
      </div>
    </>
  );
}
