import {
  Ban,
  CircleHelp,
  CircleX,
  Clock,
  CodeXml,
  RefreshCw,
  SquareArrowOutUpRight,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import { act } from "../../api/actions";
import type { Annullamento, AnnulmentItem, AnnulmentOutcome } from "../../api/generated";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Badge, type Tone } from "../../components/Badge";
import { Button, IconButton } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts, Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { Verdict } from "../../components/Verdict";
import { XmlView } from "../../components/XmlView";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { RapportoBody } from "../rapporti/RapportoBody";

type Summary = AnnulmentOutcome | "partial";

export const LOOKS: Record<Summary, { tone: Tone; icon: LucideIcon }> = {
  annulled: { tone: "neutral", icon: Ban },
  pending: { tone: "info", icon: Clock },
  refused: { tone: "bad", icon: CircleX },
  unknown: { tone: "warn", icon: CircleHelp },
  partial: { tone: "warn", icon: TriangleAlert },
};

/** What still needs a person comes first. */
const ORDER: AnnulmentOutcome[] = ["unknown", "pending", "refused", "annulled"];

/** From the items alone: a positive reply may have annulled nothing. */
export function summaryOf({ items }: Annullamento): Summary {
  const has = (outcome: AnnulmentOutcome) => items.some((item) => item.outcome === outcome);
  const gravest = ORDER.find(has) ?? "unknown";
  return gravest === "refused" && has("annulled") ? "partial" : gravest;
}

async function resolve(request: Annullamento) {
  const now = await act("resolveAnnulment", { id: request.id });
  if (now.items.every((item, index) => item.outcome === request.items[index]?.outcome))
    toast({ tone: "info", title: t("ui-annulment-unchanged") });
}

function askToClose(id: number) {
  const title = t("ui-annulment-close.title");
  openDialog(
    <Dialog title={title} action={{ label: title, run: () => act("closeAnnulment", { id }) }}>
      <p>{t("ui-annulment-close.help")}</p>
    </Dialog>,
  );
}

export function AnnullamentoView({ request }: { request: Annullamento }) {
  const { items, rapporto, replyXml, problem } = request;
  const summary = summaryOf(request);
  const count = items.filter(({ outcome }) => outcome === "annulled").length;
  const title = t("ui-request-of", { at: showInstant(request.at) });
  const showReply = (xml: string) =>
    openDialog(
      <Dialog title={title} wide tall>
        <XmlView xml={xml} label={t("ui-rapporto-tab-reply")} />
      </Dialog>,
    );
  return (
    <>
      <div className="bar">
        <h2 className="grow clip">{title}</h2>
        {summary === "pending" && (
          <Button onClick={() => askToClose(request.id)}>{t("ui-annulment-close")}</Button>
        )}
        {replyXml && (
          <Button icon={CodeXml} onClick={() => showReply(replyXml)}>
            {t("ui-rapporto-tab-reply")}
          </Button>
        )}
      </div>
      <div className="scroll pad stack" tabIndex={0}>
        <Verdict
          {...LOOKS[summary]}
          title={t(`ui-annulment-${summary}`, { count, total: items.length })}
          text={t(`ui-annulment-${summary}.help`)}
        >
          {problem && <p className="break">{say(problem)}</p>}
          {(summary === "pending" || summary === "unknown") && (
            <div className="row actions">
              <ActionButton variant="primary" icon={RefreshCw} run={() => resolve(request)}>
                {t("ui-resolve-annulment")}
              </ActionButton>
            </div>
          )}
        </Verdict>
        {!request.legalValue && <Notice tone="warn">{t("ui-annulment-no-value")}</Notice>}
        <Section title={t("ui-annulment-items")}>
          <LongList
            className="comparisons"
            items={items.toSorted((a, b) => ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome))}
          >
            {(item) => <Item key={item.versamento} {...item} />}
          </LongList>
        </Section>
        <Facts
          facts={[
            [t("ui-motivazione"), <span className="motivazione">{request.motivazione}</span>],
            [t("ui-annul-mode"), t(request.immediate ? "ui-annul-immediate" : "ui-annul-deferred")],
            [t("ui-annulment-forced"), t(request.forced ? "ui-yes" : "ui-no")],
            [t("ui-request-code"), <code>{request.codice}</code>],
          ]}
        />
        {rapporto && <RapportoBody rapporto={{ ...rapporto, notes: [] }} />}
      </div>
    </>
  );
}

function Item({ versamento, chiave, oggetto, outcome, detail }: AnnulmentItem) {
  return (
    <li className="row" data-outcome={outcome}>
      <div className="grow break">
        <p>
          <strong>{chiave}</strong> · {oggetto}
        </p>
        <p className="muted small">{t(`annulment-${outcome}.help`)}</p>
        {detail && <p className="small">{t("ui-their-words", { text: detail })}</p>}
      </div>
      <Badge {...LOOKS[outcome]}>{t(`annulment-${outcome}`)}</Badge>
      <IconButton
        icon={SquareArrowOutUpRight}
        label={t("ui-follow")}
        onClick={() => go({ screen: "versamenti", id: versamento })}
      />
    </li>
  );
}
