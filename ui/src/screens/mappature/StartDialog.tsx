import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { MappingKind, MappingTarget } from "../../api/generated";
import { go } from "../../app/navigation";
import { Dialog, openDialog } from "../../components/Dialog";
import { OptionCards, plainOptions, Segmented, SelectField } from "../../components/inputs";
import { MessageList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import { pickFile } from "../../lib/pickers";

const FILE = "file";

/** A built-in class is the usual start. Any other is usually read from the conservator's sample. */
function startsOf({ presets, isBuiltIn }: MappingTarget) {
  return isBuiltIn ? [...presets, FILE] : [FILE, ...presets];
}

interface StartProps {
  tipologia?: string;
  /** The kind of conservator, if it is not the one that takes the tipologia. */
  kind?: MappingKind;
  /** A file that was dropped: then there is nothing else to start from. */
  path?: string;
}

export const askStart = (props: StartProps) => openDialog(<StartDialog {...props} />);

async function start(tipologia: string, name: string, dropped?: string) {
  const path = name === FILE ? (dropped ?? (await pickFile(["xml", "json"]))) : "";
  if (path === null) return;
  const { id, notes } = await act("startMapping", {
    tipologia,
    start: name === FILE ? { kind: "file", path } : { kind: "preset", name },
  });
  go({ screen: "mappatura", id });
  if (notes.length === 0) return;
  openDialog(
    <Dialog title={t("ui-map-read")}>
      <MessageList messages={notes} />
    </Dialog>,
  );
}

function StartDialog({ tipologia: asked, kind: askedTarget, path }: StartProps) {
  const rows = useCall("listMappings", {}).data ?? [];
  const names = useCall("catalogue", {}).data?.tipologie.map(({ nome }) => nome) ?? [];
  const targets = useCall("mappingTargets", {}).data ?? [];
  const [chosen, choose] = useState(asked);
  const [wanted, setKind] = useState<string>();
  const tipologia = chosen ?? (rows.find(({ id }) => id === null) ?? rows[0])?.tipologia ?? names[0] ?? "";
  const [chosenTarget, chooseTarget] = useState(askedTarget);
  const routed = rows.find((row) => row.tipologia === tipologia && row.conservatore !== null);
  const target = targets.find(({ kind }) => kind === (chosenTarget ?? routed?.kind)) ?? targets[0];
  const starts = target && !path ? startsOf(target) : [FILE];
  const kind = starts.find((each) => each === wanted) ?? starts[0] ?? FILE;
  const action = {
    label: t(kind === FILE && !path ? "ui-map-pick-file" : "ui-map-create"),
    disabled: tipologia === "",
    run: () => start(tipologia, kind, path),
  };
  return (
    <Dialog title={t("ui-map-new")} action={action}>
      <SelectField
        label={t("field-tipologia")}
        help={t("field-tipologia-mappata.help")}
        value={tipologia}
        options={plainOptions(names)}
        onChange={choose}
      />
      {!path && target && (
        <Segmented
          label={t("ui-map-target")}
          value={target.kind}
          options={targets.map(({ kind: value, label }) => ({ value, label: say(label) }))}
          onChange={chooseTarget}
        />
      )}
      {path ? (
        <p className="break muted">{path}</p>
      ) : (
        <OptionCards
          label={t("ui-map-new")}
          value={kind}
          options={starts.map((value) => ({
            value,
            label: t(`ui-map-start-${value}`),
            help: t(`ui-map-start-${value}.help`),
          }))}
          onChange={setKind}
        />
      )}
      {rows.some((row) => row.id !== null && row.kind === target?.kind && row.tipologia === tipologia) && (
        <Notice tone="warn">{t("ui-map-replaces")}</Notice>
      )}
    </Dialog>
  );
}
