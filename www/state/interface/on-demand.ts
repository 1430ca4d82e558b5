import { isOutdated } from "../../engine/deployment";
import { lostBy } from "../../storage/tab";
import type { Words } from "../../words";
import { notice, warn } from "./notice";

let failure: typeof notice.value = null;

const retryLabel = (words: Words): string => words.parts.retry;

/** After something could not be fetched. If a new build has taken its place, a notice offers a reload. */
export async function offerReloadIfOutdated(remark = "", beforeReload = (): void => {}): Promise<boolean> {
  if (!(await isOutdated())) return false;
  const say = ({ parts, trouble }: Words): string =>
    `${parts.outdated} ${lostBy.value === "reload" ? trouble.lostBy.reload : parts.textKept}${remark}`;
  const run = (): void => {
    beforeReload();
    location.reload();
  };
  warn(say, { label: retryLabel, run });
  return true;
}

interface Options {
  /** Follows the message if the part does not arrive. */
  remark?: string;
  beforeReload?: () => void;
}

/** Uses a part once it is there. If it does not arrive, a notice says so and offers another try. */
export async function withPart<Module>(
  load: () => Promise<Module>,
  use: (part: Module) => unknown,
  options: Options = {},
): Promise<void> {
  if (notice.peek() === failure) notice.value = null;
  const [loaded, { remark = "", beforeReload }] = [await load().catch(() => null), options];
  if (loaded) {
    await use(loaded);
    return;
  }
  if (!(await offerReloadIfOutdated(remark, beforeReload)))
    warn((words) => words.parts.failed + remark, { label: retryLabel, run: () => void withPart(load, use, options) });
  failure = notice.peek();
}
