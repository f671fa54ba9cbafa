import { CircleCheck, Lock } from "lucide-react";
import { useCall } from "../../api/client";
import type { Finding, RecordRow } from "../../api/generated";
import { go } from "../../app/navigation";
import { FindingList } from "../../components/FindingList";
import { EmptyState } from "../../components/layout";
import { keyOf, REFUSED } from "../../components/states";
import { t } from "../../lib/i18n";
import { describeNode, flatten, nodeAt, type TreeNode } from "./tree";

const MOST_GROUPS = 100;
/** This one is mended in the settings, not in the record. */
const NOT_SET_UP = "FALDONE-CONFIGURAZIONE";

/** The conservator's reasons for refusing the record last time, in the shape of findings. */
export function useLastRefusal({ versamento, state }: Pick<RecordRow, "versamento" | "state">): Finding[] {
  const enabled = versamento !== null && (state === "draft" || REFUSED.includes(state));
  const view = useCall("openVersamento", { id: versamento ?? 0 }, { enabled }).data;
  if (!enabled || view?.rapporto?.outcome !== "negative") return [];
  return view.rapporto.remarks.map(({ severity, code, path, text, explanation }) => ({
    severity,
    code,
    path: path ?? "",
    label: explanation,
    message: { id: "literal", args: { text } },
  }));
}

/** Units that have no number yet share one key, so they are told apart by name. */
function headingOf(node: TreeNode) {
  if (node.kind === "unita" && !node.row.numero.trim()) return `${node.name} · ${keyOf(node.row)}`;
  return node.kind === "fascicolo" || node.kind === "unita" ? describeNode(node) : node.name;
}

export function Checks({
  root,
  onReveal,
}: {
  root: TreeNode;
  onReveal: (node: TreeNode, path: string) => void;
}) {
  const refusal = useLastRefusal(root.row);
  const groups = flatten(root).filter((node) => node.findings.length > 0);
  if (groups.length + refusal.length === 0) {
    return root.row.state === "draft" ? (
      <EmptyState
        icon={CircleCheck}
        tone="good"
        title={t("ui-no-findings")}
        text={t("ui-no-findings.help")}
      />
    ) : (
      <EmptyState icon={Lock} title={t("ui-frozen")} text={t("ui-frozen.help")} />
    );
  }
  return (
    <div className="scroll findings">
      {groups.slice(0, MOST_GROUPS).map((node) => (
        <section key={node.key}>
          <h3 className="clip" title={node.name}>
            {headingOf(node)}
          </h3>
          <FindingList
            findings={node.findings}
            onPick={({ code, path }) =>
              code === NOT_SET_UP ? go({ screen: "configurazione" }) : onReveal(node, path)
            }
          />
        </section>
      ))}
      {groups.length > MOST_GROUPS && (
        <p className="pad muted">{t("ui-and-more", { count: groups.length - MOST_GROUPS })}</p>
      )}
      {refusal.length > 0 && (
        <section>
          <h3>{t("ui-last-refusal")}</h3>
          <p className="pad muted small">{t("ui-last-refusal-help")}</p>
          <FindingList findings={refusal} onPick={({ path }) => onReveal(nodeAt(root, path), path)} />
        </section>
      )}
    </div>
  );
}
