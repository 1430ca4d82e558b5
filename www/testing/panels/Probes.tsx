// The program's probes on the true curve, for the smallest instance that shows their fault.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Placing, Viewer } from "../../../pkg/gensokyo";
import { Copy } from "../../controls/Copy";
import { courseOf, useViewer } from "../../engine/small-instances";
import { usePicture } from "../../picture/use-picture";
import { testing } from "../words";
import { Text } from "./Text";

function Curve({ viewer, printout }: { viewer: Viewer; printout: string }): JSX.Element {
  const shown = useMemo(() => {
    viewer.compare(printout);
    return viewer.showStep("tangents", courseOf(viewer, "tangents").lastStep, false);
  }, [viewer, printout]);
  return (
    <div class="plan" role="img" aria-label={testing.value.probes.picture}>
      {usePicture(viewer, { parts: "chart" }, shown)}
    </div>
  );
}

export function Probes({ placing, english }: { placing: Placing; english: string | null }): JSX.Element {
  const [{ input, printout, link, fault }, { probes, smallest }] = [placing, testing.value];
  const [viewer, example] = [useViewer(input), probes.example(fault, english)];
  return (
    <section class="card smallest" data-testid="probes">
      <h2>{probes.title}</h2>
      <div class="case">
        <Text>{input}</Text>
        <Copy text={input} what={smallest.input} />
        <p class="muted">{probes.legend}</p>
      </div>
      <Curve key={input} viewer={viewer} printout={printout} />
      {example && <p class="example">{example}</p>}
      {link && (
        <div class="row">
          <a class="primary pill" href={`${location.pathname}#${link}`}>
            {probes.inTangents}
          </a>
        </div>
      )}
    </section>
  );
}
