import { render } from "preact";
import { Core, canRunTheCore } from "./core/client.ts";
import { App } from "./views/App.tsx";
import { Printout } from "./views/Printout.tsx";
import { Store } from "./work/store.ts";

function part(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

if (canRunTheCore()) {
  const packed = part("core").textContent;
  const store = new Store(new Core(packed), new Core(packed));
  store.core.prepare();
  render(<App store={store} />, part("app"));
  // The screen draws only the first of many groups, so paper gets a view of its own.
  addEventListener("beforeprint", () =>
    render(
      store.work && !document.querySelector(".counts") && <Printout work={store.work} />,
      part("printout"),
    ),
  );
  addEventListener("beforeprint", () => store.settle());
  addEventListener("afterprint", () => render(null, part("printout")));
} else {
  part("too-old").hidden = false;
}
