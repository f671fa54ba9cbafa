import { Download, Printer, UserPen } from "lucide-react";
import { useState } from "react";
import { call, useCall } from "../../api/client";
import { Problem, type VersamentoRow, type VersamentoView } from "../../api/generated";
import { is } from "../../api/known";
import { ActionButton } from "../../components/ActionButton";
import { Facts } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { saveAs } from "../../components/saveAs";
import { REFUSED, STATES } from "../../components/states";
import { Tabs } from "../../components/Tabs";
import { Verdict } from "../../components/Verdict";
import { XmlView } from "../../components/XmlView";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { usePrintout } from "../../lib/usePrintout";
import { reopen } from "../records/sending";
import { VersamentoActions } from "../versamenti/VersamentoActions";
import { RapportoBody } from "./RapportoBody";
import { Review } from "./Review";

export function RapportoView({ view, onNext }: { view: VersamentoView; onNext: () => unknown }) {
  const { row } = view;
  const documents = Object.entries({
    ...(formatOf(view) === "xml"
      ? { rapporto: view.rapportoXml, reply: view.replyXml }
      : { text: view.replyXml }),
    index: view.isAdopted ? null : view.indexXml,
  });
  const [tab, setTab] = useState("plain");
  const xml = documents.find(([id]) => id === tab)?.[1];
  const ids = ["plain", ...documents.filter(([, text]) => text).map(([id]) => id)];
  const ente = useCall("status", {}).data?.archive?.ente;
  const { print, sheet } = usePrintout(() => <Printed view={view} ente={ente} />);
  return (
    <>
      <div className="bar">
        <h2 className="grow clip" title={row.oggetto}>
          {row.chiave} · {row.oggetto}
        </h2>
        <ActionButton icon={Printer} title={t("ui-print.help")} run={print}>
          {t("ui-print")}
        </ActionButton>
        <ActionButton icon={Download} run={() => saveRapporto(view)}>
          {t("ui-save-rapporto")}
        </ActionButton>
      </div>
      <Tabs
        label={t("ui-rapporto")}
        tabs={ids.map((id) => ({ id, label: t(`ui-rapporto-tab-${id}`) }))}
        current={tab}
        onChange={setTab}
      >
        {xml ? (
          <XmlView xml={xml} label={t(`ui-rapporto-tab-${tab}`)} />
        ) : (
          <div className="scroll pad stack" tabIndex={0}>
            <PlainWords view={view} />
          </div>
        )}
      </Tabs>
      <Review row={row} onNext={onNext} />
      {sheet}
    </>
  );
}

/** A rapporto is kept as it came: XML, a mail, a signed file, or a ZIP of receipts. */
function formatOf({ rapportoXml, replyXml, handover }: VersamentoView) {
  const original = (rapportoXml ?? replyXml ?? "<").trimStart();
  if (original.startsWith("<")) return "xml";
  if (handover?.reportName.includes(".")) return handover.reportName.split(".").at(-1);
  if (original.startsWith("PK")) return "zip";
  if (original.startsWith("%PDF")) return "pdf";
  if (/^From:/im.test(original)) return "eml";
  return rapportoXml === null ? "txt" : "p7m";
}

function saveRapporto(view: VersamentoView) {
  const { id, chiave } = view.row;
  return saveAs(`Rapporto ${chiave}.${formatOf(view)}`, (path) => call("exportRapporto", { id, path }));
}

function Printed({ view, ente }: { view: VersamentoView; ente?: string }) {
  const { row } = view;
  return (
    <>
      <header className="break">
        <p className="muted">{ente}</p>
        <h1>{t("ui-rapporto")}</h1>
        <h2>
          {t(`kind-${row.kind}`)} {row.chiave} · {row.oggetto}
        </h2>
      </header>
      <PlainWords view={view} isOnPaper />
      {row.reviewedAt && (
        <p className="break">
          <strong>{t("ui-reviewed-at", { at: showInstant(row.reviewedAt) })}</strong> {row.reviewNote}
        </p>
      )}
      <p className="muted small">
        {t("ui-printed-at", { at: showInstant(new Date().toISOString()) })}{" "}
        {!row.legalValue && t("ui-rapporto-no-value")}
      </p>
    </>
  );
}

const INCOMPLETE = { tone: "warn" } as const;
const lacksUnits = ({ problem }: VersamentoRow) => is(problem, Problem.UnitsAnnulled);

function PlainWords({ view, isOnPaper }: { view: VersamentoView; isOnPaper?: boolean }) {
  const { row, rapporto } = view;
  const hasHashes = rapporto?.comparisons.some(({ isHash }) => isHash);
  const verdict =
    row.state === "accepted" &&
    !hasHashes &&
    !row.verdictByHand &&
    row.operation !== "metadataUpdate" &&
    row.kind === "unita"
      ? "ui-verdict-no-hashes"
      : row.state === "accepted" && view.isAdopted
        ? "ui-verdict-adopted"
        : verdictOf(row);
  const mayCorrect = row.isCurrent && REFUSED.includes(row.state) && row.operation !== "migration";
  return (
    <>
      <Verdict
        {...(lacksUnits(row) ? INCOMPLETE : STATES[row.state])}
        {...(row.verdictByHand && { icon: UserPen })}
        title={t(verdict)}
        text={t(`${verdict}.help`)}
      >
        {row.problem && row.state !== "rejected" && <p className="break">{say(row.problem)}</p>}
        {!isOnPaper && <VersamentoActions view={view} />}
      </Verdict>
      {!row.legalValue && <Notice tone="warn">{t("ui-rapporto-no-value")}</Notice>}
      <Facts
        facts={[
          [t("ui-operation"), row.operation !== "submission" && t(`operation-${row.operation}`)],
          [t("ui-conservatore"), row.conservatore],
          [t("rapporti-column-esito_dato_da"), t(row.verdictByHand ? "witness-person" : "witness-document")],
          [t("ui-their-outcome"), rapporto && !row.verdictByHand && t(`outcome-${rapporto.outcome}`)],
          [t("ui-issued-at"), showInstant(rapporto?.issuedAt, true)],
          [t("ui-urn"), rapporto?.urn && <code>{rapporto.urn}</code>],
        ]}
      />
      {rapporto && (
        <RapportoBody
          rapporto={rapporto}
          showsAll={isOnPaper}
          isAdopted={view.isAdopted}
          onCorrect={mayCorrect ? (path) => reopen(row, path) : undefined}
        />
      )}
    </>
  );
}

/** It follows our state, never the conservator's outcome: a positive rapporto may still disagree. */
function verdictOf(row: VersamentoRow) {
  const { state, hasWarnings, isCurrent, operation } = row;
  if (lacksUnits(row)) return "ui-verdict-units-annulled";
  if (row.verdictByHand && (state === "accepted" || state === "rejected"))
    return `ui-verdict-${state}-by-hand`;
  if (state === "accepted") return hasWarnings ? "ui-verdict-warnings" : "ui-verdict-accepted";
  if (state === "rejected" && operation === "migration") return "ui-verdict-migration-rejected";
  if (state === "rejected" && !isCurrent) return "ui-verdict-reopened";
  if (state === "rejected" && operation !== "submission") return "ui-verdict-change-rejected";
  return REFUSED.includes(state) ? `ui-verdict-${state}` : `state-${state}`;
}
