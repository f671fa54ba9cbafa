import type { Skipped } from "../api/generated";
import { say, t } from "../lib/i18n";
import { Dialog, openDialog } from "./Dialog";
import { Notice } from "./Notice";
import { toast } from "./toasts";

const MOST_LISTED = 100;

/** Tells how work on many records went: in passing if all went well, else with each reason. */
export function reportBulk(summary: string, doneCount: number, skipped: Skipped[]) {
  if (skipped.length === 0) return toast({ title: summary });
  openDialog(
    <Dialog title={t("ui-skipped", { count: skipped.length })} wide>
      {doneCount > 0 && <Notice tone="info">{summary}</Notice>}
      <ul className="panel">
        {skipped.slice(0, MOST_LISTED).map(({ record, chiave, problem }) => (
          <li key={record}>
            <div className="line">
              <strong>{chiave}</strong>
              <span className="grow break">{say(problem)}</span>
            </div>
          </li>
        ))}
      </ul>
      {skipped.length > MOST_LISTED && (
        <p className="muted">{t("ui-and-more", { count: skipped.length - MOST_LISTED })}</p>
      )}
    </Dialog>,
  );
}
