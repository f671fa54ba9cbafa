import { Note, type Comparison, type Message, type Rapporto } from "../../api/generated";
import { is } from "../../api/known";
import { Badge } from "../../components/Badge";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { t } from "../../lib/i18n";

type Presence = "absent" | "foreign" | "present";

const ORDER: Presence[] = ["absent", "foreign", "present"];
const NOTES: Partial<Record<string, Presence>> = {
  "note-unit-absent": "absent",
  "note-unit-present": "present",
};

export const isUnitNote = ({ id }: Message) => id in NOTES;
export const isUnitComparison = ({ label }: Comparison) => is(label, Note.ComparedUnit);

/** A receipt's units are compared with ours. A refusal, or a reply from elsewhere, only names them. */
function unitsOf({ comparisons, notes }: Rapporto) {
  const presences = new Map<string, Presence>();
  for (const { id, args } of notes) {
    const presence = NOTES[id];
    if (presence) presences.set(String(args.key), presence);
  }
  for (const { ours, theirs, agrees } of comparisons.filter(isUnitComparison))
    presences.set(ours || theirs, agrees ? "present" : ours ? "absent" : "foreign");
  return [...presences].sort(([, a], [, b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
}

/** The units of a fascicolo that the conservator has, and those that it lacks. */
export function Units({ rapporto, showsAll }: { rapporto: Rapporto; showsAll?: boolean }) {
  const units = unitsOf(rapporto);
  if (units.length === 0) return null;
  const count = (wanted: Presence) => units.filter(([, presence]) => presence === wanted).length;
  const tally = t("ui-units-tally", { present: count("present"), absent: count("absent") });
  return (
    <Section title={t("ui-their-units")} actions={<span className="muted small">{tally}</span>}>
      <LongList className="checks" items={units} showsAll={showsAll}>
        {([key, presence]) => (
          <li key={key} className="row" data-presence={presence}>
            <span className="grow break">{key}</span>
            <Badge tone={presence === "present" ? "good" : "bad"}>{t(`ui-unit-${presence}`)}</Badge>
          </li>
        )}
      </LongList>
    </Section>
  );
}
