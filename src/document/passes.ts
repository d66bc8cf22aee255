import type { PluggableList } from "unified";
import { markFrames, unmarkFrames } from "./frames/article.ts";
import { spellOutBackgrounds } from "./frames/bare-backgrounds.ts";
import { fillBlankFrames } from "./frames/blank-frames.ts";
import { resolveCallouts } from "./frames/callouts.ts";
import { readCssColumns } from "./frames/css-columns.ts";
import { placeDeferredFrames } from "./frames/deferred.ts";
import { splitIntoFrames } from "./frames/frames.ts";
import { resolveLayoutDivs } from "./frames/layout.ts";
import { gatherMargins } from "./frames/margins.ts";
import { makeSlidesOfLoneSections, settleRuledSlides } from "./frames/slide-level.ts";
import { resolveSmallType } from "./frames/smaller.ts";
import { showTabsInTurn } from "./frames/tabsets.ts";
import { readSlideHtml } from "./idioms/html-slides.ts";
import { resolveIdioms } from "./idioms/index.ts";
import { resolveGrounds } from "./looks/grounds.ts";
import { resolveReferences } from "./references/index.ts";
import { labelProofs } from "./references/proofs.ts";
import { numberSections } from "./references/sections.ts";
import { markIncrementalLists } from "./steps/incremental-lists.ts";
import { keepLastSteps } from "./steps/last-step.ts";
import { resolveSteps } from "./steps/steps.ts";

const preparation = (isDeck: boolean): PluggableList => [
  placeDeferredFrames,
  [markIncrementalLists, { isDeck }],
  resolveCallouts,
  labelProofs,
  resolveLayoutDivs,
  [numberSections, { isDeck }],
];

/** From a tree with results to sections and frames, with every step numbered. */
export const deckPasses: PluggableList = [
  readCssColumns,
  showTabsInTurn,
  ...preparation(true),
  spellOutBackgrounds,
  makeSlidesOfLoneSections,
  settleRuledSlides,
  splitIntoFrames,
  readSlideHtml,
  fillBlankFrames,
  [resolveIdioms, { isDeck: true }],
  resolveSteps,
  resolveReferences,
  gatherMargins,
  [resolveSmallType, { isDeck: true }],
  resolveGrounds,
];

export const handoutPasses: PluggableList = [...deckPasses, keepLastSteps];

/** From a tree with results to running text, which shows what each frame would at its last step. */
export const articlePasses: PluggableList = [
  ...preparation(false),
  markFrames,
  [resolveIdioms, { isDeck: false }],
  resolveSteps,
  keepLastSteps,
  unmarkFrames,
  resolveReferences,
  [resolveSmallType, { isDeck: false }],
];
