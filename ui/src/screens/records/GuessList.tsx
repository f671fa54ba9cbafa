import type { Guess } from "../../api/generated";
import { LongList } from "../../components/LongList";
import { showKey } from "../../components/states";
import { showDay } from "../../lib/dates";
import { say, t } from "../../lib/i18n";

/** By field and by kind of evidence, so that hundreds of guesses make a few lines. */
function groupsOf(guesses: Guess[]) {
  const groups = new Map<string, [Guess, ...Guess[]]>();
  for (const guess of guesses) {
    const key = `${say(guess.label)} ${guess.evidence.id}`;
    const group = groups.get(key);
    if (group) group.push(guess);
    else groups.set(key, [guess]);
  }
  return [...groups];
}

export function GuessList({ guesses }: { guesses: Guess[] }) {
  return (
    <div className="panel">
      {groupsOf(guesses).map(([key, group]) => {
        const [first] = group;
        const evidence = say(first.evidence);
        const values = [...new Set(group.map(({ value }) => showDay(value)))];
        return (
          <details key={key} className="guess-group">
            <summary>
              <strong>{say(first.label)}</strong>
              <span className="grow">
                <span className="block clip">{values.slice(0, 10).join(" · ")}</span>
                <span className="block clip muted small">
                  {group.every((each) => say(each.evidence) === evidence)
                    ? evidence
                    : t("ui-guess-example", { evidence })}
                </span>
              </span>
              <span className="muted small">{t("ui-guess-values", { count: group.length })}</span>
            </summary>
            <LongList items={group}>
              {({ record, path, chiave, oggetto, value, evidence }) => (
                <li key={`${record} ${path}`} className="break">
                  <strong>{showDay(value)}</strong>
                  <p className="muted small">
                    {[showKey(chiave), oggetto !== value && oggetto, say(evidence)]
                      .filter(Boolean)
                      .join(" · ")}
                  </p>
                </li>
              )}
            </LongList>
          </details>
        );
      })}
    </div>
  );
}
