import { useState, type PointerEvent, type RefObject } from "react";
import { attempt } from "../../components/toasts";
import { useFileDrop } from "../../lib/fileDrop";
import { followDrag } from "../../lib/pointerDrag";
import { importFiles } from "../records/importing";
import { canDrag, landingOf, receiverOf, type Landing } from "./moves";
import { isDraft, type TreeNode } from "./tree";

/** Both kinds of dragging: files from another program, and the tree's own rows. */
export function useTreeDrag(root: TreeNode, rows: TreeNode[], scroller: RefObject<HTMLElement | null>) {
  const [drag, setDrag] = useState<{ key: string; landing?: Landing }>();

  const rowUnder = (element: Element | null) => element?.closest<HTMLElement>("[role=treeitem]");
  const nodeUnder = (element: Element | null) =>
    rows.find(({ key }) => key === rowUnder(element)?.dataset.key);
  const receiverUnder = (element: Element | null) => receiverOf(nodeUnder(element) ?? root, root);

  const hovered = useFileDrop((paths, under) => {
    const receiver = receiverUnder(under);
    if (receiver) attempt(() => importFiles(paths, receiver.target));
  }, isDraft(root));

  function onPointerDown(press: PointerEvent, node: TreeNode) {
    // A menu is drawn elsewhere, but its events still pass through its row.
    const isOnRow = rowUnder(press.target as Element) && !(press.target as Element).closest("button");
    if (!isOnRow || !canDrag(node)) return;
    let landing: Landing | undefined;
    followDrag(press, {
      scroller: scroller.current,
      onMove(x, y) {
        const element = document.elementFromPoint(x, y);
        const box = rowUnder(element)?.getBoundingClientRect();
        const over = nodeUnder(element) ?? (scroller.current?.contains(element) ? root : undefined);
        landing = over && landingOf(node, over, box ? (y - box.top) / box.height : 0.5);
        setDrag({ key: node.key, landing });
      },
      onEnd(isDropped) {
        setDrag(undefined);
        if (isDropped && landing) attempt(landing.run);
      },
    });
  }

  const receiver = hovered && receiverUnder(hovered);
  const landing = receiver ? { ...receiver, place: "into" as const } : drag?.landing;
  return { landing, draggedKey: drag?.key, onPointerDown };
}
