import { Link2, RotateCw } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { Pairing, Rapporto, VersamentoRow, VersamentoView } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { pickAnyFile } from "../../lib/pickers";

/** What a report itself says, where Faldone can read it. */
export function Stated({ rapporto }: { rapporto: Rapporto }) {
  const { outcome, comparisons, remarks } = rapporto;
  const isShort = outcome !== "negative" && comparisons.some(({ agrees }) => !agrees);
  const tone = ({ positive: "good", warning: "warn", negative: "bad" } as const)[outcome];
  return (
    <Notice tone={isShort ? "bad" : tone} title={t(`ui-stated-${isShort ? "incomplete" : outcome}`)}>
      {remarks.map(({ code, text }, index) => (
        <p key={index} className="break">
          {text} <code className="small">{code}</code>
        </p>
      ))}
    </Notice>
  );
}

/** For a versamento that awaits a verdict that Faldone can read: asking for it, or pairing a report by hand. */
export function AwaitedActions({ view }: { view: VersamentoView }) {
  const { row } = view;
  const enabled = row.isCurrent && (row.state === "delivered" || row.state === "unconfirmed");
  const way = useCall("awaitedOutcome", { versamento: row.id }, { enabled }).data;
  if (!enabled || !way) return null;
  async function poll() {
    if (!(await act("pollOutcome", { versamento: row.id }))) toast({ title: t("ui-poll-pending") });
  }
  return way.kind === "poll" ? (
    <ActionButton icon={RotateCw} title={t("ui-poll.help", { at: showInstant(way.at, true) })} run={poll}>
      {t("ui-poll")}
    </ActionButton>
  ) : (
    <Button icon={Link2} title={t("ui-pair.help")} onClick={() => openDialog(<PairDialog row={row} />)}>
      {t("ui-pair")}
    </Button>
  );
}

function PairDialog({ row }: { row: VersamentoRow }) {
  const versamento = row.id;
  const mailed = useCall("mailedPairings", { versamento }).data ?? [];
  const [picked, setPicked] = useState<Pairing[]>([]);
  const [report, choose] = useState<string>();
  const offered = [...picked, ...mailed.filter((each) => each.report !== picked[0]?.report)];
  async function pick() {
    const path = await pickAnyFile();
    if (path === null) return;
    const pairing = await act("examinePairing", { versamento, path });
    setPicked([pairing]);
    choose(pairing.report);
  }
  const action = {
    label: t("ui-pair-confirm"),
    disabled: !offered.some((each) => each.report === report),
    run: () => act("confirmPairing", { versamento, report: report ?? "" }),
  };
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} wide action={action}>
      <Notice tone="warn" title={t("ui-pair-check")}>
        {t("ui-pair-check.help")}
      </Notice>
      <div className="row">
        <p className="grow muted">{t("ui-pair-queued", { at: showInstant(row.createdAt) })}</p>
        <ActionButton run={pick}>{t("ui-pair-pick")}</ActionButton>
      </div>
      {offered.map(({ report: own, label, receivedAt, rapporto }) => (
        <article key={own} className="outcome stack">
          <label className="row">
            <input type="radio" name="report" checked={own === report} onChange={() => choose(own)} />
            <strong className="break">{label || rapporto.urn}</strong>
          </label>
          <Facts
            facts={[
              [t("ui-pair-received"), showInstant(receivedAt)],
              [t("ui-pair-id"), <code key="id">{rapporto.urn}</code>],
            ]}
          />
          <Stated rapporto={rapporto} />
        </article>
      ))}
    </Dialog>
  );
}
