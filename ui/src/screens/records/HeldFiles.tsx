import { useState } from "react";
import { call } from "../../api/client";
import type { Held, Target } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { closeDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { t } from "../../lib/i18n";
import { fileNameOf } from "../../lib/pickers";
import { addToFascicolo } from "./actions";

interface HeldFilesProps {
  held: Held[];
  target: Target;
  onImport: (paths: string[]) => Promise<unknown>;
}

/** The files that were left out because the archive has them already, and what can be done instead. */
export function HeldFiles({ held, target, onImport }: HeldFilesProps) {
  const [settled, setSettled] = useState<Held[]>([]);

  async function importAnyway(some: Held[]) {
    await onImport(some.map(({ path }) => path));
    setSettled((earlier) => [...earlier, ...some]);
  }

  async function include(id: string, some: Held[]) {
    const [fascicolo] = (await call("listRecords", { query: { ids: [id] } })).rows;
    if (fascicolo) await addToFascicolo(fascicolo, [...new Set(some.map(({ record }) => record))]);
    setSettled((earlier) => [...earlier, ...some]);
  }

  function open(id: string) {
    closeDialog();
    openRecord(id);
  }

  const remedies = (some: Held[], attribute = "") => (
    <>
      {target.kind === "fascicolo" && (
        <ActionButton variant="quiet" run={() => include(target.id, some)}>
          {t(`ui-held-include${attribute}`)}
        </ActionButton>
      )}
      <ActionButton variant="quiet" run={() => importAnyway(some)}>
        {t(`ui-held-import${attribute}`)}
      </ActionButton>
    </>
  );
  const waiting = held.filter((file) => !settled.includes(file));
  return (
    <Section
      title={t("ui-held", { count: held.length })}
      actions={waiting.length > 1 && remedies(waiting, ".all")}
    >
      <LongList items={held}>
        {(file) => (
          <li key={file.path} className="row wrap">
            <span className="grow break" title={file.path}>
              {t("ui-held-in", { name: fileNameOf(file.path), key: file.chiave })}
            </span>
            <Button variant="quiet" onClick={() => open(file.record)}>
              {t("ui-open-unita")}
            </Button>
            {settled.includes(file) ? <Badge tone="good">{t("ui-held.settled")}</Badge> : remedies([file])}
          </li>
        )}
      </LongList>
    </Section>
  );
}
