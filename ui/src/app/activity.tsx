import { work } from "../api/actions";
import { call } from "../api/client";
import { failedDrafts } from "../api/drafts";
import { describeError } from "../api/errors";
import { Button } from "../components/Button";
import { Progress } from "../components/layout";
import { Notice } from "../components/Notice";
import { attempt } from "../components/toasts";
import { t } from "../lib/i18n";

export function WorkProgress() {
  const current = work.useValue();
  if (!current) return null;
  return (
    <div className="work panel row">
      <div className="grow stack tight">
        <strong>{current.title}</strong>
        <Progress done={current.done} total={current.total} label={current.title} />
        <span className="muted small clip">{current.name || t("ui-loading")}</span>
      </div>
      <Button onClick={() => attempt(() => call("cancel", {}))}>{t("ui-stop")}</Button>
    </div>
  );
}

export function SaveFailures() {
  return failedDrafts.useValue().map((draft, index) => (
    <Notice
      key={index}
      tone="bad"
      title={t("ui-save-failed")}
      actions={<Button onClick={() => draft.discardUnsaved()}>{t("ui-save-discard")}</Button>}
    >
      {describeError(draft.state.get().saveError).detail} {t("ui-save-failed.help")}
    </Notice>
  ));
}
