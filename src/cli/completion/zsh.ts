import type { CommandSyntax, FlagSyntax } from "./syntax.ts";

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
/** Inside one of the specifications that `_arguments` reads. */
const escaped = (text: string): string => text.replace(/[[\]:\\]/g, "\\$&");

/** It works both as a file on `fpath` and when it is sourced. */
export function zshScript(commands: CommandSyntax[]): string {
  const named = commands.filter(({ name }) => name);
  return `#compdef lit-diagrams
_lit-diagrams() {
  local -a names=(${named.map(({ name, summary }) => `\n    ${quoted(`${name}:${summary}`)}`).join("")}
  )
  local name=
  (( CURRENT > 2 )) && name=$words[2]
  case $name in
${commands.map(branchFor).join("\n")}
  esac
}
if [[ $funcstack[1] == _lit-diagrams ]]; then _lit-diagrams "$@"; else compdef _lit-diagrams lit-diagrams; fi
`;
}

function branchFor({ name, flags, words }: CommandSyntax): string {
  const specifications = [...flags.flatMap(specificationsOf), words ? `1:word:(${words.join(" ")})` : "*:file:_files"];
  const before = name ? "shift words; (( CURRENT-- ))" : "(( CURRENT == 2 )) && _describe command names";
  return `  ${name || "*"})
    ${before}
    _arguments -s -S ${specifications.map((each) => `\\\n      ${quoted(each)}`).join(" ")} ;;`;
}

function specificationsOf({ spellings, value, summary }: FlagSyntax): string[] {
  const others = { file: "_files", folder: "_files -/", text: " " };
  const action = value && (typeof value === "string" ? others[value] : `(${value.join(" ")})`);
  return spellings.map((spelling) => {
    const joint = action ? (spelling.startsWith("--") ? "=" : "+") : "";
    return `*${spelling}${joint}${summary && `[${escaped(summary)}]`}${action ? `:value:${action}` : ""}`;
  });
}
