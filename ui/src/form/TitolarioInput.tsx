import { ListTree } from "lucide-react";
import { useCall } from "../api/client";
import type { Voce } from "../api/generated";
import { Button } from "../components/Button";
import { Combobox } from "../components/Combobox";
import { openDialog } from "../components/Dialog";
import { TextInput } from "../components/inputs";
import { PickDialog } from "../components/PickDialog";
import { t } from "../lib/i18n";
import type { InputProps } from "./ScalarField";

const FOR_EVER = "9999";

function retentionOf({ conservazione }: Voce) {
  const years = conservazione.trim();
  if (years === FOR_EVER) return t("ui-retention-for-ever");
  return /^\d+$/.test(years) ? t("ui-retention-years", { count: Number(years) }) : years;
}

export function TitolarioInput(input: InputProps) {
  const titolario = useCall("catalogue", {}).data?.titolario ?? [];
  const chosen = titolario.find((voce) => voce.codice.trim() === input.value.trim());
  function browse() {
    const entries = titolario.map((voce) => ({
      name: `${voce.codice} ${voce.descrizione}`,
      detail: retentionOf(voce),
      depth: voce.codice.trim().split(/[^\p{L}\d]+/u).length - 1,
      pick: () => input.onChange(voce.codice),
    }));
    openDialog(<PickDialog title={t("ui-titolario")} empty={t("ui-titolario-empty")} entries={entries} />);
  }
  return (
    <>
      <div className="row">
        <div className="grow">
          {input.readOnly ? (
            <TextInput {...input} />
          ) : (
            <Combobox
              {...input}
              suggestions={titolario.map((voce) => ({ value: voce.codice, detail: voce.descrizione }))}
            />
          )}
        </div>
        {!input.readOnly && (
          <Button icon={ListTree} onClick={browse}>
            {t("ui-titolario")}
          </Button>
        )}
      </div>
      {chosen && <p className="small chosen-voce">{chosen.descrizione}</p>}
    </>
  );
}
