import { Download, Handshake } from "lucide-react";
import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { CheckResult, FirstContact, QueueStatus } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { RESULT_TONES } from "../../components/CheckList";
import { Dialog, openDialog } from "../../components/Dialog";
import { SelectField, Tick } from "../../components/inputs";
import { Notice } from "../../components/Notice";
import { saveAs } from "../../components/saveAs";
import { keyOf, titleOf } from "../../components/states";
import { showInstant } from "../../lib/dates";
import { language, say, t } from "../../lib/i18n";

const MOST_DRAFTS = 100;

export function FirstContactButton({ queue }: { queue: QueueStatus }) {
  return (
    <Button icon={Handshake} onClick={() => openDialog(<StartDialog queue={queue} />)}>
      {t("ui-first-contact")}
    </Button>
  );
}

function StartDialog({ queue: { conservatore, nome, abilities } }: { queue: QueueStatus }) {
  const last = useCall("lastFirstContact", { conservatore }).data;
  const drafts = useCall("listRecords", {
    query: { conservatore, states: ["draft"], limit: MOST_DRAFTS },
  }).data;
  const ready = drafts?.rows.filter(({ errors, id }) => errors === 0 && id !== last?.record) ?? [];
  const options = [
    ...(last ? [{ value: last.record, label: t("ui-contact-again", { key: last.chiave }) }] : []),
    ...ready.map((row) => ({
      value: row.id,
      label: `${t(`kind-${row.kind}`)} ${keyOf(row)} · ${titleOf(row)}`,
    })),
  ];
  // Nothing is chosen at first, because the record really leaves.
  const [record, setRecord] = useState("");
  const [annuls, setAnnuls] = useState(false);
  async function run() {
    const done = await withProgress(t("ui-contact-title", { name: nome }), () =>
      act("runFirstContact", { record, annuls }),
    );
    if (done) openDialog(<ResultDialog run={done} />);
  }
  const action = { label: t("ui-contact-run"), disabled: record === "", isLong: true, run };
  return (
    <Dialog title={t("ui-contact-title", { name: nome })} wide action={action}>
      <p>{t("ui-first-contact.help")}</p>
      {drafts && options.length === 0 ? (
        <Notice tone="info">{t("ui-contact-no-drafts", { name: nome })}</Notice>
      ) : (
        <SelectField
          label={t("ui-contact-record")}
          help={t("ui-contact-record.help")}
          value={record}
          options={[{ value: "", label: "" }, ...options]}
          onChange={setRecord}
        />
      )}
      {abilities.annulment && (
        <Tick
          label={t("ui-contact-annul")}
          help={t("ui-contact-annul.help")}
          checked={annuls}
          onChange={setAnnuls}
        />
      )}
      {last && (
        <div className="row">
          <Button onClick={() => openDialog(<ResultDialog run={last} />)}>
            {t("ui-contact-last", { at: showInstant(last.at) })}
          </Button>
        </div>
      )}
    </Dialog>
  );
}

function ResultDialog({ run: { id, conservatore, steps } }: { run: FirstContact }) {
  const count = (wanted: CheckResult) => steps.filter(({ result }) => result === wanted).length;
  const tally = { passed: count("passed"), failed: count("failed"), open: count("notRun") };
  const title = t("ui-contact-title", { name: conservatore });
  const save = () =>
    saveAs(`${title}.html`, (path) => call("exportFirstContact", { id, path, language: language() }));
  return (
    <Dialog title={title} wide>
      <Notice
        tone={tally.failed > 0 ? "bad" : tally.open > 0 ? "info" : "good"}
        title={t("contact-tally", tally)}
        actions={
          <ActionButton icon={Download} run={save}>
            {t("ui-contact-save")}
          </ActionButton>
        }
      >
        {t("contact-limits")}
      </Notice>
      <ul className="panel">
        {steps.map(({ name, result, details }) => (
          <li key={name} className="line" data-result={result}>
            <div className="grow break">
              {t(`assumption-${name}`)}
              {details.map((detail, index) => (
                <p key={index} className="muted small">
                  {say(detail)}
                </p>
              ))}
            </div>
            <Badge tone={RESULT_TONES[result]}>{t(`contact-${result}`)}</Badge>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
