import { Download } from "lucide-react";
import { useState } from "react";
import { call } from "../../api/client";
import type { VersamentoRow, VersamentoView } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Facts } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { REFUSED, STATES } from "../../components/states";
import { Tabs } from "../../components/Tabs";
import { toast } from "../../components/toasts";
import { XmlView } from "../../components/XmlView";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";
import { reopen } from "../records/sending";
import { VersamentoActions } from "../versamenti/VersamentoActions";
import { RapportoBody } from "./RapportoBody";

export function RapportoView({ view }: { view: VersamentoView }) {
  const { row } = view;
  const documents = Object.entries({
    rapporto: view.rapportoXml,
    reply: view.replyXml,
    index: view.indexXml,
  });
  const [tab, setTab] = useState("plain");
  const xml = documents.find(([id]) => id === tab)?.[1];
  const ids = ["plain", ...documents.filter(([, text]) => text).map(([id]) => id)];
  return (
    <>
      <div className="bar">
        <h2 className="grow clip" title={row.oggetto}>
          {row.chiave} · {row.oggetto}
        </h2>
        <ActionButton icon={Download} run={() => saveRapporto(row)}>
          {t("ui-save-rapporto")}
        </ActionButton>
      </div>
      <Tabs
        label={t("ui-rapporto")}
        tabs={ids.map((id) => ({ id, label: t(`ui-rapporto-tab-${id}`) }))}
        current={tab}
        onChange={setTab}
      >
        {xml ? <XmlView xml={xml} label={t(`ui-rapporto-tab-${tab}`)} /> : <PlainWords view={view} />}
      </Tabs>
    </>
  );
}

async function saveRapporto({ id, chiave }: VersamentoRow) {
  const path = await pickDestination(`Rapporto ${chiave}.xml`);
  if (!path) return;
  await call("exportRapporto", { id, path });
  toast({ title: t("ui-saved-to"), detail: path });
}

function PlainWords({ view }: { view: VersamentoView }) {
  const { row, rapporto } = view;
  const mayCorrect = row.isCurrent && REFUSED.includes(row.state);
  return (
    <div className="scroll pad stack" tabIndex={0}>
      <Verdict view={view} />
      {!row.legalValue && <Notice tone="warn">{t("ui-rapporto-no-value")}</Notice>}
      <Facts
        facts={[
          [t("ui-conservatore"), row.conservatore],
          [t("ui-their-outcome"), rapporto && t(`outcome-${rapporto.outcome}`)],
          [t("ui-issued-at"), showInstant(rapporto?.issuedAt, true)],
          [t("ui-urn"), rapporto?.urn && <code>{rapporto.urn}</code>],
        ]}
      />
      {rapporto && (
        <RapportoBody
          rapporto={rapporto}
          onCorrect={mayCorrect ? (path) => reopen(row.record, path) : undefined}
        />
      )}
    </div>
  );
}

/** It follows our state, never the conservator's outcome: a positive rapporto may still disagree. */
function Verdict({ view }: { view: VersamentoView }) {
  const { state, hasWarnings, problem } = view.row;
  const { tone, icon: Icon } = STATES[state];
  const isSettled = state === "accepted" || REFUSED.includes(state);
  const id = isSettled
    ? `ui-verdict-${state === "accepted" && hasWarnings ? "warnings" : state}`
    : `state-${state}`;
  return (
    <div className={`verdict tone-${tone}`}>
      <Icon />
      <div className="grow stack tight">
        <h2>{t(id)}</h2>
        <p>{t(`${id}.help`)}</p>
        {problem && state !== "rejected" && <p className="break">{say(problem)}</p>}
        <VersamentoActions view={view} />
      </div>
    </div>
  );
}
