import { useId } from "react";
import type { Comparison, ReportMatch, Wording } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Segmented, TextField } from "../../components/inputs";
import { Notice } from "../../components/Notice";
import { VersamentoBadge } from "../../components/states";
import { say, t } from "../../lib/i18n";
import { Stated } from "./awaited";
import { CorrectVerdict } from "./CorrectVerdict";
import type { Answer, Found } from "./groups";

export const verdictOptions = (verdicts: Answer["verdict"][]) =>
  verdicts.map((value) => ({ value, label: t(`ui-outcome-verdict-${value}`) }));

export function ReportText({ text }: { text: string }) {
  return (
    text && (
      <pre tabIndex={0} aria-label={t("ui-outcome-says")}>
        {text}
      </pre>
    )
  );
}

export function RefusalSigns({ wording }: { wording: Wording | null | undefined }) {
  if (!wording) return null;
  const { signs, unread, text } = wording;
  return (
    <>
      {signs.length > 0 && (
        <Notice tone="bad" title={t("ui-wording-signs", { words: signs.join(", ") })}>
          {t("ui-wording-signs.help")}
        </Notice>
      )}
      {unread > 0 && text !== "" && <Notice tone="warn">{t("ui-wording-unread", { count: unread })}</Notice>}
    </>
  );
}

/** Whether a person has judged this wording before. */
export function WordingBadge({ match: { wording, remembered, canAccept } }: { match: ReportMatch }) {
  if (!wording || !canAccept) return null;
  if (remembered === null) return <Badge tone="warn">{t("ui-wording-new")}</Badge>;
  return <Badge tone="info">{t(remembered ? "ui-wording-accepts" : "ui-wording-refuses")}</Badge>;
}

function Tally({ comparisons, kind }: { comparisons: Comparison[]; kind: "quoted" | "returned" }) {
  const failing = comparisons.filter(({ agrees }) => !agrees);
  if (comparisons.length === 0) return null;
  if (failing.length === 0) {
    return (
      <Badge tone="neutral">
        {t(`ui-outcome-${kind}`, { count: comparisons.filter(({ isHash }) => isHash).length })}
      </Badge>
    );
  }
  return (
    <Notice tone="bad" title={t(`ui-outcome-${kind}.help`)}>
      {failing.map(({ label }) => say(label)).join(", ")}
    </Notice>
  );
}

interface ReportCardProps extends Found {
  answer: Answer;
  onAnswer: (answer: Answer) => void;
  isContested: boolean;
  onCorrected: () => unknown;
}

/** What one report has of one of our packages. */
export function ReportCard({ match, report, answer, onAnswer, isContested, onCorrected }: ReportCardProps) {
  const { row, quoted, returned, excerpt, canConfirm, canAccept, stated } = match;
  // Where Faldone reads the report, a person cannot make it say the opposite.
  const verdicts: Answer["verdict"][] = !canAccept
    ? ["later", "refused"]
    : stated
      ? ["later", "accepted"]
      : ["later", "accepted", "refused"];
  return (
    <article className="outcome stack">
      <header className="row">
        <div className="grow">
          <strong className="block clip">
            {row.chiave} · {row.oggetto}
          </strong>
          <span className="block clip muted small">{report.name}</span>
        </div>
        {canConfirm ? (
          <Segmented
            label={t("ui-outcome")}
            value={answer.verdict}
            options={verdictOptions(verdicts)}
            onChange={(verdict) => onAnswer({ ...answer, verdict })}
          />
        ) : (
          <>
            <VersamentoBadge row={row} />
            <CorrectVerdict row={row} onCorrected={onCorrected} />
          </>
        )}
      </header>
      {isContested && canConfirm && <Notice tone="warn">{t("ui-outcome-contested")}</Notice>}
      {stated ? (
        <Stated rapporto={stated} />
      ) : (
        <>
          <RefusalSigns wording={match.wording} />
          <div className="row wrap">
            <WordingBadge match={match} />
            <Tally comparisons={quoted} kind="quoted" />
            <Tally comparisons={returned} kind="returned" />
          </div>
          {/* The excerpt is of one document, and the verdict may be in the subject or in another. */}
          <ReportText text={match.wording?.text ?? excerpt} />
          {match.wording && excerpt && (
            <details>
              <summary className="muted small">{t("ui-outcome-unmasked")}</summary>
              <ReportText text={excerpt} />
            </details>
          )}
          {answer.verdict !== "later" && <Identifiers match={match} answer={answer} onAnswer={onAnswer} />}
        </>
      )}
    </article>
  );
}

function Identifiers({
  match,
  answer,
  onAnswer,
}: {
  match: ReportMatch;
  answer: Answer;
  onAnswer: (answer: Answer) => void;
}) {
  const list = useId();
  const files = answer.verdict === "accepted" ? match.quoted.filter(({ isHash }) => isHash) : [];
  // Whichever words of the report look like codes, so that nothing has to be retyped.
  const words = match.excerpt.split(/\s+/).filter((word) => /^[\w.-]{4,60}$/.test(word) && /\d/.test(word));
  const ours = match.quoted[0]?.ours ?? "";
  const setFile = (index: number, value: string) =>
    onAnswer({
      ...answer,
      fileIdentifiers: files.map((_, at) => (at === index ? value : (answer.fileIdentifiers[at] ?? ""))),
    });
  return (
    <div className="fields">
      <datalist id={list}>
        {[...new Set(words)]
          .filter((word) => !word.startsWith(ours))
          .map((word) => (
            <option key={word} value={word} />
          ))}
      </datalist>
      <TextField
        label={t("ui-outcome-identifier")}
        list={list}
        value={answer.identifier}
        onChange={(identifier) => onAnswer({ ...answer, identifier })}
      />
      <TextField
        label={t(answer.verdict === "accepted" ? "ui-outcome-warning" : "ui-outcome-reason")}
        value={answer.remark}
        onChange={(remark) => onAnswer({ ...answer, remark })}
      />
      {files.map(({ label }, index) => (
        <TextField
          key={index}
          label={t("ui-outcome-file-identifier", { name: say(label) })}
          list={list}
          value={answer.fileIdentifiers[index] ?? ""}
          onChange={(value) => setFile(index, value)}
        />
      ))}
    </div>
  );
}
