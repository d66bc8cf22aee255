import { readSvg } from "../../../src/diagram/svg/assets/load.ts";

export const svg = (body, attributes = 'width="100" height="100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;

const flat = (items) => items.flatMap((item) => (item.kind === "group" ? flat(item.items) : item));

/** What a page of 100 by 100 with this content draws, without its groups. */
export const drawn = (body) => flat(readSvg(svg(body)).items);

export const hex = ({ red, green, blue }) =>
  `#${Buffer.from([red, green, blue].map((channel) => Math.round(255 * channel))).toString("hex")}`;
