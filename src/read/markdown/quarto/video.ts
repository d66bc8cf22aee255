import type { Arguments } from "./shortcode-syntax.ts";

const YOUTUBE =
  /^https?:\/\/(?:www\.)?(?:youtu\.be\/|youtube(?:-nocookie)?\.com\/(?:embed\/|shorts\/|watch\?(?:.*&)?v=))([\w-]+)/;
const VIMEO = /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)/;

const inAttribute = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A player for the web: a site's own in a frame, or the browser's for a file. */
export function videoHtml(address: string, { named }: Arguments): string {
  const [youtube, vimeo] = [YOUTUBE.exec(address)?.[1], VIMEO.exec(address)?.[1]];
  const start = /^\d+$/.test(named.start ?? "") ? named.start : undefined;
  const length = (given: string | undefined): string | undefined =>
    /^[\d.]+(%|px|em)?$/.test(given ?? "") ? given?.replace(/\d$/, "$&px") : undefined;
  const height = length(named.height) ? `height:${length(named.height)}` : "aspect-ratio:16/9";
  const style = `display:block;margin:auto;border:0;max-width:100%;width:${length(named.width) ?? "80%"};${height}`;
  const shared = `title="${inAttribute(named.title ?? "Video")}" style="${style}"`;
  const player =
    (youtube && `https://www.youtube.com/embed/${youtube}${start ? `?start=${start}` : ""}`) ||
    (vimeo && `https://player.vimeo.com/video/${vimeo}`);
  return player
    ? `<iframe src="${player}" ${shared} allowfullscreen></iframe>`
    : `<video src="${inAttribute(address)}" ${shared} controls></video>`;
}
