/*! The Citation Style Language project's locales (citationstyles.org), under CC BY-SA 3.0; each names its translators. */
import locales from "@citation-js/plugin-csl/lib/locales.json" with { type: "json" };

const BRITISH_QUOTES: Record<string, string> = { "“": "‘", "”": "’", "‘": "“", "’": "”" };

/** The package has no British locale. It differs from the American mostly in its quotation marks and dates. */
const british = locales["en-US"]
  .replace('xml:lang="en-US"', 'xml:lang="en-GB"')
  .replace('punctuation-in-quote="true"', 'punctuation-in-quote="false"')
  .replace(/(?<=quote">)[“”‘’]/g, (mark) => BRITISH_QUOTES[mark] ?? mark)
  .replace(
    /(<date-part name="month"[^>]*>)(<date-part name="day"[^>]*>)/g,
    (_, month, day) => day.replace(", ", " ") + month,
  );

/** The XML of each locale, by its tag. */
export const LOCALES: Record<string, string> = { ...locales, "en-GB": british };
