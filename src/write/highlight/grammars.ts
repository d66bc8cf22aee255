import type { LanguageFn } from "highlight.js";

type Entry = [names: string, load: () => Promise<{ default: LanguageFn }>];

/** Each grammar's name, then its aliases. The imports are spelled out so that each is bundled by itself. */
const GRAMMARS: Entry[] = [
  ["ada", () => import("highlight.js/lib/languages/ada")],
  ["armasm arm", () => import("highlight.js/lib/languages/armasm")],
  ["awk", () => import("highlight.js/lib/languages/awk")],
  ["bash sh zsh", () => import("highlight.js/lib/languages/bash")],
  ["bnf", () => import("highlight.js/lib/languages/bnf")],
  ["c h", () => import("highlight.js/lib/languages/c")],
  ["clojure clj edn", () => import("highlight.js/lib/languages/clojure")],
  ["cmake cmake.in", () => import("highlight.js/lib/languages/cmake")],
  ["coffeescript coffee cson iced", () => import("highlight.js/lib/languages/coffeescript")],
  ["coq", () => import("highlight.js/lib/languages/coq")],
  ["cpp cc c++ h++ hpp hh hxx cxx cuda", () => import("highlight.js/lib/languages/cpp")],
  ["crystal cr", () => import("highlight.js/lib/languages/crystal")],
  ["csharp cs c#", () => import("highlight.js/lib/languages/csharp")],
  ["css", () => import("highlight.js/lib/languages/css")],
  ["d", () => import("highlight.js/lib/languages/d")],
  ["dart", () => import("highlight.js/lib/languages/dart")],
  ["delphi dpr dfm pas pascal", () => import("highlight.js/lib/languages/delphi")],
  ["diff patch", () => import("highlight.js/lib/languages/diff")],
  ["dockerfile docker", () => import("highlight.js/lib/languages/dockerfile")],
  ["dos bat batch cmd", () => import("highlight.js/lib/languages/dos")],
  ["ebnf", () => import("highlight.js/lib/languages/ebnf")],
  ["elixir ex exs", () => import("highlight.js/lib/languages/elixir")],
  ["elm", () => import("highlight.js/lib/languages/elm")],
  ["erlang erl", () => import("highlight.js/lib/languages/erlang")],
  ["fortran f90 f95", () => import("highlight.js/lib/languages/fortran")],
  ["fsharp fs f#", () => import("highlight.js/lib/languages/fsharp")],
  ["glsl", () => import("highlight.js/lib/languages/glsl")],
  ["go golang", () => import("highlight.js/lib/languages/go")],
  ["gradle", () => import("highlight.js/lib/languages/gradle")],
  ["graphql gql", () => import("highlight.js/lib/languages/graphql")],
  ["groovy", () => import("highlight.js/lib/languages/groovy")],
  ["haskell hs lhs literatehaskell purescript idris agda", () => import("highlight.js/lib/languages/haskell")],
  ["http https", () => import("highlight.js/lib/languages/http")],
  ["ini toml", () => import("highlight.js/lib/languages/ini")],
  ["java jsp", () => import("highlight.js/lib/languages/java")],
  ["javascript js jsx mjs cjs", () => import("highlight.js/lib/languages/javascript")],
  ["json jsonc json5", () => import("highlight.js/lib/languages/json")],
  ["julia", () => import("highlight.js/lib/languages/julia")],
  ["kotlin kt kts ktm ktx", () => import("highlight.js/lib/languages/kotlin")],
  ["latex tex", () => import("highlight.js/lib/languages/latex")],
  ["less", () => import("highlight.js/lib/languages/less")],
  ["lisp commonlisp elisp emacs-lisp", () => import("highlight.js/lib/languages/lisp")],
  ["llvm", () => import("highlight.js/lib/languages/llvm")],
  ["lua pluto", () => import("highlight.js/lib/languages/lua")],
  ["makefile mk mak make", () => import("highlight.js/lib/languages/makefile")],
  ["markdown md mkdown mkd", () => import("highlight.js/lib/languages/markdown")],
  ["matlab octave", () => import("highlight.js/lib/languages/matlab")],
  ["mipsasm mips", () => import("highlight.js/lib/languages/mipsasm")],
  ["nginx nginxconf", () => import("highlight.js/lib/languages/nginx")],
  ["nim", () => import("highlight.js/lib/languages/nim")],
  ["nix nixos", () => import("highlight.js/lib/languages/nix")],
  ["objectivec mm objc obj-c obj-c++ objective-c++", () => import("highlight.js/lib/languages/objectivec")],
  ["ocaml ml", () => import("highlight.js/lib/languages/ocaml")],
  ["perl pl pm", () => import("highlight.js/lib/languages/perl")],
  ["php", () => import("highlight.js/lib/languages/php")],
  ["powershell pwsh ps ps1", () => import("highlight.js/lib/languages/powershell")],
  ["prolog", () => import("highlight.js/lib/languages/prolog")],
  ["protobuf proto", () => import("highlight.js/lib/languages/protobuf")],
  ["python py gyp ipython python3", () => import("highlight.js/lib/languages/python")],
  ["python-repl pycon", () => import("highlight.js/lib/languages/python-repl")],
  ["r", () => import("highlight.js/lib/languages/r")],
  ["reasonml re", () => import("highlight.js/lib/languages/reasonml")],
  ["ruby rb gemspec podspec thor irb", () => import("highlight.js/lib/languages/ruby")],
  ["rust rs", () => import("highlight.js/lib/languages/rust")],
  ["sas", () => import("highlight.js/lib/languages/sas")],
  ["scala", () => import("highlight.js/lib/languages/scala")],
  ["scheme scm racket rkt", () => import("highlight.js/lib/languages/scheme")],
  ["scss", () => import("highlight.js/lib/languages/scss")],
  ["shell console shellsession", () => import("highlight.js/lib/languages/shell")],
  ["smalltalk st", () => import("highlight.js/lib/languages/smalltalk")],
  ["sml", () => import("highlight.js/lib/languages/sml")],
  ["sql", () => import("highlight.js/lib/languages/sql")],
  ["stata do ado", () => import("highlight.js/lib/languages/stata")],
  ["swift", () => import("highlight.js/lib/languages/swift")],
  ["tcl tk", () => import("highlight.js/lib/languages/tcl")],
  ["typescript ts tsx mts cts", () => import("highlight.js/lib/languages/typescript")],
  ["vbnet vb", () => import("highlight.js/lib/languages/vbnet")],
  ["verilog v sv svh systemverilog", () => import("highlight.js/lib/languages/verilog")],
  ["vhdl", () => import("highlight.js/lib/languages/vhdl")],
  ["vim", () => import("highlight.js/lib/languages/vim")],
  ["wasm wat", () => import("highlight.js/lib/languages/wasm")],
  ["x86asm asm nasm", () => import("highlight.js/lib/languages/x86asm")],
  ["xml html xhtml rss atom xjb xsd xsl plist wsf svg vue svelte", () => import("highlight.js/lib/languages/xml")],
  ["yaml yml", () => import("highlight.js/lib/languages/yaml")],
];

export interface Grammar {
  name: string;
  load: Entry[1];
}

export function findGrammar(language: string): Grammar | undefined {
  for (const [spellings, load] of GRAMMARS) {
    const names = spellings.split(" ");
    if (names.includes(language)) return { name: names[0] ?? language, load };
  }
  return undefined;
}
