import { render } from "preact";
import { loadWasm } from "./engine/load";
import { listenToKeys } from "./keys";
import { Page } from "./panels/Page";
import { start } from "./start";
import { words } from "./words";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/stage.css";
import "./styles/menus.css";
import "./styles/input.css";
import "./styles/inspector.css";
import "./styles/output.css";

function show(content: preact.ComponentChild): void {
  const root = document.getElementById("page");
  root?.replaceChildren();
  if (root) render(content, root);
}

loadWasm().then(
  () => {
    start();
    listenToKeys();
    show(<Page />);
  },
  () =>
    show(
      <p class="before-start" role="alert" data-testid="error">
        {typeof WebAssembly === "object" ? words.value.trouble.loadFailed : words.value.trouble.noWasm}
      </p>,
    ),
);
