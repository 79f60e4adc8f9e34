import "./without-eval.ts";
import "@fontsource-variable/inter";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/surfaces.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { followServer } from "./api/live.ts";
import { prefetch, reads } from "./api/reads.ts";
import { followTaps } from "./kit/taps.ts";
import { HANDLERS } from "./outbox/handlers.ts";
import { startOutbox } from "./outbox/outbox.ts";
import { App } from "./shell/app.tsx";
import { followSignInLinks } from "./shell/linked-token.ts";
import { restoreTheme } from "./shell/theme.tsx";

followSignInLinks();
restoreTheme();
followTaps();
followServer();
startOutbox(HANDLERS);
// Nearly every page needs these, and would otherwise ask for them one after another.
prefetch("GET /session", "GET /competitions", "GET /current", "GET /entries", "GET /stages", "GET /matches");
prefetch("GET /arenas", "GET /corners");

createRoot(document.getElementById("app") ?? document.body).render(
  <QueryClientProvider client={reads}>
    <App />
  </QueryClientProvider>,
);
