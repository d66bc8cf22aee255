import type { WeaveOptions } from "../weave/options.ts";
import { type Program, ProgramService } from "./code/service.ts";
import { type Reading, readLeniently } from "./reading.ts";
import type { Texts } from "./texts.ts";

/** A main document, and what is known of it. Each part is worked out when it is asked for, and kept until a change. */
export class Project {
  /** The files that what is known came from. */
  readonly inputs = new Set<string>();
  /** Counts the changes. */
  version = 0;
  private reading: Promise<Reading> | undefined;
  private program: Promise<Program> | undefined;
  private service: ProgramService | undefined;

  constructor(
    readonly path: string,
    private readonly texts: Texts,
    private readonly options: WeaveOptions,
  ) {}

  read(): Promise<Reading> {
    this.reading ??= this.readDocument(this.path);
    return this.reading;
  }

  compile(): Promise<Program> {
    this.service ??= new ProgramService(this.inputs);
    const { service } = this;
    this.program ??= this.read().then((reading) => service.update(reading, (path) => this.readDocument(path)));
    return this.program;
  }

  /** Whether the text of this file is part of the document. */
  async includes(path: string): Promise<boolean> {
    return path !== this.path && ((await this.read()).file.data.sources?.has(path) ?? false);
  }

  forget(): void {
    this.version++;
    this.reading = undefined;
    this.program = undefined;
  }

  dispose(): void {
    this.forget();
    this.service?.dispose();
    this.service = undefined;
  }

  private async readDocument(path: string): Promise<Reading> {
    this.inputs.add(path);
    const reading = await readLeniently(path, this.texts.unsaved(), this.options);
    for (const dependency of reading.file.data.dependencies ?? []) this.inputs.add(dependency);
    return reading;
  }
}
