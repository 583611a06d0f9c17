import { Component, type ReactNode } from "react";
import { blank } from "./examples/starter.ts";
import { saveSchemaFile } from "./files.ts";
import type { Workspace } from "./state/workspace.ts";

/** Shows the schema, and ways to go on, if the interface fails. */
export class CrashGuard extends Component<{ workspace: Workspace; children: ReactNode }> {
  override state: { reason?: string } = {};

  static getDerivedStateFromError(cause: unknown) {
    return { reason: String(cause) };
  }

  override render() {
    const { workspace, children } = this.props;
    if (this.state.reason === undefined) return children;
    const { draft } = workspace.state;
    const resume = () => this.setState({ reason: undefined });
    return (
      <main className="crash">
        <h1>Something went wrong</h1>
        <p role="alert">
          Your schema is safe, and shown below. <small>{this.state.reason}</small>
        </p>
        <textarea aria-label="Your schema" readOnly value={draft.source} />
        <div className="actions">
          <button className="button primary" autoFocus onClick={resume}>
            Back to the editor
          </button>
          <button className="button" onClick={() => saveSchemaFile(draft)}>
            Save as a file
          </button>
          <button className="button" onClick={() => workspace.open(blank()) && resume()}>
            Start another schema
          </button>
          <button className="button" onClick={() => location.reload()}>
            Reload
          </button>
        </div>
      </main>
    );
  }
}
