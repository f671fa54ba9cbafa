import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { Annullability, AnnulmentCandidate } from "../../api/generated";
import { go } from "../../app/navigation";
import { Badge, type Tone } from "../../components/Badge";
import { Dialog, openDialog } from "../../components/Dialog";
import { Labelled, OptionCards, TextArea, Tick } from "../../components/inputs";
import { Loaded } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import "./annullamenti.css";

const TONES: Record<Annullability, Tone> = { yes: "good", ifForced: "warn", no: "bad", unknown: "neutral" };
const MODES = ["immediate", "deferred"] as const;

export const askAnnulment = (ids: string[]) => openDialog(<AnnulDialog ids={ids} />);

/** The core would refuse the whole request for it. */
const isBarred = ({ annullability, problem }: AnnulmentCandidate) =>
  annullability === "no" && problem !== null;

function AnnulDialog({ ids }: { ids: string[] }) {
  const preview = useCall("previewAnnulment", { ids }, { isConstant: true });
  const [ticks, setTicks] = useState<Partial<Record<string, boolean>>>({});
  const [motivazione, setMotivazione] = useState("");
  const [mode, setMode] = useState<(typeof MODES)[number]>("immediate");
  const [forced, setForced] = useState(false);
  const [isUnderstood, setUnderstood] = useState(false);

  const isTicked = (candidate: AnnulmentCandidate) =>
    ticks[candidate.record] ?? candidate.annullability !== "no";
  const chosen = preview.data?.filter(isTicked) ?? [];
  const count = chosen.length;
  const hasFascicoli = chosen.some(({ kind }) => kind === "fascicolo");
  const hasOptions = chosen.some((candidate) => candidate.hasOptions);
  const isReasonKept = count > 0 && !hasOptions && !hasFascicoli;
  const needingForce = forced ? 0 : chosen.filter(({ annullability }) => annullability === "ifForced").length;

  async function run() {
    const immediate = hasFascicoli || mode === "immediate";
    const request = { ids: chosen.map(({ record }) => record), motivazione, immediate, forced };
    const sent = await act("annul", { request });
    go({ screen: "annullamenti", id: sent.at(-1)?.id });
    if (sent.length > 1) toast({ tone: "info", title: t("ui-several-annulments", { count: sent.length }) });
  }
  const action = {
    label: t("ui-annul-confirm", { count }),
    dismissLabel: t("ui-annul-dismiss"),
    danger: true,
    disabled: count === 0 || motivazione.trim() === "" || !isUnderstood,
    run,
  };
  const modes = MODES.map((value) => ({
    value,
    label: t(`ui-annul-${value}`),
    help: t(`ui-annul-${value}.help`),
  }));
  return (
    <Dialog title={t("ui-annul-title")} wide action={action}>
      <div className="panel candidates">
        <Loaded query={preview}>
          {(candidates) => (
            <LongList items={candidates}>
              {(candidate) => (
                <Candidate
                  key={candidate.record}
                  candidate={candidate}
                  isTicked={isTicked(candidate)}
                  onTick={(ticked) => setTicks({ ...ticks, [candidate.record]: ticked })}
                />
              )}
            </LongList>
          )}
        </Loaded>
      </div>
      <Labelled
        label={t("ui-motivazione")}
        help={t(isReasonKept ? "ui-motivazione-kept" : "ui-motivazione.help")}
      >
        {(id) => <TextArea id={id} aria-required value={motivazione} onChange={setMotivazione} />}
      </Labelled>
      {hasFascicoli ? (
        <Notice tone="info">{t("ui-annul-fascicolo")}</Notice>
      ) : (
        hasOptions && (
          <OptionCards label={t("ui-annul-mode")} value={mode} options={modes} onChange={setMode} />
        )
      )}
      {hasOptions && <Tick label={t("ui-annul-forced")} checked={forced} onChange={setForced} />}
      {chosen.some((candidate) => !candidate.hasOptions) && (
        <Notice tone="info">{t("ui-annul-deletes")}</Notice>
      )}
      {needingForce > 0 && <Notice tone="warn">{t("ui-annul-needs-force", { count: needingForce })}</Notice>}
      <div className="notice tone-bad consent">
        <Tick label={t("ui-annul-understood")} checked={isUnderstood} onChange={setUnderstood} />
      </div>
    </Dialog>
  );
}

interface CandidateProps {
  candidate: AnnulmentCandidate;
  isTicked: boolean;
  onTick: (ticked: boolean) => void;
}

function Candidate({ candidate, isTicked, onTick }: CandidateProps) {
  const { chiave, oggetto, standing, problem, annullability, fascicoli, open } = candidate;
  const reason = problem ?? (annullability !== "yes" && standing?.explanation);
  return (
    <li>
      <label className="line">
        <input
          type="checkbox"
          aria-label={chiave}
          checked={isTicked}
          disabled={isBarred(candidate)}
          onChange={(event) => onTick(event.target.checked)}
        />
        <span className="grow">
          <span className="block clip">
            <strong>{chiave}</strong> · {oggetto}
          </span>
          {reason && <span className="block muted small break">{say(reason)}</span>}
          {open.map((message) => (
            <strong key={message.id} className="block small toned tone-warn">
              {say(message)}
            </strong>
          ))}
          {fascicoli.length > 0 && (
            <strong className="block small toned tone-warn">
              {t("ui-annul-listed", { keys: fascicoli.join(", ") })}
            </strong>
          )}
        </span>
        <Badge tone={TONES[annullability]}>{t(`annullability-${annullability}`)}</Badge>
      </label>
    </li>
  );
}
