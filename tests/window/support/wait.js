import { setTimeout as pause } from "node:timers/promises";

/** Seconds. Lower it while writing a test, so that a mistake shows sooner. */
const PATIENCE = Number(process.env.WINDOW_TEST_PATIENCE ?? 45);

/** Polls until `probe` gives something true, and returns it. A probe that throws is tried again. */
export async function until(what, probe, seconds = PATIENCE) {
  const deadline = Date.now() + seconds * 1000;
  let cause;
  do {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await pause(50);
  } while (Date.now() < deadline);
  throw new Error(`Gave up waiting for ${what}`, { cause });
}
