import {
  CircleCheck,
  Files,
  FolderClosed,
  Hourglass,
  Inbox,
  Plus,
  Send,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import { useCall } from "../../api/client";
import type { ArchiveInfo, Overview, StateCount } from "../../api/generated";
import { go, openList, openRecord, type VersamentiFilter } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Count, type Tone } from "../../components/Badge";
import { Button } from "../../components/Button";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { countOf, keyOf, Readiness, titleOf, VersamentoBadge } from "../../components/states";
import { TwoLines } from "../../components/VirtualTable";
import { language, say, t } from "../../lib/i18n";
import { showNumber } from "../../lib/numbers";
import { CareNotices } from "../custodia/Custodia";
import { MailNotices } from "../esiti/mail";
import { createRecord } from "../records/actions";
import { FILTERS } from "../versamenti/filters";
import { Pauses } from "../versamenti/queue";
import { Standing } from "../versamenti/Standing";
import { MonthChart } from "./MonthChart";
import { StalledJobs } from "./StalledJobs";
import "./panoramica.css";

const QUEUE_SHOWN = 20;

export function Panoramica({ archive }: { archive: ArchiveInfo }) {
  const today = new Date().toLocaleDateString(language() === "en" ? "en-GB" : "it", { dateStyle: "full" });
  const begin = (
    <ActionButton variant="primary" icon={Plus} run={() => createRecord("fascicolo")}>
      {t("ui-new-fascicolo")}
    </ActionButton>
  );
  const setUp = <Button onClick={() => go({ screen: "configurazione" })}>{t("ui-complete-setup")}</Button>;
  return (
    <Page
      title={t("ui-panoramica")}
      subtitle={[archive.ente, today].filter(Boolean).join(" · ")}
      actions={begin}
    >
      {!archive.isSetUp && (
        <Notice tone="warn" title={t("ui-not-set-up")} actions={setUp}>
          {t("ui-not-set-up.help")}
        </Notice>
      )}
      <CareNotices isDemo={archive.demo} />
      <Pauses />
      <MailNotices />
      <Loaded query={useCall("overview", {})}>
        {(overview) => (
          <>
            <StalledJobs stalled={overview.stalled} />
            <Tiles counts={overview.counts} />
            <div className="split overview">
              <Attention {...overview} />
              <Queue />
            </div>
            <MonthChart counts={overview.months} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

type Tile = [id: string, icon: LucideIcon, tone: Tone, value: number | undefined, open: () => void];

function useTotal(filter: VersamentiFilter) {
  return useCall("listVersamenti", { query: { ...FILTERS[filter], limit: 0 } }).data?.total;
}

function Tiles({ counts }: { counts: StateCount[] }) {
  const listed = {
    "under-way": useTotal("under-way"),
    delivered: useTotal("delivered"),
    refused: useTotal("refused"),
    accepted: useTotal("accepted"),
  };
  const ofVersamenti = (filter: keyof typeof listed, icon: LucideIcon, tone: Tone): Tile => [
    filter,
    icon,
    tone,
    listed[filter],
    () => go({ screen: "versamenti", filter }),
  ];
  const tiles: Tile[] = [
    [
      "fascicoli",
      FolderClosed,
      "neutral",
      countOf(counts, ["draft"], "fascicolo"),
      () => openList("fascicolo", "draft"),
    ],
    ["unita", Files, "neutral", countOf(counts, ["draft"], "unita"), () => openList("unita", "draft")],
    ofVersamenti("under-way", Send, "info"),
    ofVersamenti("delivered", Hourglass, "info"),
    ofVersamenti("refused", TriangleAlert, listed.refused ? "bad" : "neutral"),
    ofVersamenti("accepted", CircleCheck, "good"),
  ];
  return (
    <div className="tiles">
      {tiles.map(([id, Icon, tone, value, open]) => (
        <button key={id} type="button" className={`panel tile tone-${tone}`} onClick={open}>
          <Icon />
          <strong>{value === undefined ? "…" : showNumber(value)}</strong>
          <span className="muted clip">{t(`ui-tile-${id}`)}</span>
        </button>
      ))}
    </div>
  );
}

function Attention({ attention: troubled, closedUnsent, counts }: Overview) {
  const attention = [...troubled, ...(useCall("tray", {}).data?.overdue ?? [])];
  const calm =
    counts.length === 0 ? (
      <EmptyState icon={FolderClosed} title={t("ui-begin")} text={t("ui-empty-fascicolo.help")} />
    ) : (
      <EmptyState icon={CircleCheck} tone="good" title={t("ui-all-calm")} text={t("ui-all-calm.help")} />
    );
  const total = attention.length + closedUnsent.length;
  return (
    <section className="panel fill">
      <header className="bar">
        <h2>{t("ui-attention")}</h2>
        <Count tone={attention.length > 0 ? "bad" : "info"} value={total} />
      </header>
      {total === 0 ? (
        calm
      ) : (
        <ul className="scroll">
          {attention.map((row) => (
            <li key={row.id}>
              <button type="button" className="line" onClick={() => go({ screen: "versamenti", id: row.id })}>
                <div className="grow">
                  <TwoLines
                    first={`${row.chiave} · ${row.oggetto}`}
                    second={
                      row.problem
                        ? say(row.problem)
                        : t(
                            row.isAnnulmentOpen
                              ? "ui-annulment-open"
                              : row.state === "delivered"
                                ? "ui-outcome-overdue"
                                : `state-${row.state}.help`,
                          )
                    }
                  />
                </div>
                <VersamentoBadge row={row} />
              </button>
            </li>
          ))}
          {closedUnsent.map((row) => (
            <li key={row.id}>
              <button type="button" className="line" onClick={() => openRecord(row.id)}>
                <div className="grow">
                  <TwoLines first={`${keyOf(row)} · ${titleOf(row)}`} second={t("ui-closed-unsent")} />
                </div>
                <Readiness row={row} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Queue() {
  const page = useCall("listVersamenti", { query: { ...FILTERS["under-way"], limit: QUEUE_SHOWN } }).data;
  const { total, rows } = page ?? { total: 0, rows: [] };
  return (
    <section className="panel fill side">
      <header className="bar">
        <h2>{t("ui-queue")}</h2>
        <Count tone="info" value={total} />
      </header>
      {page?.total === 0 ? (
        <EmptyState icon={Inbox} title={t("ui-queue-empty")} text={t("ui-queue-empty.help")} />
      ) : (
        <ul className="scroll queue">
          {rows.map((row) => (
            <li key={row.id}>
              <button type="button" className="line" onClick={() => go({ screen: "versamenti", id: row.id })}>
                <div className="grow">
                  <TwoLines first={row.oggetto} second={`${row.chiave} · ${t(`state-${row.state}`)}`} />
                </div>
                <Standing row={row} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
