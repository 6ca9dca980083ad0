// All messages of an input. Those of a HAR file are folded by request, under a summary by code.

import type { Problem } from "../../mod.ts";
import type { Message } from "../readers/message.ts";
import type { Findings } from "../report.ts";
import { type Count, countByCode, counted } from "../summary.ts";
import { button, element, fragment } from "./dom.ts";
import { badges, messageView } from "./message_view.ts";

/** A HAR file may have tens of thousands of entries. */
const CARDS_AT_A_TIME = 100;

/** The request and the response of one entry. */
interface Exchange {
  readonly messages: Message[];
  readonly problems: Problem[];
}

export function resultsView(findings: Findings): HTMLElement {
  const exchanges = exchangesOf(findings);
  if (exchanges.length) return archiveView(exchanges, findings);
  return listView(
    [...findings],
    ([message, problems]) => element("div", "card", messageView(message, problems)),
  );
}

function exchangesOf(findings: Findings): Exchange[] {
  const exchanges = new Map<number, Exchange>();
  for (const [message, problems] of findings) {
    if (message.entry === undefined) continue;
    const earlier = exchanges.get(message.entry);
    exchanges.set(message.entry, {
      messages: [...earlier?.messages ?? [], message],
      problems: [...earlier?.problems ?? [], ...problems],
    });
  }
  return [...exchanges.values()];
}

/** Each code of the summary is a button that shows only the entries which have it. */
function archiveView(exchanges: readonly Exchange[], findings: Findings): HTMLElement {
  const rows = countByCode(exchanges.flatMap(({ problems }) => problems));
  const buttons = rows.map((row) =>
    button(
      row.severity,
      () => show(chosen === row ? undefined : row),
      element("code", "", row.code),
      ` ${counted(row.count, row.severity)}`,
    )
  );
  const list = element("div", "");
  let chosen: Count | undefined;

  function show(row: Count | undefined): void {
    chosen = row;
    buttons.forEach((one, index) => one.setAttribute("aria-pressed", `${rows[index] === row}`));
    const isChosen = ({ code, severity }: Problem) =>
      code === row?.code && severity === row.severity;
    const shown = row ? exchanges.filter(({ problems }) => problems.some(isChosen)) : exchanges;
    list.replaceChildren(listView(shown, (one) => exchangeView(one, findings, shown.length === 1)));
  }

  show(undefined);
  const summary = element("div", "codes", ...buttons);
  summary.role = "group";
  summary.ariaLabel = "Problems by code; choose one to see only its requests";
  return element("div", "stack", rows.length > 0 && summary, list);
}

/** Its messages are made when it is first opened. */
function exchangeView(exchange: Exchange, findings: Findings, isOpen: boolean): HTMLElement {
  const [request, response] = exchange.messages;
  const summary = element(
    "summary",
    "",
    element("strong", "", `${response?.status ?? "–"}`),
    element("span", "title", request?.start ?? "Not read"),
    badges(exchange.problems),
  );
  const details = element("details", "card", summary);
  const fill = () =>
    details.append(...exchange.messages.map((one) => messageView(one, findings.get(one)!)));
  details.addEventListener("toggle", fill, { once: true });
  details.open = isOpen;
  return details;
}

/** The first cards, and a button for the next. */
function listView<Item>(items: readonly Item[], toCard: (item: Item) => HTMLElement): HTMLElement {
  // The focus must not be lost with the button, so it moves on to the first new card.
  const more = button("", () => showMore().focus());
  const list = element("div", "stack", more);
  let shown = 0;

  function showMore(): HTMLElement {
    const cards = items.slice(shown, shown + CARDS_AT_A_TIME).map(toCard);
    shown += cards.length;
    more.before(fragment(cards));
    more.textContent = `Show more (${items.length - shown} left)`;
    if (shown === items.length) more.remove();
    cards[0]!.tabIndex = -1;
    return cards[0]!;
  }

  showMore();
  return list;
}
