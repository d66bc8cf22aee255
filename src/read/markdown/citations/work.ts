/** A person, or with only `family` an organisation. */
export interface Name {
  family: string;
  given: string;
  /** The "van" that follows the given names in a list, and is left out of a citation. */
  particle: string;
  suffix: string;
}

/** An item of a bibliography. */
export interface Work {
  authors: Name[];
  editors: Name[];
  year: string;
  /** Any other field of CSL as text, which may hold CSL's tags. It is empty if the item lacks it. */
  field(name: string): string;
}

type Data = Record<string, unknown>;

const asData = (value: unknown): Data => (typeof value === "object" && value !== null ? (value as Data) : {});
const asText = (value: unknown): string =>
  typeof value === "string" || typeof value === "number"
    ? String(value)
        .replace(/[ \t\n]+/g, " ")
        .trim()
    : "";

export const idOf = (item: unknown): string => asText(asData(item).id);

/** From an item of CSL JSON or YAML. People write those by hand, so nothing is assumed of its shape. */
export function workOf(item: unknown): Work {
  const data = asData(item);
  return {
    authors: namesOf(data.author),
    editors: namesOf(data.editor),
    year: yearOf(data.issued),
    field: (name) => asText(data[name] ?? data[name.toLowerCase()]),
  };
}

function namesOf(value: unknown): Name[] {
  const names = [value].flat().map((each): Name => {
    const name = asData(each);
    const family = [name["non-dropping-particle"], name.family ?? name.literal ?? each].map(asText).join(" ").trim();
    const given = asText(name.given);
    return {
      family: family || given,
      given: family && given,
      particle: asText(name["dropping-particle"]),
      suffix: asText(name.suffix),
    };
  });
  return names.filter(({ family }) => family !== "");
}

function yearOf(issued: unknown): string {
  const date = asData([issued].flat()[0]);
  const written = asText([date["date-parts"]].flat(2)[0] ?? date.year ?? date.literal ?? date.raw ?? issued);
  return /\d{4}/.exec(written)?.[0] ?? (written || "n.d.");
}
