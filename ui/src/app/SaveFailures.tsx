import type { Clash, Draft } from "../api/Draft";
import { failedDrafts } from "../api/drafts";
import { describeError } from "../api/errors";
import { ActionButton } from "../components/ActionButton";
import { Button } from "../components/Button";
import { Notice } from "../components/Notice";
import { t } from "../lib/i18n";

export function SaveFailures() {
  return failedDrafts.useValue().map((draft, index) => {
    const { clashes, saveError } = draft.state.get();
    if (clashes) return <Clashes key={index} draft={draft} clashes={clashes} />;
    return (
      <Notice
        key={index}
        tone="bad"
        title={t("ui-save-failed")}
        actions={<Button onClick={() => draft.discardUnsaved()}>{t("ui-save-discard")}</Button>}
      >
        {describeError(saveError).detail} {t("ui-save-failed.help")}
      </Notice>
    );
  });
}

function Clashes({ draft, clashes }: { draft: Draft<unknown>; clashes: Clash[] }) {
  const choices = (["mine", "theirs"] as const).map((side) => (
    <ActionButton key={side} run={() => draft.settleClashes(side)}>
      {t(`ui-clash-keep-${side}`)}
    </ActionButton>
  ));
  return (
    <Notice tone="warn" title={t("ui-clash")} actions={choices}>
      {t("ui-clash.help")}
      {clashes.map(
        ({ mine, theirs }, index) =>
          typeof mine === "string" &&
          typeof theirs === "string" && (
            <span key={index} className="block">
              {t("ui-clash-values", { mine, theirs })}
            </span>
          ),
      )}
    </Notice>
  );
}
