// A worker for the user's code. Its frame has an opaque origin, so it has no storage and cannot see the page. It
// inherits the frame's policy, which allows no request. A worker has no document to navigate, and no WebRTC.

import { Remote } from "../workers/remote";
import type { Bytes } from "./files";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/** The frame starts the worker, and then only passes messages on. */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports: [port] }) => {
    if (source !== parent) return;
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    port.onmessage = (event) => worker.postMessage(event.data);
    worker.onmessage = (event) => port.postMessage(event.data);
    worker.onerror = (event) => port.postMessage({ kind: "failure", value: event.message });
  };
</script>`;

export function startSandbox<Request>(script: Bytes): Remote<Request> {
  const { port1, port2 } = new MessageChannel();
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.style.display = "none";
  frame.srcdoc = FRAME;
  // A view would take the whole of its pack along.
  frame.onload = () => frame.contentWindow?.postMessage(script.slice(), "*", [port2]);
  document.body.append(frame);
  return new Remote(port1, () => {
    port1.close();
    frame.remove();
  });
}
