import { Inbox } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { Arrival } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { Badge, toneOf } from "../../components/Badge";
import { Button } from "../../components/Button";
import { closeDialog, Dialog, openDialog } from "../../components/Dialog";
import { EmptyState, Loaded } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { whileImporting } from "../records/whileImporting";
import "./acquisizione.css";

const PAGE = 50;

export async function importSip(path: string | null | undefined) {
  if (!path) return;
  const arrival = await whileImporting(() => act("importSip", { path }));
  if (!arrival) return;
  openDialog(
    <Dialog title={t("ui-plan-sip")}>
      <ArrivalView arrival={arrival} />
    </Dialog>,
  );
}

export function ArrivalsButton() {
  return (
    <Button icon={Inbox} onClick={() => openDialog(<Arrivals />)}>
      {t("ui-arrivals")}
    </Button>
  );
}

function Arrivals() {
  const [offset, setOffset] = useState(0);
  const page = useCall("listArrivals", { offset, limit: PAGE }, { keepPrevious: true });
  return (
    <Dialog title={t("ui-arrivals")} wide>
      <Loaded query={page}>
        {({ total, rows }) => (
          <>
            {total === 0 && (
              <EmptyState icon={Inbox} title={t("ui-no-arrivals")} text={t("ui-arrivals.help")} />
            )}
            {rows.map((arrival) => (
              <ArrivalView key={arrival.id} arrival={arrival} />
            ))}
            {total > PAGE && (
              <div className="row">
                <Button disabled={offset === 0} onClick={() => setOffset(offset - PAGE)}>
                  {t("ui-arrivals-newer")}
                </Button>
                <Button disabled={offset + PAGE >= total} onClick={() => setOffset(offset + PAGE)}>
                  {t("ui-arrivals-older")}
                </Button>
              </div>
            )}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function ArrivalView({
  arrival: { at, channel, source, name, records, problems, isRepeat },
}: {
  arrival: Arrival;
}) {
  const [first] = records;
  function open(id: string) {
    closeDialog();
    openRecord(id);
  }
  return (
    <article className="arrival stack">
      <div className="row">
        <div className="grow">
          <strong className="block clip">{name}</strong>
          <span className="block muted small clip">
            {[showInstant(at), t(`ui-arrival-${channel}`), source].filter(Boolean).join(" · ")}
          </span>
        </div>
        {first === undefined ? (
          <Badge tone="bad">{t("ui-arrival-refused")}</Badge>
        ) : (
          <>
            <Badge tone="info">
              {t(isRepeat ? "ui-arrival-repeat" : "ui-arrival-taken", { count: records.length })}
            </Badge>
            <Button onClick={() => open(first)}>{t("ui-arrival-open")}</Button>
          </>
        )}
      </div>
      {problems.map((problem, index) => (
        <Notice key={index} tone={toneOf(problem)} title={problem.label ? say(problem.label) : undefined}>
          {say(problem.message)}
        </Notice>
      ))}
    </article>
  );
}
