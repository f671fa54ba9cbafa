import { ChevronRight, Plus, Waypoints } from "lucide-react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { MappingRow, MappingTarget } from "../../api/generated";
import { go } from "../../app/navigation";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { EmptyState, Loaded } from "../../components/layout";
import { attempt } from "../../components/toasts";
import { useFileDrop } from "../../lib/fileDrop";
import { t } from "../../lib/i18n";
import "./mappature.css";
import { askStart } from "./StartDialog";

/** Each mapping, and each tipologia that needs one. A conservator's index can be dropped on it. */
export function MappingList() {
  const list = useCall("listMappings", {});
  const targets = useCall("mappingTargets", {}).data;
  const hovered = useFileDrop(([path], under) => {
    askStart({ path, tipologia: under?.closest<HTMLElement>("[data-tipologia]")?.dataset.tipologia });
  });
  return (
    <div className="stack drop-area map-list" data-drop={hovered ? "into" : undefined}>
      <div className="row">
        <p className="muted grow">{t("ui-mappings.help")}</p>
        <Button icon={Plus} onClick={() => askStart({})}>
          {t("ui-map-new")}
        </Button>
      </div>
      <Loaded query={list}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState icon={Waypoints} title={t("ui-map-empty")} text={t("ui-map-empty.help")} />
          ) : (
            <ul className="panel">
              {rows.map((row) => (
                <li key={row.id ?? row.tipologia} data-tipologia={row.tipologia}>
                  <Line row={row} target={targets?.find(({ kind }) => kind === row.kind)} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}

function Line({ row, target }: { row: MappingRow; target: MappingTarget | undefined }) {
  const { id, tipologia, classCode, conservatore, version, unpublished } = row;
  const builtIn = target?.isBuiltIn ? target.presets[0] : undefined;
  async function open() {
    if (id !== null) return go({ screen: "mappatura", id });
    if (builtIn === undefined) return askStart({ tipologia });
    // With a built-in class there is nothing to ask.
    const started = await act("startMapping", { tipologia, start: { kind: "preset", name: builtIn } });
    go({ screen: "mappatura", id: started.id });
  }
  return (
    <button type="button" className="line" onClick={() => attempt(open)}>
      <Waypoints className="muted" />
      <strong className="clip">{tipologia}</strong>
      <span className="muted grow clip">
        {[conservatore ?? t("ui-map-unused", { name: t(`choice-conservatore-${row.kind}`) }), classCode]
          .filter(Boolean)
          .join(" · ")}
      </span>
      {id === null && target?.isBuiltIn === false && <Badge tone="bad">{t("ui-map-missing")}</Badge>}
      {version === null && target?.isBuiltIn && <Badge tone="good">{t("ui-map-built-in")}</Badge>}
      {unpublished && <Badge tone="warn">{t("ui-unpublished")}</Badge>}
      {version !== null && <Badge tone="good">{t("ui-in-force", { version: String(version) })}</Badge>}
      <ChevronRight className="muted" />
    </button>
  );
}
