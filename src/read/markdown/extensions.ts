// Pandoc's names for the parts of its Markdown, as `-f markdown+emoji-smart` switches them.

const names = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const SWITCHED_ON = names(
  "autolink_bare_uris east_asian_line_breaks emoji hard_line_breaks ignore_line_breaks literate_haskell",
);
const SWITCHED_OFF = names(
  "citations fenced_divs grid_tables implicit_figures line_blocks multiline_tables pandoc_title_block pipe_tables " +
    "raw_html raw_tex simple_tables smart tex_math_dollars tex_math_single_backslash yaml_metadata_block",
);
const ALWAYS_ON = names(
  "all_symbols_escapable backtick_code_blocks bracketed_spans definition_lists escaped_line_breaks example_lists " +
    "fancy_lists fenced_code_attributes fenced_code_blocks footnotes header_attributes implicit_header_references " +
    "inline_code_attributes inline_notes intraword_underscores link_attributes lists_without_preceding_blankline " +
    "markdown_in_html_blocks raw_attribute rebase_relative_paths shortcut_reference_links space_in_atx_header startnum " +
    "strikeout subscript superscript table_captions task_lists attributes angle_brackets_escapable",
);
/** On or off, the pages come out the same. */
const IMMATERIAL = names(
  "auto_identifiers ascii_identifiers gfm_auto_identifiers latex_macros native_divs native_spans " +
    "blank_before_blockquote blank_before_header compact_definition_lists markdown_attribute",
);

const GITHUB = { emoji: true, autolink_bare_uris: true, implicit_figures: false, smart: false };
const PLAIN = { implicit_figures: false, smart: false };

/** What each of pandoc's kinds of Markdown has switched, as far as that changes how a text reads. */
export const FLAVOURS: ReadonlyMap<string, Record<string, boolean>> = new Map<string, Record<string, boolean>>([
  ["markdown", {}],
  ["commonmark_x", { emoji: true }],
  ["gfm", GITHUB],
  ["markdown_github", GITHUB],
  ["commonmark", PLAIN],
  ["markdown_strict", PLAIN],
  ["markdown_phpextra", PLAIN],
  ["markdown_mmd", { smart: false }],
]);

/** Whether the reader does as this switch asks. */
export function isHonoured(extension: string, isOn: boolean): boolean {
  if (SWITCHED_ON.has(extension) || SWITCHED_OFF.has(extension) || IMMATERIAL.has(extension)) return true;
  return ALWAYS_ON.has(extension) === isOn;
}
