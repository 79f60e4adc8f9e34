import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode, Suspense } from "react";
import { ApiError } from "../api/client.ts";
import { reads } from "../api/reads.ts";
import { Empty } from "./surfaces.tsx";

const RETRY_MS = 5000;

function Loading(): ReactNode {
  return (
    <div className="skeleton" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

/** Shows the wait for its children's reads, or their failure. It tries again by itself: nobody attends a display. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  #timer: number | undefined;

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override componentDidCatch(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(this.#retry, RETRY_MS);
  }

  override componentWillUnmount(): void {
    clearTimeout(this.#timer);
    this.#forgetFailures();
  }

  #forgetFailures(): void {
    reads.removeQueries({ predicate: ({ state }) => state.status === "error" && state.data === undefined });
  }

  readonly #retry = (): void => {
    this.#forgetFailures();
    this.setState({ error: undefined });
  };

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    const isMissing = error instanceof ApiError && error.status === 404;
    return (
      <div role="alert">
        <Empty icon={TriangleAlert} title={isMissing ? "Not found" : "This could not be shown"} hint={error.message}>
          <button type="button" className="button" onClick={this.#retry}>
            Try again
          </button>
          {isMissing && (
            <a className="button" href="/ui/competitions">
              See all competitions
            </a>
          )}
        </Empty>
      </div>
    );
  }
}
