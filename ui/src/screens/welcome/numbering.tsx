import { useEffect, useState } from "react";
import { act } from "../../api/actions";
import { call } from "../../api/client";
import type { Numerazione, Registro } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { OptionCards } from "../../components/inputs";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { attempt } from "../../components/toasts";
import { t } from "../../lib/i18n";

/** When an archive opens, asks who numbers each registro that nobody has answered for yet. */
export function useNumberingQuestion() {
  useEffect(
    () =>
      attempt(async () => {
        const registri = (await call("catalogue", {})).registri.filter(
          ({ numerazione }) => numerazione === "",
        );
        if (registri.length > 0) openDialog(<NumberingDialog registri={registri} />);
      }),
    [],
  );
}

function NumberingDialog({ registri }: { registri: Registro[] }) {
  const [chosen, setChosen] = useState<ReadonlyMap<string, Numerazione>>(new Map());
  const answers = [...chosen].map(([codice, numerazione]) => ({ codice, numerazione }));
  const options = (["altrove", "faldone"] as const).map((value) => ({
    value,
    label: t(`ui-numbering-${value}`),
    help: t(`ui-numbering-${value}.help`),
  }));
  const action = {
    label: t("ui-save"),
    dismissLabel: t("ui-numbering.later"),
    disabled: answers.length === 0,
    run: () => act("stateNumbering", { answers }),
  };
  return (
    <Dialog title={t("ui-numbering")} wide action={action}>
      <p>{t("ui-numbering.help")}</p>
      <Notice tone="warn">{t("ui-numbering.drafts")}</Notice>
      {registri.map(({ codice, descrizione }) => (
        <Section key={codice} title={[codice, descrizione].filter(Boolean).join(" · ")}>
          <OptionCards<Numerazione>
            label={codice}
            value={chosen.get(codice) ?? ""}
            options={options}
            onChange={(numerazione) => setChosen(new Map(chosen).set(codice, numerazione))}
          />
        </Section>
      ))}
    </Dialog>
  );
}
