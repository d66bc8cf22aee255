import type ts from "typescript-service";
import type { Hover, MarkupContent, SignatureHelp } from "vscode-languageserver";
import { withoutVersions } from "../../program/module/redefinitions.ts";
import { type CodeCursor, extentOf } from "./cursor.ts";

type Parts = readonly ts.SymbolDisplayPart[] | undefined;

const joined = (parts: Parts = []): string => withoutVersions(parts.map(({ text }) => text).join(""));

/** A declaration as its author wrote it, and not as the module's import of it. */
export const declarationText = (parts: Parts): string => joined(parts).replace(/^\(alias\) |\nimport \S+$/g, "");

function asMarkdown(parts: Parts = []): string {
  return parts.map(({ kind, text }) => (kind === "link" ? "" : kind === "linkName" ? `\`${text}\`` : text)).join("");
}

export function docComment(documentation: Parts, tags: readonly ts.JSDocTagInfo[] = []): MarkupContent {
  const tagged = tags.map(({ name, text }) => {
    const body = asMarkdown(text);
    return name === "example" && !body.includes("```") ? fenced(body) : `*@${name}* ${body}`;
  });
  return { kind: "markdown", value: [asMarkdown(documentation), ...tagged].filter(Boolean).join("\n\n") };
}

const fenced = (code: string): string => `\`\`\`typescript\n${code}\n\`\`\``;

export function hoverInCode(cursor: CodeCursor): Hover | undefined {
  const { service, name, index, texts } = cursor;
  const info = service.getQuickInfoAtPosition(name, index);
  const extent = info && extentOf(cursor, name, info.textSpan);
  if (!info || !extent) return undefined;
  const value = `${fenced(declarationText(info.displayParts))}\n\n${docComment(info.documentation, info.tags).value}`;
  return { contents: { kind: "markdown", value: value.trimEnd() }, range: texts.rangeOf(extent) };
}

export function signatureAt(cursor: CodeCursor): SignatureHelp | undefined {
  const { service, name, index } = cursor;
  const help = service.getSignatureHelpItems(name, index, undefined);
  // A figure is itself an argument, in a call of ours.
  if (!help || !extentOf(cursor, name, { start: help.applicableSpan.start - 1, length: 1 })) return undefined;
  const signatures = help.items.map((item) => {
    const parameters = item.parameters.map(({ displayParts, documentation }) => ({
      label: joined(displayParts),
      documentation: docComment(documentation),
    }));
    const list = parameters.map(({ label }) => label).join(joined(item.separatorDisplayParts));
    const tags = item.tags.filter((tag) => tag.name !== "param");
    return {
      label: joined(item.prefixDisplayParts) + list + joined(item.suffixDisplayParts),
      documentation: docComment(item.documentation, tags),
      parameters,
    };
  });
  const active = help.items[help.selectedItemIndex];
  const last = active?.isVariadic ? active.parameters.length - 1 : Number.POSITIVE_INFINITY;
  return { signatures, activeSignature: help.selectedItemIndex, activeParameter: Math.min(help.argumentIndex, last) };
}
