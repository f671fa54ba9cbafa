import type { ConfirmedOutcome, ExaminedReport, ReportMatch } from "../../api/generated";

/** One package that one report is about. */
export interface Found {
  match: ReportMatch;
  report: ExaminedReport;
}

export type Answer = Omit<ConfirmedOutcome, "versamento" | "report" | "accepted"> & {
  verdict: "later" | "accepted" | "refused";
};

export type Answers = ReadonlyMap<Found, Answer>;

export const UNANSWERED: Answer = { verdict: "later", identifier: "", fileIdentifiers: [], remark: "" };

export const signsOf = ({ match }: Found) => match.wording?.signs ?? [];

/** Reports that share it say the same, apart from ids, dates and hashes. */
const meaningOf = ({ match: { row, wording, stated, canAccept } }: Found) =>
  JSON.stringify([row.conservatore, canAccept, wording?.id, stated?.outcome, stated?.remarks]);

function groupBy<Key>(found: Found[], keyOf: (one: Found) => Key) {
  const groups = new Map<Key, Found[]>();
  for (const one of found) {
    const group = groups.get(keyOf(one));
    if (group) group.push(one);
    else groups.set(keyOf(one), [one]);
  }
  return [...groups.values()];
}

/** Those whose package has another report that says something else. */
export function contested(found: Found[]) {
  const byPackage = groupBy(found, ({ match }) => match.row.id);
  return new Set(byPackage.filter((own) => new Set(own.map(meaningOf)).size > 1).flat());
}

/** Largest first. A report that cannot be accepted, or that another contradicts, stays alone. */
export function inGroups(found: Found[]) {
  const rivals = contested(found);
  const groups = groupBy(found, (one) => (one.match.canAccept && !rivals.has(one) ? meaningOf(one) : one));
  return groups.toSorted((a, b) => b.length - a.length);
}

/** Only one report can settle a package, so a verdict takes back that of any other. */
export function withAnswers(current: Answers, given: [Found, Answer][]): Answers {
  const decided = given.filter(([, { verdict }]) => verdict !== "later");
  const packages = new Set(decided.map(([{ match }]) => match.row.id));
  const kept = [...current].map(([one, answer]): [Found, Answer] => [
    one,
    packages.has(one.match.row.id) ? { ...answer, verdict: "later" } : answer,
  ]);
  return new Map([...kept, ...given]);
}

/** Only a verdict that a person already gave for the same wording is proposed. */
export function proposed(found: Found[]): Answers {
  const rivals = contested(found);
  const known = found.filter((one) => one.match.remembered !== null && !rivals.has(one));
  return new Map(
    known.map((one) => [one, { ...UNANSWERED, verdict: one.match.remembered ? "accepted" : "refused" }]),
  );
}

/** What to record, call by call. The core accepts a report with a sign of refusal only by itself. */
export function toRecord(answers: Answers): ConfirmedOutcome[][] {
  const decided = [...answers].filter(([, { verdict }]) => verdict !== "later");
  const once = [...new Map(decided.map((entry) => [entry[0].match.row.id, entry])).values()];
  const isAlone = ([one, { verdict }]: [Found, Answer]) => verdict === "accepted" && signsOf(one).length > 0;
  const outcome = ([{ match, report }, { verdict, ...rest }]: [Found, Answer]) => ({
    ...rest,
    versamento: match.row.id,
    report: report.sha256,
    accepted: verdict === "accepted",
  });
  const calls = [once.filter((entry) => !isAlone(entry)), ...once.filter(isAlone).map((entry) => [entry])];
  return calls.filter((entries) => entries.length > 0).map((entries) => entries.map(outcome));
}
