import { expect, test } from "vitest";
import { inGroups, proposed, toRecord, UNANSWERED, withAnswers, type Found } from "./groups";

const found = (id: number, wording: string, more = {}, signs: string[] = []) =>
  ({
    report: { sha256: `${wording}-${id}` },
    match: {
      row: { id, conservatore: "Aruba" },
      wording: { id: wording, signs },
      stated: null,
      canAccept: true,
      remembered: null,
      ...more,
    },
  }) as unknown as Found;

const accepted = { ...UNANSWERED, verdict: "accepted" } as const;
const ids = (groups: Found[][]) => groups.map((group) => group.map(({ match }) => match.row.id));

test("reports are grouped by wording, and one that proves nothing stays alone", () => {
  const all = [found(1, "b"), found(2, "a"), found(3, "a"), found(4, "a", { canAccept: false })];
  expect(ids(inGroups(all))).toEqual([[2, 3], [1], [4]]);
});

test("a package with two reports that disagree is in no group, and gets no proposal", () => {
  const known = { remembered: true };
  const all = [found(1, "a", known), found(2, "a", known), found(3, "a", known), found(3, "b")];
  expect(ids(inGroups(all))).toEqual([[1, 2], [3], [3]]);
  expect(toRecord(proposed(all))[0]?.map(({ versamento }) => versamento)).toEqual([1, 2]);
});

test("a new wording gets no proposal", () => {
  expect(toRecord(proposed([found(1, "a"), found(2, "a")]))).toEqual([]);
});

test("a verdict takes back that of another report on the same package", () => {
  const [first, second] = [found(1, "a"), found(1, "b")];
  const answers = withAnswers(withAnswers(new Map(), [[second, accepted]]), [[first, accepted]]);
  expect(toRecord(answers)).toMatchObject([[{ report: "a-1" }]]);
});

test("a report that came twice is recorded once, and one with a sign of refusal by itself", () => {
  const all = [found(1, "a"), found(1, "a"), found(2, "b", {}, ["errore"]), found(3, "a")];
  const calls = toRecord(new Map(all.map((one) => [one, accepted])));
  expect(calls.map((call) => call.map(({ versamento }) => versamento))).toEqual([[1, 3], [2]]);
});
