import ts from "typescript-service";
import { type CompletionItem, CompletionItemKind as Kind } from "vscode-languageserver";
import { withoutVersions } from "../../program/module/redefinitions.ts";
import { HOOKS } from "../../program/runner/hooks.ts";
import { type CodeCursor, extentOf } from "./cursor.ts";
import { declarationText, docComment } from "./hover.ts";

const TRIGGERS: string[] = [".", '"', "'"] satisfies ts.CompletionsTriggerCharacter[];
const OUR_NAMES = [HOOKS, "LitDiagram"];
const KINDS: [ts.SymbolFlags, Kind][] = [
  [ts.SymbolFlags.Method, Kind.Method],
  [ts.SymbolFlags.Function, Kind.Function],
  [ts.SymbolFlags.Class, Kind.Class],
  [ts.SymbolFlags.Enum, Kind.Enum],
  [ts.SymbolFlags.ClassMember, Kind.Property],
  [ts.SymbolFlags.Variable, Kind.Variable],
  [ts.SymbolFlags.Type, Kind.Interface],
  [ts.SymbolFlags.Module, Kind.Module],
];

/** Lists are long, so an item gets its type and doc comment only when the editor asks for them. */
export class CodeCompletion {
  private last: { cursor: CodeCursor; entries: Map<string, ts.CompletionEntry> } | undefined;

  list(cursor: CodeCursor, trigger: string | undefined): CompletionItem[] | undefined {
    if (trigger !== undefined && !TRIGGERS.includes(trigger)) return undefined;
    const { service, name, index, texts } = cursor;
    const triggerCharacter = trigger as ts.CompletionsTriggerCharacter | undefined;
    const found = service.getCompletionsAtPosition(name, index, { triggerCharacter, includeSymbol: true });
    const checker = service.getProgram()?.getTypeChecker();
    if (!found || !checker) return undefined;
    // In JavaScript files TypeScript also offers any word that it has seen, as a "warning".
    const wanted = found.entries.filter((entry) => !OUR_NAMES.includes(entry.name) && entry.kind !== "warning");
    const entries = new Map(wanted.map((entry) => [withoutVersions(entry.name), entry]));
    this.last = { cursor, entries };
    return [...entries].map(([label, entry]) => {
      const replaced = entry.replacementSpan && extentOf(cursor, name, entry.replacementSpan);
      return {
        label,
        kind: kindOf(entry, checker),
        sortText: entry.sortText,
        textEdit: replaced && { range: texts.rangeOf(replaced), newText: label },
      };
    });
  }

  withDetails(item: CompletionItem): CompletionItem {
    const entry = item.documentation ? undefined : this.last?.entries.get(item.label);
    if (!this.last || !entry) return item;
    const { service, name, index } = this.last.cursor;
    const details = service.getCompletionEntryDetails(name, index, entry.name, {}, entry.source, {}, entry.data);
    if (!details) return item;
    const documentation = docComment(details.documentation, details.tags);
    return { ...item, detail: declarationText(details.displayParts), documentation };
  }
}

function kindOf({ symbol, kind }: ts.CompletionEntry, checker: ts.TypeChecker): Kind {
  if (!symbol) return kind === "keyword" ? Kind.Keyword : Kind.Constant;
  const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return KINDS.find(([flag]) => flags & flag)?.[1] ?? Kind.Variable;
}
