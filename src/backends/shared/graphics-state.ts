import type { Output } from "./output.ts";

/** Tracks what a page description has set, so that a setting is written only when it changes. */
export class GraphicsState {
  private current: Record<string, string>;
  private readonly saved: Record<string, string>[] = [];

  /** `defaults` holds the commands whose effect is in force at the start. */
  constructor(
    private readonly output: Output,
    defaults: Record<string, string> = {},
  ) {
    this.current = { ...defaults };
  }

  set(setting: string, command: string): void {
    if (this.change(setting, command)) this.output.write(command);
  }

  /** Notes a setting that the caller writes itself, and says whether it needs to. */
  change(setting: string, value: string): boolean {
    if (this.current[setting] === value) return false;
    this.current[setting] = value;
    return true;
  }

  setAll(commands: Readonly<Record<string, string>>): void {
    for (const setting in commands) this.set(setting, commands[setting]!);
  }

  /** Forgets every setting but these, as at the start of a transparency group. */
  assume(defaults: Readonly<Record<string, string>>): void {
    this.current = { ...defaults };
  }

  save(command: string): void {
    this.saved.push({ ...this.current });
    this.output.write(command);
  }

  restore(command: string): void {
    this.current = this.saved.pop()!;
    this.output.write(command);
  }
}
