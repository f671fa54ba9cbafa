import { ListTree } from "lucide-react";
import { useCall } from "../api/client";
import { Button } from "../components/Button";
import { Combobox } from "../components/Combobox";
import { openDialog } from "../components/Dialog";
import { TextInput } from "../components/inputs";
import { t } from "../lib/i18n";
import type { InputProps } from "./ScalarField";
import { TitolarioPicker } from "./TitolarioPicker";

export function TitolarioInput(input: InputProps) {
  const titolario = useCall("catalogue", {}).data?.titolario ?? [];
  const chosen = titolario.find((voce) => voce.codice.trim() === input.value.trim());
  const browse = () =>
    openDialog(<TitolarioPicker titolario={titolario} current={chosen} onPick={input.onChange} />);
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
