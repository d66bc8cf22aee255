import { UsageError } from "../../node/usage-error.ts";

export async function stringsCommand(): Promise<number> {
  throw new UsageError("this version cannot read tikzsd scripts");
}
