import { type Block, range, sum } from "../../model.ts";
import { DoesNotFit } from "../compose.ts";
import { rowHeights } from "../measure.ts";
import { prose } from "../prose.ts";
import type { Setting } from "../setting.ts";
import { list, phrase } from "../words.ts";
import type { Draft, Entry, Row } from "./draft.ts";
import { fitTable } from "./fit.ts";
import { BOOKTABS, DARK_HEADER, GRID, type Look, ROW_RULES } from "./look.ts";
import { amount } from "./subjects.ts";

const LOOKS: Look[] = [GRID, ROW_RULES, BOOKTABS, { underHeader: true }, { body: "stripes" }, {}, ...DARK_HEADER];
const PAYMENTS = list("Card payment|Direct debit|Standing order|Cash withdrawal|Transfer out|Service charge|Cheque");
const RECEIPTS = list("Transfer in|Refund|Deposit|Interest|Invoice paid");
const MONEY_HEADS = ["Debit|Credit", "Paid out|Paid in", "Withdrawals|Deposits"].map(list);
/** Money comes in only within so many rows of one end, so that its column is empty on the pages at the other. */
const ROWS_WITH_RECEIPTS = 5;
const DAY = 86_400_000;

function draftStatement({ random }: Setting, count: number, wraps: boolean): Draft {
  const text = (value: string, more: Partial<Entry> = {}): Entry => ({ text: value, align: "left", ...more });
  const money = (value: string): Entry => ({ text: value, align: "right" });
  const hasReference = random.chance(0.5);
  const receiptsFrom = random.pick([0, count - ROWS_WITH_RECEIPTS]);
  const dateOf = random.pick([
    (time: Date) => time.toISOString().slice(0, 10),
    (time: Date) => time.toUTCString().slice(5, 11),
    (time: Date) => time.toISOString().slice(2, 10).split("-").reverse().join("/"),
  ]);
  let time = Date.UTC(random.int(2015, 2024), random.int(0, 8));
  let cents = random.int(2_000_000, 9_000_000);
  const body = range(count).map((index): Row => {
    const step = index - receiptsFrom;
    const isReceipt = step >= 0 && step < ROWS_WITH_RECEIPTS && step % 2 === 0;
    const moved = random.int(150, isReceipt ? 300_000 : 25_000);
    cents += isReceipt ? moved : -moved;
    time += DAY * random.int(0, 2);
    const purposes = range(wraps && random.chance(0.6) ? random.int(2, 7) : 0).map(() => phrase(random));
    const more = purposes.length > 0 ? ` for ${purposes.join(", ")}` : "";
    const entries = [
      text(dateOf(new Date(time))),
      text(random.pick(isReceipt ? RECEIPTS : PAYMENTS) + more, { wraps }),
      ...(hasReference ? [text(`R${random.int(10000, 99999)}`)] : []),
      ...[!isReceipt, isReceipt].map((applies) => money(applies ? amount(moved / 100, 2) : "")),
      money(amount(cents / 100, 2)),
    ];
    return { role: "body", entries };
  });
  const heads = ["Date", random.pick(["Description", "Details"]), ...(hasReference ? ["Reference"] : [])];
  const entries = [...heads.map((head) => text(head)), ...[...random.pick(MONEY_HEADS), "Balance"].map(money)];
  return [{ role: "header", entries }, ...body];
}

/** A bank statement of two or three pages. */
export function statement(setting: Setting): Block[] {
  const { random, height, size, face } = setting;
  const look = random.pick(LOOKS);
  const wraps = random.chance(0.6);
  const runsOn = { repeatsHeader: random.chance(0.7), cutsRows: wraps && look.body !== "stripes" };
  const count = Math.round((random.between(1.3, 2.2) * height) / (size * (wraps ? 2.8 : 1.6)));
  const table = fitTable(draftStatement(setting, count, wraps), look, setting, { runsOn, stretched: true });
  const heights = rowHeights(table, face);
  const withoutEnds = sum(heights.slice(ROWS_WITH_RECEIPTS + 1, -ROWS_WITH_RECEIPTS));
  if (sum(heights) > 2.6 * height || withoutEnds < 1.2 * height) {
    throw new DoesNotFit("the statement does not take two or three pages");
  }
  return [prose(setting, random.int(1, 2)), table];
}
