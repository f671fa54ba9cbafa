import { useMutation } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import { Button } from "./Button";
import { toastError } from "./toasts";

/** A button that is busy while its work runs, and reports its failure. */
export function ActionButton({ run, ...rest }: ComponentProps<typeof Button> & { run: () => unknown }) {
  const work = useMutation({ mutationFn: async () => await run(), onError: toastError });
  return <Button busy={work.isPending} onClick={() => work.mutate()} {...rest} />;
}
