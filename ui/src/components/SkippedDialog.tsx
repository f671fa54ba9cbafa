import type { Skipped } from "../api/generated";
import { say, t } from "../lib/i18n";
import { Dialog, openDialog } from "./Dialog";
import { LongList } from "./LongList";
import { Notice } from "./Notice";
import { toast } from "./toasts";

/** Tells how work on many records went: in passing if all went well, else with each reason. */
export function reportBulk(summary: string, doneCount: number, skipped: Skipped[]) {
  if (skipped.length === 0) return toast({ title: summary });
  openDialog(
    <Dialog title={t("ui-skipped", { count: skipped.length })} wide>
      {doneCount > 0 && <Notice tone="info">{summary}</Notice>}
      <SkippedList skipped={skipped} />
    </Dialog>,
  );
}

export function SkippedList({ skipped }: { skipped: Skipped[] }) {
  return (
    <LongList className="panel" items={skipped}>
      {({ record, chiave, problem }) => (
        <li key={record || chiave}>
          <div className="line">
            <strong>{chiave}</strong>
            <span className="grow break">{say(problem)}</span>
          </div>
        </li>
      )}
    </LongList>
  );
}
