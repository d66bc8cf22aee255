// `-f markdown+emoji-smart` and `-t beamer+smart`.
import { EVERY_FORMAT, type Format, formatNamed } from "../../document/settings/formats.ts";
import { FLAVOURS, isHonoured } from "../../read/markdown/extensions.ts";
import { oneOf } from "../arguments.ts";

const OTHER_SLIDES = /^(slidy|slideous|s5|dzslides)\b/;

/** `from` is left as it is if it names no kind of Markdown. */
export function readFrom(text: string | undefined): {
  from: string | undefined;
  extensions: Map<string, boolean>;
  warnings: string[];
} {
  const [name = "", ...switches] = text?.split(/(?=[+-])/) ?? [];
  const flavour = FLAVOURS.get(name);
  const given = switches.map(
    (each) => [each.slice(1).replace(/^lhs$/, "literate_haskell"), each.startsWith("+")] as const,
  );
  const idle = flavour ? given.filter(([extension, isOn]) => !isHonoured(extension, isOn)) : [];
  return {
    from: flavour ? "markdown" : text,
    extensions: new Map([...Object.entries(flavour ?? {}), ...given]),
    warnings: idle.map(
      ([extension, isOn]) =>
        `${isOn ? "+" : "-"}${extension} has no effect here; the text is read as if it were not given`,
    ),
  };
}

export function readTo(text: string | undefined): { to: Format | undefined; warnings: string[] } {
  const other = OTHER_SLIDES.exec(text ?? "")?.[1];
  if (other) return { to: "revealjs", warnings: [`${other} is not written here, so the slides are for reveal.js`] };
  return {
    to: (text && formatNamed(/^typst-slides|^[^+-]*/.exec(text)?.[0] ?? "")) || oneOf("--to", text, EVERY_FORMAT),
    warnings: [],
  };
}
