import type { Complaint } from "./log.ts";

/** A run of a program that makes a file for TeX from what TeX wrote, as BibTeX does. */
export interface Helper {
  program: string;
  /** The file that it makes, by its name in the scratch folder. */
  makes: string;
  /** All that the result depends on and that TeX can change. */
  input: string;
  /** Without a fatal complaint, a failure is one that `log` does not explain. */
  run(): Promise<{ hasFailed: boolean; log: string; complaints: Complaint[]; read: string[] }>;
}
