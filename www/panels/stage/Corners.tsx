import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { LongList } from "../../controls/LongList";
import { isDispatch, solved, withViewer } from "../../engine/solution";
import { copyOrDownload } from "../../files/download";
import { runLongJob } from "../../files/long-job";
import { notice } from "../../state/interface/notice";
import { cornerCounts, isComparing } from "../../state/playback/curve";
import { goToPoint } from "../../state/playback/player";
import { isEmbedded } from "../../storage/address";
import { words } from "../../words";
import { brief } from "../../words/Num";
import { plainText } from "../../words/parts";

const CORNERS_AT_A_TIME = 100;

const listed = computed(() => cornerCounts.value?.[0] ?? 0);
const current = computed(() => (cornerCounts.value?.[1] ?? 0) - 1);

function Row({ index }: { index: number }): JSX.Element | null {
  const bend = useMemo(() => withViewer((viewer) => viewer.bend(index)), [index, solved.value]);
  if (!bend) return null;
  const [{ level, volume }, why] = [bend.corner, words.value.curve.corners.bend];
  return (
    <button
      type="button"
      class="item corner"
      title={`${level}  ${volume}\n${plainText(why(bend))}`}
      aria-current={index === current.value || undefined}
      onClick={() => goToPoint(bend.corner)}
    >
      <span>{brief(level)}</span> <span>{brief(volume)}</span> <span>{why(bend, true)}</span>
    </button>
  );
}

async function copy(): Promise<void> {
  const count = withViewer((viewer) => viewer.curveLength()) ?? 0;
  const write = (from: number, to: number): string => withViewer((viewer) => viewer.cornersAsText(from, to)) ?? "";
  const slices = await runLongJob(
    (words) => words.curve.corners.copying,
    1,
    (job) => job.inSlices(count, CORNERS_AT_A_TIME, write),
  );
  if (!slices) return;
  const isCopied = await copyOrDownload("corners.txt", slices.join(""));
  notice.value = { say: ({ curve }) => (isCopied ? curve.corners.copied : curve.corners.copyFailed) };
}

function compare(): void {
  isComparing.value = true;
  requestAnimationFrame(() => document.querySelector<HTMLElement>(".compare textarea")?.focus());
}

/** `room` is its place under the plot. Without one it stands below the controls. */
export function Corners({ room }: { room: [number, number, number, number] | null }): JSX.Element {
  const { corners, compare: comparing } = words.value.curve;
  const hasLongNumbers = isDispatch.value || (solved.value?.outline.cost.length ?? 0) > 7;
  const [left, top, width, height] = (room ?? []).map((pixels) => `${pixels}px`);
  return (
    <section
      class={room ? "corners under-plot" : "corners"}
      style={{ left, top, width, height, "--column": hasLongNumbers ? "5.5em" : "4em" }}
      aria-label={corners.title}
      data-testid="corners"
    >
      <p class="corner" aria-hidden="true">
        <span>λ</span> <span>{corners.litres}</span> <span>{corners.why}</span>
      </p>
      <LongList count={listed.value} current={current.value} row={(index) => <Row index={index} />} />
      {!isEmbedded && (
        <p class="uses">
          <button type="button" class="link" onClick={copy}>
            {corners.copy}
          </button>
          {" · "}
          <button type="button" class="link" onClick={compare}>
            {comparing.title}
          </button>
        </p>
      )}
    </section>
  );
}
