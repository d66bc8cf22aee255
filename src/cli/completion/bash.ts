import type { CommandSyntax, FlagSyntax } from "./syntax.ts";

const offer = (words: readonly string[]): string => `COMPREPLY=($(compgen -W "${words.join(" ")}" -- "$word"))`;

/** With nothing offered, bash completes the name of a file. It runs in bash 3.2, as on macOS, which lacks `compopt`. */
export function bashScript(commands: CommandSyntax[]): string {
  return `_lit_diagrams_first() {
  local found
  compopt -o filenames 2>/dev/null
  while IFS= read -r found; do COMPREPLY+=("$found"); done < <(compgen -W "$1" -- "$2"; compgen -f -- "$2")
}
_lit_diagrams() {
  local word=$2 flag=$3
  # bash splits --to=html into three words.
  [[ $word == = ]] && word=
  [[ $flag == = ]] && flag=\${COMP_WORDS[COMP_CWORD-2]}
  COMPREPLY=()
  local command=
  ((COMP_CWORD > 1)) && command=\${COMP_WORDS[1]}
  case $command in
${commands.map((command) => branchFor(command, commands)).join("\n")}
  esac
}
complete -o default -F _lit_diagrams lit-diagrams
`;
}

function branchFor({ name, flags, words }: CommandSyntax, commands: CommandSyntax[]): string {
  const names = commands.map((command) => command.name).filter(Boolean);
  const nameOrFile = `((COMP_CWORD == 1)) && _lit_diagrams_first "${names.join(" ")}" "$word"`;
  return `  ${name || "*"})
    case $flag in
${flags.flatMap(valueBranch).join("\n")}
    *)
      if [[ $word == -* ]]; then
        ${offer(flags.map(({ spellings: [long = ""] }) => long))}
      else
        ${words ? offer(words) : name ? ":" : nameOrFile}
      fi ;;
    esac ;;`;
}

function valueBranch({ spellings, value }: FlagSyntax): string[] {
  if (value === undefined) return [];
  const others = {
    file: ":",
    folder: "compopt +o default -o dirnames 2>/dev/null",
    text: "compopt +o default 2>/dev/null",
  };
  return [`    ${spellings.join("|")}) ${typeof value === "string" ? others[value] : offer(value)} ;;`];
}
