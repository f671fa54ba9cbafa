import { useState, type ReactNode } from "react";
import { act } from "../../api/actions";
import type { ExaminedReport } from "../../api/generated";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Segmented } from "../../components/inputs";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { Stated } from "./awaited";
import { contested, inGroups, proposed, signsOf, toRecord, UNANSWERED, withAnswers } from "./groups";
import type { Answer, Answers, Found } from "./groups";
import { RefusalSigns, ReportCard, ReportText, verdictOptions, WordingBadge } from "./ReportCard";

type Examine = () => Promise<ExaminedReport[]>;

/** `examine` is called again if a verdict is corrected meanwhile. */
export async function askOutcomes(examine: Examine) {
  openDialog(<OutcomeDialog first={await examine()} examine={examine} />);
}

function sorted(reports: ExaminedReport[]) {
  const found = reports.flatMap((report) => report.matches.map((match) => ({ match, report })));
  return { reports, found, groups: inGroups(found), rivals: contested(found) };
}

/** Shows the reports by their wording. A person gives the verdict of each wording. */
function OutcomeDialog({ first, examine }: { first: ExaminedReport[]; examine: Examine }) {
  const [{ reports, found, groups, rivals }, setExamined] = useState(() => sorted(first));
  const [answers, setAnswers] = useState(() => proposed(found));
  const answer = (given: [Found, Answer][]) => setAnswers(withAnswers(answers, given));
  async function examineAgain() {
    const next = sorted(await examine());
    setExamined(next);
    setAnswers(proposed(next.found));
  }
  const calls = toRecord(answers);
  const count = calls.flat().length;
  const awaiting = new Set(found.filter(({ match }) => match.canConfirm).map(({ match }) => match.row.id))
    .size;
  async function run() {
    for (const outcomes of calls) await act("confirmOutcomes", { outcomes });
    const detail = awaiting > count ? t("ui-outcome-left", { count: awaiting - count }) : undefined;
    toast({ title: t("ui-outcome-recorded", { count }), detail });
  }
  const action = { label: t("ui-outcome-confirm", { count }), disabled: count === 0, run };
  const card = (one: Found) => (
    <ReportCard
      {...one}
      answer={answers.get(one) ?? UNANSWERED}
      onAnswer={(next) => answer([[one, next]])}
      isContested={rivals.has(one)}
      onCorrected={examineAgain}
    />
  );
  return (
    <Dialog title={t("ui-outcome-title")} wide action={awaiting > 0 ? action : undefined}>
      {awaiting > 0 && (
        <p className="muted">
          {t(found.every(({ match }) => match.stated) ? "ui-stated-help" : "ui-outcome-title.help")}
        </p>
      )}
      {reports.map(
        ({ name, problem }, index) =>
          problem && (
            <Notice key={index} tone="warn" title={name}>
              {say(problem)}
            </Notice>
          ),
      )}
      <LongList className="stack" items={groups}>
        {(members, index) => (
          <li key={index}>
            {members.length === 1 && members[0] ? (
              card(members[0])
            ) : (
              <Group members={members} answers={answers} onAnswers={answer} card={card} />
            )}
          </li>
        )}
      </LongList>
    </Dialog>
  );
}

interface GroupProps {
  members: Found[];
  answers: Answers;
  onAnswers: (given: [Found, Answer][]) => void;
  card: (one: Found) => ReactNode;
}

function Group({ members, answers, onAnswers, card }: GroupProps) {
  const [isOpen, setOpen] = useState(false);
  const [first] = members;
  if (!first) return null;
  const { wording, stated, row } = first.match;
  const answerOf = (one: Found) => answers.get(one) ?? UNANSWERED;
  const given = new Set(members.map((one) => answerOf(one).verdict));
  // A wording with a sign of refusal is accepted only one report at a time.
  const verdicts: Answer["verdict"][] = stated
    ? ["later", "accepted"]
    : signsOf(first).length > 0
      ? ["later", "refused"]
      : ["later", "accepted", "refused"];
  return (
    <section className="outcome stack" data-group>
      <header className="row">
        <div className="grow">
          <strong className="block">{t("ui-outcome-group", { count: members.length })}</strong>
          <span className="block muted small">{t("ui-outcome-group.help", { name: row.conservatore })}</span>
        </div>
        <Segmented<Answer["verdict"] | "mixed">
          label={t("ui-outcome")}
          value={given.size === 1 ? answerOf(first).verdict : "mixed"}
          options={verdictOptions(verdicts)}
          onChange={(verdict) =>
            verdict !== "mixed" && onAnswers(members.map((one) => [one, { ...answerOf(one), verdict }]))
          }
        />
      </header>
      {stated && <Stated rapporto={stated} />}
      <RefusalSigns wording={wording} />
      <ReportText text={wording?.text ?? ""} />
      {wording?.isCut && <p className="muted small">{t("ui-wording-cut")}</p>}
      <div className="row">
        <WordingBadge match={first.match} />
        <span className="grow" />
        <Button variant="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t(isOpen ? "ui-outcome-hide" : "ui-outcome-show")}
        </Button>
      </div>
      {isOpen && (
        <LongList className="stack" items={members}>
          {(one, index) => <li key={index}>{card(one)}</li>}
        </LongList>
      )}
    </section>
  );
}
