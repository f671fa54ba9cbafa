import { CircleHelp, CornerDownRight, FileInput, type LucideIcon } from "lucide-react";
import {
  Problem,
  type Doubt,
  type Finding,
  type Mark,
  type Origins,
  type ValueOrigin,
} from "../api/generated";
import { is } from "../api/known";
import { showDay } from "../lib/dates";
import { say, t } from "../lib/i18n";
import { isBlank, valueAt } from "../lib/paths";
import type { Tone } from "./Badge";
import { Button } from "./Button";
import { Dialog, openDialog } from "./Dialog";
import { FilePreview } from "./FilePreview";

export const ORIGINS: Record<ValueOrigin, { tone: Tone; icon: LucideIcon }> = {
  read: { tone: "info", icon: FileInput },
  derived: { tone: "neutral", icon: CornerDownRight },
  guessed: { tone: "warn", icon: CircleHelp },
};

const originsOf = (record: unknown) => valueAt(record, "origini") as Origins | undefined;

/** Nothing for a value that a person gave, or that is empty. */
export const markAt = (record: unknown, path: string) =>
  isBlank(valueAt(record, path)) ? undefined : originsOf(record)?.marks[path];

export const doubtsAt = (record: unknown, path: string) =>
  originsOf(record)?.doubts.filter((doubt) => doubt.path === path) ?? [];

/** A guess that stops sending until it is confirmed. */
export const isUnconfirmed = ({ message }: Finding) => is(message, Problem.Unconfirmed);

/** The files disagree on a value, and nobody has chosen. */
export const isDoubt = ({ code }: Finding) => code === "FALDONE-DUBBIO";

function showSource({ origin, evidence, file }: Mark, name: string) {
  const title = `${name} · ${t(`ui-origin-${origin}`)}`;
  openDialog(
    <Dialog title={title} wide={file !== null} tall={file !== null}>
      <p className={file === null ? "break" : "bar break"}>{say(evidence)}</p>
      {file !== null && <FilePreview file={{ name: t("ui-origin-source"), sha256: file }} />}
    </Dialog>,
  );
}

interface OriginNoteProps {
  mark: Mark;
  /** Of the field. */
  name: string;
  /** It stops sending until it is confirmed. */
  blocks?: boolean;
  /** Absent where the value can no longer change. */
  onConfirm?: () => void;
}

/** Where a value came from. A guess spells its evidence out, because a person has to judge it. */
export function OriginNote({ mark, name, blocks, onConfirm }: OriginNoteProps) {
  const { tone, icon: Icon } = ORIGINS[mark.origin];
  const isGuess = mark.origin === "guessed";
  return (
    <div className="origin" data-origin={mark.origin}>
      <button
        type="button"
        className={`badge tone-${tone}`}
        title={say(mark.evidence)}
        onClick={() => showSource(mark, name)}
      >
        <Icon />
        {t(`ui-origin-${mark.origin}`)}
      </button>
      {isGuess && onConfirm && (
        <Button variant="quiet" aria-label={t("ui-confirm.named", { name })} onClick={onConfirm}>
          {t("ui-confirm")}
        </Button>
      )}
      {isGuess && (
        <span className="evidence">
          {say(mark.evidence)}{" "}
          {blocks && <strong className="toned tone-warn">{t("ui-origin-blocks")}</strong>}
        </span>
      )}
    </div>
  );
}

/** The values that the files disagree on. The doubt itself is told by its finding. */
export function Candidates({
  doubts,
  onChoose,
}: {
  doubts: Doubt[];
  onChoose: (values: [string, string][]) => void;
}) {
  const candidates = doubts.flatMap((doubt) => doubt.candidates);
  if (candidates.length === 0) return null;
  return (
    <div className="origin" role="group" aria-label={t("ui-candidates")}>
      <span className="evidence">{t("ui-candidates")}</span>
      {candidates.map(({ label, values }, index) => (
        <button
          key={index}
          type="button"
          className="button candidate"
          onClick={() => onChoose(Object.entries(values))}
        >
          <strong className="block">
            {[...new Set(Object.values(values))].filter(Boolean).map(showDay).join(" · ")}
          </strong>
          {say(label)}{" "}
        </button>
      ))}
    </div>
  );
}

/** How many values of a record are still proposals. */
export function GuessCount({ count }: { count: number }) {
  if (count === 0) return null;
  const label = t("ui-guesses", { count });
  return (
    <span className="count guesses tone-warn" role="img" title={label} aria-label={label}>
      <CircleHelp />
      {count > 999 ? "999+" : count}
    </span>
  );
}
