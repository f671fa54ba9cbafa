import {
  Ban,
  CircleCheck,
  CircleHelp,
  CircleX,
  Clock,
  GitCompareArrows,
  PackageCheck,
  PencilLine,
  TriangleAlert,
  Upload,
  UserPen,
  type LucideIcon,
} from "lucide-react";
import {
  Problem,
  type ArchiveInfo,
  type CatalogueView,
  type Kind,
  type RecordRow,
  type State,
  type StateCount,
  type VersamentoRow,
} from "../api/generated";
import { is } from "../api/known";
import { t } from "../lib/i18n";
import { Badge, type Tone } from "./Badge";
import { GuessCount } from "./origins";

export const STATES: Record<State, { tone: Tone; icon: LucideIcon }> = {
  draft: { tone: "neutral", icon: PencilLine },
  queued: { tone: "info", icon: Clock },
  sending: { tone: "info", icon: Upload },
  unconfirmed: { tone: "warn", icon: CircleHelp },
  delivered: { tone: "info", icon: PackageCheck },
  accepted: { tone: "good", icon: CircleCheck },
  rejected: { tone: "bad", icon: CircleX },
  conflict: { tone: "bad", icon: GitCompareArrows },
  annulled: { tone: "neutral", icon: Ban },
};

export const UNDER_WAY: State[] = ["queued", "sending", "unconfirmed"];
export const REFUSED: State[] = ["rejected", "conflict"];

export function countOf(counts: StateCount[], states: State[], kind?: Kind) {
  const matching = counts.filter((each) => states.includes(each.state) && (!kind || each.kind === kind));
  return matching.reduce((sum, each) => sum + each.count, 0);
}

/** A verdict that a person gave has its own icon, so that it is never taken for the conservator's. */
export function StateBadge({ state, verdictByHand }: { state: State; verdictByHand?: boolean }) {
  if (!verdictByHand) return <Badge {...STATES[state]}>{t(`state-${state}`)}</Badge>;
  return (
    <span className="row" role="group" title={t("ui-by-hand")} aria-label={t("ui-by-hand")} data-by-hand>
      <Badge tone={STATES[state].tone} icon={UserPen}>
        {t(`state-${state}`)}
      </Badge>
    </span>
  );
}

export function VersamentoBadge({ row }: { row: VersamentoRow }) {
  if (row.state === "draft") return <Badge tone="neutral">{t("ui-withdrawn")}</Badge>;
  if (is(row.problem, Problem.HandoverWaits))
    return (
      <Badge tone="warn" icon={PackageCheck}>
        {t("ui-handover-waits")}
      </Badge>
    );
  if (row.state !== "accepted" || !row.hasWarnings) return <StateBadge {...row} />;
  return (
    <span className="row" title={t("ui-accepted-with-warnings")}>
      <StateBadge {...row} />
      <TriangleAlert className="toned tone-warn" role="img" aria-label={t("ui-accepted-with-warnings")} />
    </span>
  );
}

/** Its key, then what it is: an amendment says so, and a submission says `otherwise`. */
export const describeVersamento = ({ chiave, operation }: VersamentoRow, otherwise: string) =>
  `${chiave} · ${operation === "submission" ? otherwise : t(`operation-${operation}`)}`;

/** How far a draft is from being sent. */
export function Readiness({ row }: { row: RecordRow }) {
  if (row.state !== "draft") return null;
  return (
    <span className="row readiness">
      <ChecksBadge row={row} />
      <GuessCount count={row.guessed.length} />
    </span>
  );
}

function ChecksBadge({ row }: { row: RecordRow }) {
  if (row.errors > 0) return <Badge tone="bad">{t("ui-errors", { count: row.errors })}</Badge>;
  if (row.warnings > 0) return <Badge tone="warn">{t("ui-warnings", { count: row.warnings })}</Badge>;
  return (
    <Badge tone="info" icon={CircleCheck}>
      {t("ui-ready")}
    </Badge>
  );
}

/** Whether a catalogue or a mapping is the one in force. `versions` come newest first. */
export function PublicationBadge({ unpublished, versions }: Pick<CatalogueView, "unpublished" | "versions">) {
  if (unpublished) return <Badge tone="warn">{t("ui-unpublished")}</Badge>;
  return <Badge tone="good">{t("ui-in-force", { version: String(versions[0]?.version ?? "") })}</Badge>;
}

export function keyOf(row: Pick<RecordRow, "registro" | "anno" | "numero">) {
  const key = [row.registro, row.anno, row.numero].filter(Boolean).join("-");
  return row.numero.trim() ? key : `${key} ${t("ui-no-number")}`.trim();
}

/** Words as `keyOf` does a unit's key that the core has joined, such as `PG--12` with no year. */
export function showKey(chiave: string) {
  const [, registro, anno, numero] = /^(.*?)-(\d{4})?-(.*)$/.exec(chiave) ?? [];
  if (registro === undefined || numero === undefined) return chiave;
  return keyOf({ registro, anno: anno ? Number(anno) : null, numero });
}

export const titleOf = (row: RecordRow) => row.oggetto.trim() || t(`ui-untitled-${row.kind}`);

/** A real archive may have a production conservator beside the test one, so it says less. */
export const noLegalValue = ({ demo }: ArchiveInfo) =>
  t(demo ? "ui-practice-demo.help" : "ui-practice-test.help");
