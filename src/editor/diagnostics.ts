import { isAbsolute } from "node:path";
import { type Connection, type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import { faultsInCode } from "./code/faults.ts";
import type { Finding } from "./finding.ts";
import type { Project } from "./project.ts";
import { Weaver } from "./prose/warnings.ts";
import type { Workspace } from "./workspace.ts";

/** Checking waits for a pause in the typing, so that it does not stand in the way of completion. */
const PAUSE_MS = 200;
/** In one file. An editor slows down long before anyone has read so many. */
const MOST_SHOWN = 200;

/** Keeps the editor's list of faults and warnings up to date. */
export class Diagnostics {
  private readonly weaver = new Weaver();
  private readonly known = new WeakMap<Project, { version: number; findings: Finding[] }>();
  private published = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private queue = Promise.resolve();

  constructor(private readonly connection: Connection) {}

  refreshSoon(workspace: Workspace): void {
    clearTimeout(this.timer);
    const timer = setTimeout(() => {
      this.queue = this.queue
        .then(() => this.refresh(workspace, () => this.timer !== timer))
        .catch((error: Error) => this.connection.console.error(`internal error; please report it\n${error.stack}`));
    }, PAUSE_MS);
    this.timer = timer;
  }

  private async refresh(workspace: Workspace, isOvertaken: () => boolean): Promise<void> {
    const started = Date.now();
    const findings: Finding[] = [];
    for (const project of await workspace.activeProjects()) {
      if (isOvertaken()) return;
      findings.push(...(await this.findingsIn(project, workspace)));
    }
    workspace.watchInputs(started);
    if (!isOvertaken()) this.publish(findings, workspace);
  }

  private async findingsIn(project: Project, { texts, options }: Workspace): Promise<Finding[]> {
    const { path, version, inputs } = project;
    const known = this.known.get(project);
    if (known?.version === version) return known.findings;
    const [woven, faults] = await Promise.all([
      this.weaver.weave({ path, unsaved: texts.unsaved(), options }),
      project.compile().then(faultsInCode),
    ]);
    for (const dependency of woven.dependencies) inputs.add(dependency);
    // What is built in, such as lhs2TeX's library, has a name but is no file.
    const findings = [...woven.findings, ...faults].map((finding) =>
      isAbsolute(finding.start.file) ? finding : { ...finding, start: { file: path, line: 1, column: 1 } },
    );
    this.known.set(project, { version, findings });
    return findings;
  }

  private publish(findings: Finding[], { texts }: Workspace): void {
    const byUri = new Map(texts.openPaths().map((path) => [texts.uriOf(path), new Map<string, Diagnostic>()]));
    for (const { text, isError, start, end, code } of findings) {
      const uri = texts.uriOf(start.file);
      const inFile = byUri.get(uri) ?? new Map<string, Diagnostic>();
      byUri.set(uri, inFile);
      if (inFile.size >= MOST_SHOWN) continue;
      inFile.set(`${start.line}:${start.column} ${text}`, {
        range: end ? texts.rangeOf({ start, end }) : texts.rangeAround(start),
        severity: isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        source: "lit-diagrams",
        message: text,
        code,
      });
    }
    for (const uri of new Set([...this.published, ...byUri.keys()])) {
      this.connection.sendDiagnostics({ uri, diagnostics: [...(byUri.get(uri)?.values() ?? [])] });
    }
    this.published = new Set(byUri.keys());
  }
}
