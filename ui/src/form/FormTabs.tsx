import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import type { Finding, Part, Tab } from "../api/generated";
import { Count } from "../components/Badge";
import { Tabs } from "../components/Tabs";
import { say, t } from "../lib/i18n";
import { isWithin } from "../lib/paths";
import { Fields } from "./Fields";
import { fieldFor } from "./locate";
import { FormContext, type FormScope, type FormSource, type Reveal } from "./source";
import { showFindingsAt, useUntouched } from "./untouched";

/** One tab of a form, with the findings that sit on its fields. */
export interface Sheet {
  id: string;
  at: string;
  tab: Tab;
  source: FormSource;
  findingsAt: Map<string, Finding[]>;
}

function fieldOn({ tab, source, at }: Omit<Sheet, "id" | "findingsAt">, path: string) {
  return path !== at && isWithin(path, at) ? fieldFor(path, tab.fields, source.value, at) : undefined;
}

export function sheetsOf(part: Part | undefined, source: FormSource): Sheet[] {
  return (part?.tabs ?? []).map((tab) => {
    const place = { at: part?.path ?? "", tab, source };
    const findingsAt = new Map<string, Finding[]>();
    for (const finding of source.findings) {
      const path = fieldOn(place, finding.path);
      if (path !== undefined) findingsAt.set(path, [...(findingsAt.get(path) ?? []), finding]);
    }
    // Without positions, the same tab stays open from one document to the next.
    return { ...place, findingsAt, id: `${place.at.replace(/\/\d+/g, "")}:${tab.id}` };
  });
}

export function FindingCount({ findings }: { findings: Finding[] }) {
  const errors = findings.filter((finding) => finding.severity === "error").length;
  if (errors > 0) return <Count tone="bad" value={errors} label={t("ui-errors", { count: errors })} />;
  return <Count tone="warn" value={findings.length} label={t("ui-warnings", { count: findings.length })} />;
}

export const findingsOn = (sheet: Sheet) => [...sheet.findingsAt.values()].flat();

/** All but the errors of fields that nobody has got to yet. */
function useShownFindings({ source, findingsAt }: Sheet) {
  const isUntouched = useUntouched();
  const waits = (path: string, findings: Finding[]) =>
    isUntouched(source, path) && findings.every(({ severity }) => severity === "error");
  return new Map([...findingsAt].filter(([path, findings]) => !waits(path, findings)));
}

/** Grey while it only counts fields that are still to be filled in. */
function SheetCount({ sheet }: { sheet: Sheet }) {
  const findings = findingsOn(sheet);
  if (useShownFindings(sheet).size > 0) return <FindingCount findings={findings} />;
  return <Count tone="neutral" value={findings.length} label={t("ui-to-fill", { count: findings.length })} />;
}

export const sheetFor = (sheets: Sheet[], path: string) =>
  sheets.find((sheet) => fieldOn(sheet, path) !== undefined);

export function SheetView({
  sheet,
  reveal,
  extras,
}: { sheet: Sheet } & Pick<FormScope, "reveal" | "extras">) {
  const element = useRef<HTMLDivElement>(null);
  const target = reveal && fieldOn(sheet, reveal.path);
  const findingsAt = useShownFindings(sheet);
  const onReveal = useEffectEvent((path: string) => reveal?.isStart || showFindingsAt(sheet.source, path));
  useEffect(() => {
    if (target === undefined) return;
    onReveal(target);
    const field = element.current?.querySelector<HTMLElement>(`[data-path="${CSS.escape(target)}"]`);
    const control =
      field?.querySelector<HTMLElement>("input, select, textarea") ?? field?.querySelector("button");
    control?.focus({ preventScroll: true });
    const middle = reveal?.isStart ? "nearest" : "center";
    field?.scrollIntoView({ block: field.offsetHeight > 300 ? "start" : middle });
  }, [reveal, target]);
  return (
    <FormContext value={{ ...sheet.source, findingsAt, reveal, extras }}>
      <div ref={element} className="form">
        <Fields fields={sheet.tab.fields} at={sheet.at} inUse />
      </div>
    </FormContext>
  );
}

/** Which sheet is open: the one asked for by `reveal`, until the user chooses another. */
function useOpenSheet(sheets: Sheet[], reveal: Reveal | undefined) {
  const [chosen, setChosen] = useState<{ id?: string; after?: Reveal }>({});
  const pending = reveal === chosen.after ? undefined : reveal;
  const asked = pending && sheetFor(sheets, pending.path)?.id;
  if (asked && asked !== chosen.id) setChosen({ ...chosen, id: asked });
  const id = asked ?? chosen.id;
  return { id, reveal: pending, choose: (next: string) => setChosen({ id: next, after: reveal }) };
}

interface FormTabsProps {
  sheets: Sheet[];
  /** What the sheets describe. When it changes, the tab stays and all else starts afresh. */
  subject?: string;
  reveal?: Reveal;
  header?: ReactNode;
}

export function FormTabs({ sheets, subject, reveal, header }: FormTabsProps) {
  const open = useOpenSheet(sheets, reveal);
  const sheet = sheets.find(({ id }) => id === open.id) ?? sheets[0];
  if (!sheet) return null;
  const tabs = sheets.map((each) => ({
    id: each.id,
    label: say(each.tab.label),
    badge: <SheetCount sheet={each} />,
  }));
  return (
    <Tabs label={t("ui-form-tabs")} tabs={tabs} current={sheet.id} onChange={open.choose}>
      <div key={subject} className="scroll pad stack">
        {header}
        <SheetView sheet={sheet} reveal={open.reveal} />
      </div>
    </Tabs>
  );
}
