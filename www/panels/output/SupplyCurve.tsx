import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { brief } from "../../../pkg/gensokyo";
import { solved, withViewer } from "../../engine/solution";
import { goToShare } from "../../state/player";
import { shown, view } from "../../state/position";
import { words } from "../../words";

const [LEFT, RIGHT, TOP, BOTTOM] = [4, 256, 20, 132];
/** With more breweries than this, the curve is worked out only for the rising water. */
const ALWAYS_DRAWN = 1000;
const MAX_DOTS = 60;

const isWanted = computed(
  () => view.value === "rising" || (solved.value?.outline.breweryNames.length ?? 0) <= ALWAYS_DRAWN,
);

const curve = computed(() => {
  const values = isWanted.value ? withViewer((viewer) => viewer.supplyCurve()) : undefined;
  if (!values || values.length < 4) return null;
  const [volume = 0, top = 0] = values.slice(-2);
  const x = (litres: number): number => LEFT + (litres / volume) * (RIGHT - LEFT);
  const y = (level: number): number => BOTTOM - (level / (top || 1)) * (BOTTOM - TOP);
  // Corners that fall on the same spot are drawn once.
  const spots = new Set<string>();
  for (let at = 0; at < values.length; at += 2)
    spots.add(`${x(values[at] ?? 0).toFixed(1)},${y(values[at + 1] ?? 0).toFixed(1)}`);
  return { x, y, top, spots: [...spots], line: `M${[...spots].join("L")}` };
});

const water = computed(() => (shown.value.view === "rising" ? shown.value.rise : null));

export function SupplyCurve(): JSX.Element | null {
  if (!curve.value || !solved.value) return null;
  const [{ x, y, top, spots, line }, rise, { supply, picture }] = [curve.value, water.value, words.value];
  const reach = rise ? x(rise.roughVolume) : RIGHT;
  const drag = (event: PointerEvent & { currentTarget: SVGSVGElement }): void => {
    if (!rise || event.buttons !== 1) return;
    const box = event.currentTarget.getBoundingClientRect();
    const level = (top * (BOTTOM - ((event.clientY - box.top) * 260) / box.width)) / (BOTTOM - TOP);
    goToShare(withViewer((viewer) => viewer.shareOf(Math.max(0, level))) ?? 0, 0);
  };
  return (
    <section class="supply">
      <h2>{supply.title}</h2>
      <svg viewBox="0 0 260 150" role="img" aria-label={supply.description} onPointerDown={drag} onPointerMove={drag}>
        <clipPath id="paid">
          <rect width={reach} height={BOTTOM} data-testid="paid" />
        </clipPath>
        <path class="area" clip-path="url(#paid)" d={`${line}V${BOTTOM}Z`} />
        <path class="axes" d={`M${LEFT},${TOP - 4}V${BOTTOM}H${RIGHT}`} />
        <path class="curve" d={line} />
        {spots.length <= MAX_DOTS && <path class="corners" d={spots.map((spot) => `M${spot}h0`).join("")} />}
        {rise && <path class="water" d={`M${LEFT},${y(rise.roughLevel)}H${reach}V${BOTTOM}`} />}
        <text x={0} y={11}>
          λ ≤ {Number(top.toPrecision(6))}
        </text>
        <text x={RIGHT} y={147} text-anchor="end">
          {picture.words.litres.replace("{}", brief(solved.value.outline.volume))}
        </text>
      </svg>
    </section>
  );
}
