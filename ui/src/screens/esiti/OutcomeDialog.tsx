import { CheckCheck } from "lucide-react";
import { useId, useState } from "react";
import { act } from "../../api/actions";
import type { Comparison, ConfirmedOutcome, ExaminedReport, ReportMatch } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { Dialog } from "../../components/Dialog";
import { Segmented, TextField } from "../../components/inputs";
import { Notice } from "../../components/Notice";
import { VersamentoBadge } from "../../components/states";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { Stated } from "./awaited";

interface Found {
  match: ReportMatch;
  report: ExaminedReport;
}

type Answer = Omit<ConfirmedOutcome, "versamento" | "report" | "accepted"> & {
  verdict: "later" | "accepted" | "refused";
};

const UNANSWERED: Answer = { verdict: "later", identifier: "", fileIdentifiers: [], remark: "" };

/** Shows what each report has of our packages. No verdict is proposed: a person gives each. */
export function OutcomeDialog({ reports }: { reports: ExaminedReport[] }) {
  const found = reports.flatMap((report) => report.matches.map((match) => ({ match, report })));
  const [answers, setAnswers] = useState(found.map(() => UNANSWERED));
  const acceptable = found.filter(({ match }) => match.canAccept).length;

  /** Two reports may be about one package, and only one of them can settle it. */
  function answer(current: Answer[], index: number, next: Answer) {
    const isRival = (other: number) =>
      next.verdict !== "later" && found[other]?.match.row.id === found[index]?.match.row.id;
    return current.map((each, other): Answer =>
      other === index ? next : isRival(other) ? { ...each, verdict: "later" } : each,
    );
  }
  function acceptAll() {
    const accept = (current: Answer[], { match }: Found, index: number) => {
      const own = current[index] ?? UNANSWERED;
      const isAnswered = found.some(
        (other, at) => other.match.row.id === match.row.id && current[at]?.verdict !== "later",
      );
      return match.canAccept && !isAnswered
        ? answer(current, index, { ...own, verdict: "accepted" })
        : current;
    };
    setAnswers(found.reduce(accept, answers));
  }
  const outcomes = found.flatMap(({ match, report }, index): ConfirmedOutcome[] => {
    const { verdict, ...rest } = answers[index] ?? UNANSWERED;
    if (verdict === "later") return [];
    return [{ ...rest, versamento: match.row.id, report: report.sha256, accepted: verdict === "accepted" }];
  });
  async function run() {
    await act("confirmOutcomes", { outcomes });
    toast({ title: t("ui-outcome-recorded", { count: outcomes.length }) });
  }
  const action = {
    label: t("ui-outcome-confirm", { count: outcomes.length }),
    disabled: outcomes.length === 0,
    run,
  };
  const canConfirm = found.some(({ match }) => match.canConfirm);
  return (
    <Dialog title={t("ui-outcome-title")} wide action={canConfirm ? action : undefined}>
      {canConfirm && (
        <div className="row">
          <p className="grow muted">
            {t(found.every(({ match }) => match.stated) ? "ui-stated-help" : "ui-outcome-title.help")}
          </p>
          {acceptable > 1 && (
            <Button icon={CheckCheck} onClick={acceptAll}>
              {t("ui-outcome-accept-all", { count: acceptable })}
            </Button>
          )}
        </div>
      )}
      {reports.map(
        ({ name, problem }, index) =>
          problem && (
            <Notice key={index} tone="warn" title={name}>
              {say(problem)}
            </Notice>
          ),
      )}
      {found.map((each, index) => (
        <Card
          key={index}
          {...each}
          answer={answers[index] ?? UNANSWERED}
          onAnswer={(next) => setAnswers(answer(answers, index, next))}
        />
      ))}
    </Dialog>
  );
}

function Tally({ comparisons, kind }: { comparisons: Comparison[]; kind: "quoted" | "returned" }) {
  const failing = comparisons.filter(({ agrees }) => !agrees);
  if (comparisons.length === 0) return null;
  if (failing.length === 0) {
    return (
      <Badge tone="good">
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

function Card({
  match,
  report,
  answer,
  onAnswer,
}: Found & { answer: Answer; onAnswer: (answer: Answer) => void }) {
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
            options={verdicts.map((value) => ({ value, label: t(`ui-outcome-verdict-${value}`) }))}
            onChange={(verdict) => onAnswer({ ...answer, verdict })}
          />
        ) : (
          <VersamentoBadge row={row} />
        )}
      </header>
      {stated ? (
        <Stated rapporto={stated} />
      ) : (
        <>
          <div className="row wrap">
            <Tally comparisons={quoted} kind="quoted" />
            <Tally comparisons={returned} kind="returned" />
          </div>
          {excerpt && (
            <pre tabIndex={0} aria-label={t("ui-outcome-says")}>
              {excerpt}
            </pre>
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
