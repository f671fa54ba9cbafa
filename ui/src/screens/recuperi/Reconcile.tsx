import { Download, GitCompareArrows, Sheet } from "lucide-react";
import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { call } from "../../api/client";
import { useAbleTo } from "../../api/conservators";
import type { ComparedUnit, QueueStatus, YearComparison } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { closeDialog, Dialog, openDialog } from "../../components/Dialog";
import { Segmented, SelectField, TextField } from "../../components/inputs";
import { LongList, MessageList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { saveAs } from "../../components/saveAs";
import { reportBulk } from "../../components/SkippedDialog";
import { language, say, t } from "../../lib/i18n";
import { showNumber } from "../../lib/numbers";

/** What needs a look comes first. */
const GROUPS = ["differing", "onlyHere", "onlyThere", "unlisted", "agreeing"] as const;

export function ReconcileButton() {
  const able = useAbleTo("listing");
  if (able.length === 0) return null;
  return (
    <Button icon={GitCompareArrows} onClick={() => openDialog(<YearDialog able={able} />)}>
      {t("ui-reconcile")}
    </Button>
  );
}

function YearDialog({ able }: { able: QueueStatus[] }) {
  const [conservatore, setConservatore] = useState(able[0]?.conservatore ?? "");
  const [anno, setAnno] = useState(String(new Date().getFullYear()));
  async function run() {
    const compare = () => act("reconcile", { conservatore, anno: Number(anno) });
    const year = await withProgress(t("ui-reconciling"), compare);
    if (year) openDialog(<ResultDialog conservatore={conservatore} anno={anno.trim()} year={year} />);
  }
  const action = { label: t("ui-reconcile-run"), disabled: !/^\d{4}$/.test(anno.trim()), isLong: true, run };
  return (
    <Dialog title={t("ui-reconcile-title")} action={action}>
      <p>{t("ui-reconcile-title.help")}</p>
      {able.length > 1 && (
        <SelectField
          label={t("ui-conservatore")}
          value={conservatore}
          options={able.map((queue) => ({ value: queue.conservatore, label: queue.nome }))}
          onChange={setConservatore}
        />
      )}
      <TextField label={t("field-anno")} help={t("field-anno.help")} value={anno} onChange={setAnno} />
    </Dialog>
  );
}

interface ResultProps {
  conservatore: string;
  anno: string;
  year: YearComparison;
}

function ResultDialog({ conservatore, anno, year }: ResultProps) {
  const [group, setGroup] = useState(GROUPS.find((name) => year[name].length > 0) ?? "agreeing");
  const [adopted, setAdopted] = useState<string[]>([]);
  const isAdoptable = ({ record, chiave }: ComparedUnit) => record === null && !adopted.includes(chiave);
  const adoptable = year.onlyThere.filter(isAdoptable);
  const count = GROUPS.reduce((sum, name) => sum + year[name].length, -year.agreeing.length);

  async function adopt(units: ComparedUnit[]) {
    const keys = units.map(({ registro, numero }) => ({ conservatore, registro, anno, numero }));
    const report = await withProgress(t("ui-adopting"), () => act("adoptUnits", { keys }));
    if (!report) return;
    // They are tried in order, and a run that is stopped leaves the last ones out.
    const skipped = new Set(report.skipped.map(({ chiave }) => chiave));
    const done = units.filter(({ chiave }) => !skipped.has(chiave)).slice(0, report.done.length);
    setAdopted((before) => [...before, ...done.map(({ chiave }) => chiave)]);
    reportBulk(t("ui-adopted", { count: done.length }), done.length, report.skipped);
  }
  function open(record: string) {
    closeDialog();
    openRecord(record);
  }
  const save = () =>
    saveAs(`${t("ui-reconcile-file", { anno })}.csv`, (path) =>
      call("exportReconciliation", { result: year, path, language: language() }),
    );
  return (
    <Dialog title={t("ui-reconciled-year", { anno })} wide>
      <Notice
        tone={count > 0 ? "warn" : year.agreeing.length > 0 ? "good" : "neutral"}
        title={
          count > 0
            ? t("ui-reconcile-to-look", { count })
            : t("ui-reconcile-agree", { count: year.agreeing.length })
        }
        actions={
          <ActionButton icon={Sheet} run={save}>
            {t("ui-reconcile-export")}
          </ActionButton>
        }
      />
      <div className="row">
        <Segmented
          label={t("ui-outcome")}
          value={group}
          options={GROUPS.map((value) => ({
            value,
            label: `${t(`reconcile-group-${value}`)} (${showNumber(year[value].length)})`,
          }))}
          onChange={setGroup}
        />
      </div>
      {group === "onlyThere" && adoptable.length > 0 && (
        <div className="row">
          <p className="grow muted">{t("ui-adopt.help")}</p>
          {adoptable.length > 1 && (
            <ActionButton icon={Download} run={() => adopt(adoptable)}>
              {t("ui-adopt-all", { count: adoptable.length })}
            </ActionButton>
          )}
        </div>
      )}
      <LongList key={group} items={year[group]}>
        {(unit) => (
          <li key={unit.chiave} className="line">
            <div className="grow break">
              <strong className="block">
                {unit.chiave} · {unit.oggetto}
              </strong>
              <span className="muted small">
                {adopted.includes(unit.chiave) ? t("ui-adopted", { count: 1 }) : say(unit.explanation)}
              </span>
            </div>
            {unit.record !== null && (
              <Button onClick={() => open(unit.record ?? "")}>{t("ui-open-unita")}</Button>
            )}
            {isAdoptable(unit) && <ActionButton run={() => adopt([unit])}>{t("ui-adopt")}</ActionButton>}
          </li>
        )}
      </LongList>
      <div className="muted small">
        <MessageList messages={year.notes} />
      </div>
    </Dialog>
  );
}
