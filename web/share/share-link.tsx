import "./share.css";
import { type ReactNode, useState } from "react";
import { useOptionalRead } from "../api/reads.ts";
import { Copyable } from "../kit/copy.tsx";
import { Select } from "../kit/fields.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { QrCode } from "./qr-code.tsx";

const THIS_MACHINE = /^(127\.[\d.]+|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost)$/;
/** Nothing announces that the laptop has joined another network. */
const LOOK_AGAIN_MS = 5000;

function Unreachable({ isLocalOnly }: { isLocalOnly: boolean }): ReactNode {
  if (!isLocalOnly) {
    return <Notice tone="warn">This computer is on no network. Join the one that the other devices use.</Notice>;
  }
  return (
    <Notice tone="warn">
      <p>
        <b>Other devices cannot open this link:</b> the server listens only on this computer.
      </p>
      <p>
        To let them in, stop it and start it again with <code>matchdesk serve --host 0.0.0.0</code>, or with{" "}
        <code>HOST=0.0.0.0 npm start</code>. Your competitions and tokens stay.
      </p>
    </Notice>
  );
}

/** A link for another device, with its QR code. An address that reached this page from elsewhere is known to work. */
export function ShareLink({ label, path }: { label: string; path: string }): ReactNode {
  const isHere = THIS_MACHINE.test(location.hostname);
  const { data, isError } = useOptionalRead("GET /addresses", isHere && {}, LOOK_AGAIN_MS);
  const [chosen, choose] = useState("");
  if (isHere && !data && !isError) return null;

  const origins = isHere ? (data?.addresses ?? []) : [location.origin];
  const origin = origins.includes(chosen) ? chosen : origins[0];
  const link = (origin ?? location.origin) + path;
  return (
    <div className="share-link">
      {origin && <QrCode label={`QR code: ${label}`} text={link} />}
      <div className="stack">
        {!origin && data && <Unreachable isLocalOnly={data.local_only} />}
        <Copyable label={label} text={link} />
        {origins.length > 1 && (
          <Select
            label="This computer's address"
            hint="It is on several networks. If a phone cannot open the link, try another."
            value={origin}
            options={origins.map((each) => [each, new URL(each).hostname])}
            onChange={({ target }) => choose(target.value)}
          />
        )}
        {origin && isHere && <p className="hint">The other device must be on the same network as this computer.</p>}
      </div>
    </div>
  );
}
