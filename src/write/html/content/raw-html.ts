import type { ElementContent, Properties } from "hast";
import { escapeXml } from "../../../backends/svg/markup.ts";
import type { Place } from "../../../document/place.ts";
import type { Context } from "../context.ts";
import { h, raw } from "../hast.ts";
import { embedUrl } from "./files.ts";

const MEDIA_TAG = /<(script|style|textarea)\b[\s\S]*?<\/\1|<!--[\s\S]*?-->|<(img|video|audio|source)\b[^>]*>/gi;
const SECTION_TAG = /<(script|style|textarea)\b[\s\S]*?<\/\1|<(\/?)section(?=[\s>])/gi;
const SOURCE = /(\s(?:src|data-src|poster)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const TAG = /<(\/?)(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)\b)[a-z][^<>]*(?<!\/)>/gi;

/** The author's HTML, with the local pictures and recordings that it names embedded. */
export function embedInHtml(html: string, at: Place, context: Context): string {
  const embedSource = (whole: string, name: string, double?: string, single?: string, bare?: string): string => {
    const url = double ?? single ?? bare ?? "";
    const embedded = embedUrl(url, at, context);
    return embedded === url ? whole : `${name}"${escapeXml(embedded)}"`;
  };
  return html.replace(MEDIA_TAG, (tag, _, media) => (media ? tag.replace(SOURCE, embedSource) : tag));
}

/** To reveal.js a section inside a slide is a slide of its own, and would hide the one around it. */
export const withoutSections = (html: string): string =>
  html.replace(SECTION_TAG, (whole, _, slash) => (slash === undefined ? whole : `<${slash}div`));

/** Gives raw HTML its steps. It may be one half of an element, which nothing can be wrapped around. */
export function revealHtml(html: string, wrapper: string, { dataUncover, dataOnly }: Properties): ElementContent {
  const closes = Array.from(html.matchAll(TAG), ([, slash]) => slash === "/");
  const isWhole = !closes[0] && closes.filter(Boolean).length * 2 === closes.length;
  if (isWhole && !/^\s*<(t[rdh]|li)\b/i.test(html)) return h(wrapper, { dataUncover, dataOnly }, raw(html));
  const attributes =
    (dataUncover ? ` data-uncover="${dataUncover}"` : "") + (dataOnly ? ` data-only="${dataOnly}"` : "");
  return raw(html.replace(/<[a-z][\w-]*/i, (opening) => opening + attributes));
}
