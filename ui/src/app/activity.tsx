import { work } from "../api/actions";
import { call, useCall } from "../api/client";
import { Announcement } from "../components/Announcement";
import { Button } from "../components/Button";
import { Progress } from "../components/layout";
import { countOf, UNDER_WAY } from "../components/states";
import { attempt } from "../components/toasts";
import { t } from "../lib/i18n";

export function WorkProgress() {
  const current = work.useValue();
  if (!current) return null;
  return (
    <div className="work panel row" aria-live="off">
      <div className="grow stack tight">
        <strong>{current.title}</strong>
        <Progress done={current.done} total={current.total} label={current.title} />
        <span className="muted small clip">{current.name || t("ui-loading")}</span>
      </div>
      <Button onClick={() => attempt(() => call("cancel", {}))}>{t("ui-stop")}</Button>
    </div>
  );
}

/** In quarters: each file's name would drown all else. */
export function WorkAnnouncement() {
  const current = work.useValue();
  const percent = current?.total ? 25 * Math.floor((4 * current.done) / current.total) : 0;
  return <Announcement text={current ? `${current.title} ${percent}%` : ""} />;
}

export function QueueAnnouncement() {
  const overview = useCall("overview", {}).data;
  if (!overview) return null;
  const [isSending, count] = [countOf(overview.counts, UNDER_WAY) > 0, overview.attention.length];
  const outcome = t(count === 0 ? "ui-batch-calm" : "ui-batch-attention", { count });
  return <Announcement text={isSending ? t("ui-batch-running") : outcome} />;
}
