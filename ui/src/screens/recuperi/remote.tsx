import { useMutation } from "@tanstack/react-query";
import { Search } from "lucide-react";
import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { useAbleTo } from "../../api/conservators";
import type { Kind, PreIngestObject, RemoteKey, Retrieval, Standing } from "../../api/generated";
import { Button } from "../../components/Button";
import { Dialog } from "../../components/Dialog";
import { SelectField, TextField } from "../../components/inputs";
import { ErrorNotice, Notice } from "../../components/Notice";
import { t } from "../../lib/i18n";
import { StandingView } from "../versamenti/Conservation";
import "./recuperi.css";
import { ALL_KINDS, RetrievalOptions } from "./RetrievalOptions";
import { showRecupero } from "./RetrieveDialog";

const KINDS: Kind[] = ["unita", "fascicolo"];

/** The conservator to ask, and the control that chooses it when there are several. */
function useConservatore(onChange: () => void) {
  const options = useAbleTo("byKey").map(({ conservatore, nome }) => ({ value: conservatore, label: nome }));
  const [chosen, setChosen] = useState<string>();
  const conservatore = chosen ?? options[0]?.value ?? "";
  function choose(next: string) {
    setChosen(next);
    onChange();
  }
  const control = options.length > 1 && (
    <SelectField label={t("ui-conservatore")} value={conservatore} options={options} onChange={choose} />
  );
  return { conservatore, control };
}

const Answer = ({ standing }: { standing: Standing }) => (
  <Notice tone={standing.isAnnulled ? "warn" : "info"}>
    <StandingView standing={standing} />
  </Notice>
);

/** For a unit or a fascicolo that this desk may never have sent. */
export function KeyDialog() {
  const reading = useMutation({ mutationFn: (key: RemoteKey) => act("standingByKey", { key }) });
  const { conservatore, control } = useConservatore(reading.reset);
  const [typed, setTyped] = useState({ registro: "", anno: "", numero: "" });
  const [kind, setKind] = useState<Kind>("unita");
  const [retrieval, setRetrieval] = useState<Retrieval>({ kind: "files" });
  const isUnit = kind === "unita";
  const key: RemoteKey = { ...typed, conservatore, registro: isUnit ? typed.registro : null };

  const field = (name: keyof typeof typed) => ({
    label: t(`ui-key-${name}`),
    value: typed[name],
    onChange(text: string) {
      setTyped({ ...typed, [name]: text });
      reading.reset();
    },
  });
  function chooseKind(next: Kind) {
    setKind(next);
    setRetrieval({ kind: next === "unita" ? "files" : "aip" });
    reading.reset();
  }
  async function run() {
    showRecupero(await withProgress(t("ui-retrieving"), () => act("retrieveByKey", { key, retrieval })));
  }
  const kinds = KINDS.map((value) => ({ value, label: t(`kind-${value}`) }));
  return (
    <Dialog title={t("ui-by-key-title")} wide action={{ label: t("ui-retrieve-and-verify"), run }}>
      {control}
      <div className="remote-key">
        <SelectField label={t("ui-key-of")} value={kind} options={kinds} onChange={chooseKind} />
        {isUnit && <TextField {...field("registro")} />}
        <TextField inputMode="numeric" {...field("anno")} />
        <TextField {...field("numero")} />
        <Button icon={Search} busy={reading.isPending} onClick={() => reading.mutate(key)}>
          {t("ui-read-state")}
        </Button>
      </div>
      {reading.data && <Answer standing={reading.data} />}
      {reading.error && <ErrorNotice error={reading.error} />}
      <RetrievalOptions kinds={isUnit ? ALL_KINDS : ["aip"]} value={retrieval} onChange={setRetrieval} />
    </Dialog>
  );
}

export function PreIngestDialog() {
  const [standing, setStanding] = useState<Standing>();
  const { conservatore, control } = useConservatore(() => setStanding(undefined));
  const [object, setObject] = useState<PreIngestObject>({ key: "", versatore: "", ambiente: "" });
  const field = (name: keyof PreIngestObject) => ({
    label: t(`ui-pre-ingest-${name}`),
    value: object[name],
    onChange(text: string) {
      setObject({ ...object, [name]: text });
      setStanding(undefined);
    },
  });
  async function run() {
    setStanding(undefined);
    setStanding(await act("preIngestStanding", { conservatore, object }));
  }
  const action = {
    label: t("ui-read-state"),
    disabled: !object.key.trim() || !object.versatore.trim(),
    staysOpen: true,
    run,
  };
  return (
    <Dialog title={t("ui-pre-ingest-title")} action={action}>
      <p className="muted">{t("ui-pre-ingest-title.help")}</p>
      {control}
      <TextField {...field("key")} />
      <div className="fields">
        <TextField {...field("versatore")} />
        <TextField placeholder={t("ui-as-configured")} {...field("ambiente")} />
      </div>
      {standing && <Answer standing={standing} />}
    </Dialog>
  );
}
