import { ChevronRight, Plus, Waypoints } from "lucide-react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { MappingRow } from "../../api/generated";
import { go } from "../../app/navigation";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { EmptyState, Loaded } from "../../components/layout";
import { attempt } from "../../components/toasts";
import { useFileDrop } from "../../lib/fileDrop";
import { t } from "../../lib/i18n";
import "./mappature.css";
import { askStart } from "./StartDialog";

/** Each mapping, and each tipologia that needs one. An IPdV can be dropped on it. */
export function MappingList() {
  const list = useCall("listMappings", {});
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
                  <Line row={row} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}

function Line({ row }: { row: MappingRow }) {
  const { id, tipologia, classCode, conservatore, version, unpublished } = row;
  async function open() {
    if (id === null && row.kind !== "dax") return askStart({ tipologia });
    // DAX has one class, so there is nothing to ask.
    const own = id ?? (await act("startMapping", { tipologia, start: { kind: "daxLul" } })).id;
    go({ screen: "mappatura", id: own });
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
      {id === null && row.kind !== "dax" && <Badge tone="bad">{t("ui-map-missing")}</Badge>}
      {version === null && row.kind === "dax" && <Badge tone="good">{t("ui-map-built-in")}</Badge>}
      {unpublished && <Badge tone="warn">{t("ui-unpublished")}</Badge>}
      {version !== null && <Badge tone="good">{t("ui-in-force", { version: String(version) })}</Badge>}
      <ChevronRight className="muted" />
    </button>
  );
}
