import { watchFiles } from "../node/watch-files.ts";
import type { WeaveOptions } from "../weave/options.ts";
import { documentsNaming } from "./neighbours.ts";
import { Project } from "./project.ts";
import { Texts } from "./texts.ts";

/** The open files, and the documents that they belong to. */
export class Workspace {
  readonly texts = new Texts();
  private readonly projects = new Map<string, Project>();
  private readonly owners = new Map<string, Promise<Project>>();
  private readonly watcher = watchFiles([], (paths) => {
    const open = this.texts.openPaths();
    for (const path of paths) if (!open.includes(path)) this.noteChange(path);
  });

  constructor(
    readonly options: WeaveOptions,
    private readonly onChange: () => void,
  ) {}

  /** The file's text is new, in the editor or on disk. */
  noteChange(path: string): void {
    this.texts.forgetClosed();
    for (const project of this.projects.values()) if (project.inputs.has(path)) project.forget();
    this.onChange();
  }

  /** Who includes whom is looked up again. That searches folders, so it is not done at every key. */
  forgetOwners(): void {
    this.owners.clear();
    this.onChange();
  }

  /** The outermost document that includes this file, or else the file itself. */
  ownerOf(path: string): Promise<Project> {
    const owner = this.owners.get(path) ?? this.findOwner(path);
    this.owners.set(path, owner);
    return owner;
  }

  /** Every document in which a name that this file declares may be used. */
  async usersOf(path: string): Promise<Project[]> {
    const naming = documentsNaming(path, this.texts.unsaved()).map((each) => this.projectAt(each));
    const all = [...new Set([await this.ownerOf(path), ...naming])];
    const users: Project[] = [];
    for (const project of all) if (project === all[0] || !(await includerOf(project.path, all))) users.push(project);
    return users;
  }

  /** The owners of the open files. All other projects are let go. */
  async activeProjects(): Promise<Project[]> {
    const open = this.texts.openPaths();
    const active = new Set(await Promise.all(open.map((path) => this.ownerOf(path))));
    for (const path of this.owners.keys()) if (!open.includes(path)) this.owners.delete(path);
    for (const [path, project] of this.projects) {
      if (active.has(project)) continue;
      project.dispose();
      this.projects.delete(path);
    }
    return [...active];
  }

  watchInputs(since: number): void {
    this.watcher.setPaths(new Set([...this.projects.values()].flatMap(({ inputs }) => [...inputs])), since);
  }

  private async findOwner(path: string): Promise<Project> {
    const naming = documentsNaming(path, this.texts.unsaved()).map((each) => this.projectAt(each));
    let owner = this.projectAt(path);
    // Files may include each other in a circle, so each gets one turn.
    for (let rest = naming; ; rest = rest.filter((each) => each !== owner)) {
      const includer = await includerOf(owner.path, rest);
      if (!includer) return owner;
      owner = includer;
    }
  }

  private projectAt(path: string): Project {
    const project = this.projects.get(path) ?? new Project(path, this.texts, this.options);
    this.projects.set(path, project);
    return project;
  }
}

async function includerOf(path: string, projects: Project[]): Promise<Project | undefined> {
  for (const project of projects) if (await project.includes(path)) return project;
  return undefined;
}
