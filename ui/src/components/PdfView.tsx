import { ChevronLeft, ChevronRight } from "lucide-react";
import { getDocument, GlobalWorkerOptions, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import workerAddress from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import { useEffect, useRef, useState } from "react";
import { t } from "../lib/i18n";
import { IconButton } from "./Button";
import { Notice } from "./Notice";

GlobalWorkerOptions.workerSrc = workerAddress;

/** A PDF drawn as pictures: nothing in it can run, link or load anything. */
export default function PdfView({ base64, name }: { base64: string; name: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pdf, setPdf] = useState<PDFDocumentProxy | "unreadable">();
  const [page, setPage] = useState(1);

  useEffect(() => {
    let isCurrent = true;
    const loading = getDocument({ data: atob(base64), useWasm: false });
    loading.promise.then(setPdf, () => isCurrent && setPdf("unreadable"));
    return () => {
      isCurrent = false;
      void loading.destroy();
    };
  }, [base64]);

  useEffect(() => {
    if (typeof pdf !== "object") return;
    let isCurrent = true;
    const draw = async () => {
      const sheet = await pdf.getPage(page);
      const pixels = (canvas.current?.clientWidth ?? 0) * devicePixelRatio;
      const viewport = sheet.getViewport({ scale: pixels / sheet.getViewport({ scale: 1 }).width });
      const { width, height } = viewport;
      const drawn = Object.assign(document.createElement("canvas"), { width, height });
      await sheet.render({ canvas: drawn, viewport }).promise;
      if (!isCurrent || !canvas.current) return;
      Object.assign(canvas.current, { width, height }).getContext("2d")?.drawImage(drawn, 0, 0);
      canvas.current.dataset.page = String(page);
    };
    draw().catch(() => isCurrent && setPdf("unreadable"));
    return () => void (isCurrent = false);
  }, [pdf, page]);

  if (pdf === "unreadable") {
    return (
      <div className="pad">
        <Notice tone="warn">{t("ui-preview-unreadable")}</Notice>
      </div>
    );
  }
  const pages = pdf?.numPages ?? 0;
  return (
    <>
      <div className="preview scroll">
        <canvas ref={canvas} role="img" aria-label={name} height={0} />
      </div>
      {pages > 1 && (
        <div className="bar footer centred">
          <IconButton
            icon={ChevronLeft}
            label={t("ui-page-previous")}
            disabled={page === 1}
            onClick={() => setPage(page - 1)}
          />
          <span className="small">{t("ui-page-of", { page, pages })}</span>
          <IconButton
            icon={ChevronRight}
            label={t("ui-page-next")}
            disabled={page === pages}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  );
}
