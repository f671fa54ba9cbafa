import { Eye, FolderOutput, ShieldCheck, ShieldX, SquareArrowOutUpRight } from "lucide-react";
import { call } from "../../api/client";
import type { Recupero, RecuperoEntry } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { IconButton } from "../../components/Button";
import { enlarge } from "../../components/FilePreview";
import { Facts, Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { pickFolder } from "../../lib/pickers";
import { Comparisons } from "../rapporti/Comparisons";

const MOST_LISTED = 500;

async function extract(id: number) {
  const dir = await pickFolder();
  if (!dir) return;
  const written = await call("exportRecupero", { id, dir });
  toast({ title: t("ui-files-written", { count: written.length }), detail: dir });
}

export function RecuperoView({ recupero }: { recupero: Recupero }) {
  const { verified, entries } = recupero;
  const verdict = verified ? "ui-package-verified" : "ui-package-differs";
  return (
    <>
      <div className="bar">
        <h2 className="grow clip" title={recupero.oggetto}>
          {recupero.chiave} · {recupero.oggetto}
        </h2>
        <IconButton
          icon={SquareArrowOutUpRight}
          label={t("ui-open-record")}
          onClick={() => openRecord(recupero.record)}
        />
        <ActionButton variant="primary" icon={FolderOutput} run={() => extract(recupero.id)}>
          {t("ui-extract")}
        </ActionButton>
      </div>
      <div className="scroll pad stack" tabIndex={0}>
        <div className={`verdict tone-${verified ? "good" : "bad"}`}>
          {verified ? <ShieldCheck /> : <ShieldX />}
          <div>
            <h2>{t(verdict)}</h2>
            <p>{t(`${verdict}.help`)}</p>
          </div>
        </div>
        {!recupero.legalValue && <Notice tone="warn">{t("ui-package-no-value")}</Notice>}
        <Facts
          facts={[
            [t("ui-package"), t(`retrieval-${recupero.kind}`)],
            [t("ui-retrieved-at"), showInstant(recupero.at)],
            [t("ui-size"), showSize(recupero.size)],
          ]}
        />
        <Section title={t("ui-package-files", { count: entries.length })}>
          <ul className="comparisons">
            {entries.slice(0, MOST_LISTED).map((entry, index) => (
              <Entry key={index} {...entry} />
            ))}
          </ul>
          {entries.length > MOST_LISTED && (
            <p className="muted">{t("ui-and-more", { count: entries.length - MOST_LISTED })}</p>
          )}
        </Section>
        <Comparisons comparisons={recupero.comparisons} />
      </div>
    </>
  );
}

function Entry({ name, originalName, size, sha256 }: RecuperoEntry) {
  return (
    <li className="row">
      <div className="grow">
        <p className="break">{originalName ?? name}</p>
        {originalName && originalName !== name && (
          <p className="muted small clip" title={name}>
            {name}
          </p>
        )}
      </div>
      {originalName && (
        <IconButton icon={Eye} label={t("ui-view")} onClick={() => enlarge({ name: originalName, sha256 })} />
      )}
      <span className="muted small">{showSize(size)}</span>
    </li>
  );
}
