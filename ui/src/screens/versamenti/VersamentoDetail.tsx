import { ReceiptText } from "lucide-react";
import { useCall } from "../../api/client";
import type { Message, VersamentoView } from "../../api/generated";
import { go } from "../../app/navigation";
import { Button } from "../../components/Button";
import { Facts, Loaded, Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { REFUSED, UNDER_WAY, VersamentoBadge } from "../../components/states";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { HostKeyButton } from "../configurazione/HostKey";
import { AwaitedActions } from "../esiti/awaited";
import { Conservation } from "./Conservation";
import { Standing } from "./Standing";
import { VersamentoActions } from "./VersamentoActions";
import "./versamenti.css";

export function VersamentoDetail({ id }: { id: number }) {
  return <Loaded query={useCall("openVersamento", { id })}>{(view) => <Detail view={view} />}</Loaded>;
}

function withLocalTime({ id, args }: Message): Message {
  return { id, args: typeof args.at === "string" ? { ...args, at: showInstant(args.at) } : args };
}

function Detail({ view }: { view: VersamentoView }) {
  const { row, timeline } = view;
  // An accepted amendment is no longer current either, having become part of its unit.
  const isSuperseded = !row.isCurrent && !["draft", "accepted", "annulled"].includes(row.state);
  const hasNews = row.state === "accepted" && row.problem !== null;
  return (
    <>
      <div className="bar">
        <h2 className="grow clip">{row.chiave}</h2>
        <VersamentoBadge row={row} />
      </div>
      <div className="scroll pad stack">
        <div>
          <strong className="break">{row.oggetto}</strong>
          {!view.isInDoubt && !hasNews && !(view.handover && row.state === "delivered") && (
            <p className="muted">
              {t(
                row.verdictByHand
                  ? "ui-by-hand.help"
                  : row.state === "draft"
                    ? "ui-withdrawn.help"
                    : view.isAdopted && row.state === "accepted"
                      ? "ui-verdict-adopted.help"
                      : `state-${row.state}.help`,
              )}
            </p>
          )}
        </div>
        {UNDER_WAY.includes(row.state) && <Standing row={row} />}
        {row.problem && (
          <Notice tone={REFUSED.includes(row.state) ? "bad" : "warn"}>{say(row.problem)}</Notice>
        )}
        {isSuperseded && <Notice tone="neutral">{t("ui-superseded")}</Notice>}
        <VersamentoActions view={view}>
          {row.problem && <HostKeyButton conservatore={row.conservatore} problem={row.problem} />}
          <AwaitedActions view={view} />
          {row.hasRapporto && (
            <Button
              variant={row.state === "accepted" ? "primary" : undefined}
              icon={ReceiptText}
              onClick={() => go({ screen: "rapporti", id: row.id })}
            >
              {t("ui-read-rapporto")}
            </Button>
          )}
        </VersamentoActions>
        <Facts
          facts={[
            [t("ui-operation"), row.operation !== "submission" && t(`operation-${row.operation}`)],
            [t("ui-conservatore"), row.conservatore],
            [t("ui-size"), row.totalBytes > 0 && showSize(row.totalBytes)],
            [t("ui-attempts"), row.attempts],
          ]}
        />
        <Conservation view={view} />
        <Section title={t("ui-timeline")}>
          <ol className="timeline">
            {timeline.map(({ at, message }, index) => (
              <li key={index}>
                <time className="muted small">{showInstant(at, true)}</time>
                <p className="break">{say(withLocalTime(message))}</p>
              </li>
            ))}
          </ol>
        </Section>
      </div>
    </>
  );
}
