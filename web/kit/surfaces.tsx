import type { LucideIcon } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";

export type Tone = "plain" | "accent" | "live" | "good" | "warn" | "bad";

interface Titled {
  title: ReactNode;
  hint?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, hint, actions, children }: Titled): ReactNode {
  return (
    <div className="page">
      <header className="heading">
        <div>
          <h1>{title}</h1>
          {hint && <p className="hint">{hint}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export function Section({ title, hint, actions, children }: Titled): ReactNode {
  return (
    <section className="section">
      <header className="heading">
        <div>
          <h2>{title}</h2>
          {hint && <p className="hint">{hint}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}

/** Says why there is nothing here. Its children are what can be done about that. */
export function Empty({ icon: Icon, title, hint, children }: Titled & { icon: LucideIcon }): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <p className="empty-title">{title}</p>
      {hint && <p className="hint">{hint}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

export function Badge({ tone = "plain", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

export function Notice({ tone = "accent", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === "bad" ? "alert" : "status"}>
      {children}
    </div>
  );
}

export function Stats({ figures }: { figures: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="stats">
      {Object.entries(figures).map(
        ([label, value]) =>
          value !== undefined && (
            <div key={label} className="card">
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** Gives an organiser's colour to the style sheets, as `--tint`. */
export function tinted(colour: string | null | undefined): CSSProperties | undefined {
  return colour && CSS.supports("color", colour) ? ({ "--tint": colour } as CSSProperties) : undefined;
}

export function Swatch({ colour }: { colour: string | null | undefined }): ReactNode {
  return colour ? <span className="swatch" style={tinted(colour)} /> : null;
}
