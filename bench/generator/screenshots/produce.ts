import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import sharp from "sharp";
import { requireFamilies } from "../programs.ts";
import { Random } from "../random.ts";
import { chromiumProgram } from "../writers/chromium.ts";
import { makeListing } from "./code.ts";
import { FONTS, type SetName } from "./fonts.ts";
import { toScreen } from "./screen.ts";
import { DARK_THEMES, LIGHT_THEMES } from "./themes.ts";

const UNSEEN_SHARE = 0.35;
/** Device pixels for each CSS pixel. */
const DENSITIES = [1, 1, 1.25, 1.5, 2];

/** Writes `pdfs/NAME.pdf`, a slide with a title and a screenshot, and `truth/NAME.json` for each seed. */
export async function produceScreenshots(set: SetName, seeds: readonly number[], folder: string): Promise<void> {
  await requireFamilies([...FONTS[set].known, ...FONTS[set].unseen]);
  for (const part of ["pdfs", "truth"]) mkdirSync(join(folder, part), { recursive: true });
  const browser = await chromium.launch({ executablePath: chromiumProgram() });
  try {
    for (const seed of seeds) await produce(browser, set, seed, folder);
  } finally {
    await browser.close();
  }
}

async function produce(browser: Browser, set: SetName, seed: number, folder: string): Promise<void> {
  const random = new Random(seed);
  const shade = seed % 2 === 0 ? "light" : "dark";
  const listing = makeListing(set, seed >> 1, random);
  const [themeName, theme] = random.pick(Object.entries(shade === "light" ? LIGHT_THEMES : DARK_THEMES));
  const familiarity = random.chance(UNSEEN_SHARE) ? "unseen" : "known";
  const font = random.pick(FONTS[set][familiarity]);
  const density = random.pick(DENSITIES);
  const page = await browser.newPage({ offline: true, deviceScaleFactor: density });
  await page.setContent(toScreen(listing, theme, font, random));
  let image = sharp(await page.locator("#shot").screenshot());
  const isScaled = random.chance(0.3);
  if (isScaled) image = image.resize(Math.round((await image.metadata()).width * random.between(0.85 / density, 1.3)));
  const format = random.chance(0.35) ? "jpeg" : "png";
  const bytes = await (format === "jpeg" ? image.jpeg({ quality: random.int(65, 92) }) : image.png()).toBuffer();

  const name = `${String(seed).padStart(4, "0")}-${listing.language}`;
  await page.setContent(`<style>@page { size: 960px 540px; margin: 0 } body { margin: 24px 48px; font: 20px "Liberation Sans" }
    h1 { font-size: 34px; margin: 0 0 8px } p { margin: 0 0 8px } img { display: block; max-width: 860px; height: 390px;
    object-fit: contain }</style><h1>A worked example</h1><p>Read it line by line before the next lecture.</p>
    <img src="data:image/${format};base64,${bytes.toString("base64")}">`);
  await page.pdf({ path: join(folder, "pdfs", `${name}.pdf`), preferCSSPageSize: true, tagged: false });
  await page.close();
  const groups = [shade, `${familiarity} font`, format, isScaled ? "scaled" : "as taken"];
  const truth = { ...listing, groups, remark: `${font}, ${themeName}, density ${density}` };
  writeFileSync(join(folder, "truth", `${name}.json`), JSON.stringify(truth, null, 2));
}
