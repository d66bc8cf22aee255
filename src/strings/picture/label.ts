import type { Label } from "../../diagram/text/label.ts";
import { math } from "../../diagram/text/math/math.ts";
import { EM } from "../options.ts";
import { fault } from "../script/fault.ts";
import type { Word } from "../script/scanner.ts";

/** Applies the document's macros to some TeX. */
export type Expand = (tex: string) => string;

const LONGEST = 10_000;

/** Sets a label as TeX would in running text, centred on the origin. A blank one gives nothing. */
export function setLabel({ text, at }: Word, expand: Expand): Label | undefined {
  try {
    const tex = expand(text).trim().replace(/\s+/g, " ");
    if (tex.length > LONGEST) throw new Error(`it has more than ${LONGEST} characters`);
    const label = tex === "" ? undefined : math(/^\$([^$]*)\$$/.exec(tex)?.[1] ?? `\\text{${tex}}`).fontSize(EM);
    return label && label.width > 0 ? label : undefined;
  } catch (error) {
    const reason = (error as Error).message.replace(/^bad TeX in math\(".*"\): /s, "");
    const hint = reason.startsWith("Undefined control") ? "; define it with \\newcommand in this document" : "";
    return fault(`cannot set the label "${text}": ${reason}${hint}`, at);
  }
}
