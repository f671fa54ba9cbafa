import { ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../lib/i18n";
import { createStore } from "../lib/store";
import { IconButton } from "./Button";

const STEP = 50;
const [FITTING, LARGEST] = [100, 300];

/** In per cent of the pane. It holds from one file to the next, as their stamps are alike. */
const pageZoom = createStore(FITTING);

interface ZoomedPageProps {
  name: string;
  /** More controls for the bar below the page. */
  tools?: ReactNode;
  children: (width: string) => ReactNode;
}

export function ZoomedPage({ name, tools, children }: ZoomedPageProps) {
  const zoom = pageZoom.useValue();
  return (
    <>
      <div className="preview scroll" tabIndex={0} role="group" aria-label={name}>
        {children(`${zoom}%`)}
      </div>
      <div className="bar footer centred">
        <IconButton
          icon={ZoomOut}
          label={t("ui-page-smaller")}
          disabled={zoom === FITTING}
          onClick={() => pageZoom.set(zoom - STEP)}
        />
        <span className="small">{`${zoom}%`}</span>
        <IconButton
          icon={ZoomIn}
          label={t("ui-page-larger")}
          disabled={zoom === LARGEST}
          onClick={() => pageZoom.set(zoom + STEP)}
        />
        {tools}
      </div>
    </>
  );
}
