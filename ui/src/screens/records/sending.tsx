import { useState } from "react";
import { act } from "../../api/actions";
import { call, useCall } from "../../api/client";
import { confirmSeen } from "../../api/confirming";
import type { Guess, Message, RecordRow, VersamentoRow } from "../../api/generated";
import { forgetUndos } from "../../api/history";
import { go, openAmendment, openRecord, openWorksheet } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { closeDialog, Dialog, openDialog } from "../../components/Dialog";
import { Tick } from "../../components/inputs";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { keyOf, noLegalValue, Readiness, titleOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { RapportoBody } from "../rapporti/RapportoBody";
import { GuessList } from "./GuessList";
import { nextEvening, TimeField } from "./schedule";

/** What does not stop a sending, but should be known before it. */
interface Cautions {
  warnings: number;
  /** The warnings that say that a record's files disagree. */
  doubts: { row: RecordRow; message: Message }[];
  /** The draft fascicoli that hold a unit which is sent alone. */
  leftBehind: RecordRow[];
}

const NO_CAUTIONS: Cautions = { warnings: 0, doubts: [], leftBehind: [] };

/** What is preserved cannot be taken back, so sending always asks first. */
export async function confirmSending(ids: string[], question: string, cautions = NO_CAUTIONS) {
  // Read once: what is confirmed must be what was shown.
  const guesses = await act("guesses", { ids });
  openDialog(<SendDialog ids={ids} question={question} guesses={guesses} {...cautions} />);
}

/** Numbers and dates that wait for a person, who checks them against the documents in the worksheet. */
export function showUnconfirmed(fascicolo: string, guesses: Guess[]) {
  const action = { label: t("ui-open-worksheet"), run: () => openWorksheet({ fascicolo }) };
  openDialog(
    <Dialog title={t("ui-unconfirmed", { count: guesses.length })} wide action={action}>
      <p>{t("ui-unconfirmed.help")}</p>
      <GuessList guesses={guesses} />
    </Dialog>,
  );
}

function UnconfirmedNotice({ guesses }: { guesses: Guess[] }) {
  async function review() {
    const records = [...new Set(guesses.map(({ record }) => record))];
    const ids = await call("listRecordIds", { query: { kind: "unita", ids: records } });
    closeDialog();
    if (ids.length > 0) openWorksheet({ ids });
    else if (guesses[0]) openRecord(guesses[0].record, guesses[0].path);
  }
  return (
    <Notice
      tone="warn"
      title={t("ui-unconfirmed", { count: guesses.length })}
      actions={<ActionButton run={review}>{t("ui-unconfirmed.review")}</ActionButton>}
    >
      {t("ui-unconfirmed.stays")}
    </Notice>
  );
}

export function NoLegalValue() {
  const archive = useCall("status", {}).data?.archive;
  return archive?.legalValue === false && <Notice tone="info">{noLegalValue(archive)}</Notice>;
}

function DoubtsNotice({ doubts }: Pick<Cautions, "doubts">) {
  return (
    <Notice tone="warn" title={t("ui-send-with-doubts")}>
      <LongList items={doubts}>
        {({ row, message }, index) => (
          <li key={index} className="break">{`${keyOf(row)} · ${say(message)}`}</li>
        )}
      </LongList>
    </Notice>
  );
}

interface SendDialogProps extends Cautions {
  ids: string[];
  question: string;
  guesses: Guess[];
}

function SendDialog({ ids, question, warnings, doubts, leftBehind, guesses }: SendDialogProps) {
  const blocking = guesses.filter(({ blocks }) => blocks);
  const listed = guesses.filter(({ blocks }) => !blocks);
  const others = warnings - doubts.length;
  const [at, setAt] = useState<string>();
  const isLater = at !== undefined;
  const action = { label: t(isLater ? "ui-schedule" : "ui-send"), run: () => send(ids, listed, at) };
  return (
    <Dialog title={t("ui-send-title")} wide={guesses.length > 0} action={action}>
      <p className="break">{question}</p>
      <p className="muted">{t("ui-send-title.help")}</p>
      {blocking.length > 0 && <UnconfirmedNotice guesses={blocking} />}
      {doubts.length > 0 && <DoubtsNotice doubts={doubts} />}
      {listed.length > 0 && (
        <Section title={t("ui-send-confirms", { count: listed.length })}>
          <GuessList guesses={listed} />
        </Section>
      )}
      {others > 0 && <Notice tone="warn">{t("ui-send-with-warnings", { count: others })}</Notice>}
      {leftBehind.map((fascicolo) => (
        <Notice key={fascicolo.id} tone="warn">
          {t("ui-fascicolo-stays", { key: keyOf(fascicolo) })}
        </Notice>
      ))}
      <NoLegalValue />
      <Tick
        label={t("ui-send-later")}
        checked={isLater}
        onChange={(ticked) => setAt(ticked ? nextEvening() : undefined)}
      />
      {isLater && <TimeField value={at} onChange={setAt} />}
    </Dialog>
  );
}

async function send(ids: string[], seen: Guess[], at?: string) {
  if (seen.length > 0) await confirmSeen(seen);
  const { queued, blocked } = await (at === undefined
    ? act("submit", { ids })
    : act("schedule", { ids, at }));
  // What is frozen can no longer be undone, so the offer must go.
  if (queued.length > 0) forgetUndos();
  if (blocked.length > 0) openDialog(<BlockedDialog queued={queued.length} blocked={blocked} />);
  else if (queued.length > 0) go({ screen: "versamenti" });
  else toast({ tone: "info", title: t("ui-nothing-to-send") });
}

function BlockedDialog({ queued, blocked }: { queued: number; blocked: RecordRow[] }) {
  function correct(id: string) {
    closeDialog();
    openRecord(id);
  }
  return (
    <Dialog title={t("ui-blocked", { count: blocked.length })} wide>
      {queued > 0 && <Notice tone="good">{t("ui-queued", { count: queued })}</Notice>}
      <p>{t("ui-blocked.help")}</p>
      <LongList className="panel" items={blocked}>
        {(row) => (
          <li key={row.id}>
            <button type="button" className="line" onClick={() => correct(row.id)}>
              <strong>{keyOf(row)}</strong>
              <span className="grow clip">{titleOf(row)}</span>
              <Readiness row={row} />
            </button>
          </li>
        )}
      </LongList>
    </Dialog>
  );
}

export async function dryRun(id: string) {
  const rapporto = await act("dryRun", { id });
  const isRefused = rapporto.outcome === "negative";
  openDialog(
    <Dialog title={t("ui-dry-run")} wide>
      <Notice
        tone={isRefused ? "bad" : rapporto.outcome === "warning" ? "warn" : "info"}
        title={t(`ui-dry-run-${rapporto.outcome}`)}
      />
      <RapportoBody rapporto={rapporto} />
    </Dialog>,
  );
}

/** A fascicolo that was waiting for the record leaves the queue too, and must be sent again. */
export async function reopenRecord(id: string) {
  const waiting = (await act("openRecord", { id })).fascicoli.filter(({ state }) => state === "queued");
  await act("reopen", { id });
  if (!waiting[0]) return;
  const first = waiting[0].id;
  toast({
    tone: "warn",
    title: t("ui-fascicolo-reopened", { key: waiting.map(keyOf).join(", ") }),
    detail: t("ui-fascicolo-reopened.help"),
    action: { label: t("ui-open-fascicolo"), run: () => openRecord(first) },
  });
}

/** Makes a draft again of what a versamento carried, and opens it at the field to correct. */
export async function reopen({ record: id, operation }: VersamentoRow, field?: string) {
  const isAmendment = operation === "addedDocument" || operation === "metadataUpdate";
  await (isAmendment ? act("reopen", { id }) : reopenRecord(id));
  (isAmendment ? openAmendment : openRecord)(id, field);
}
