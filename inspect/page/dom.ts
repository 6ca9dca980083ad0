// Elements are made here, and only of text nodes: nothing on the page is ever parsed as HTML.

import { printable } from "../printable.ts";

/** What goes into an element. What is falsy is left out. */
export type Child = Node | string | false | undefined;

/** A new element, in whose text each control character is made visible. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  for (const child of children) {
    if (child) made.append(typeof child === "string" ? printable(child) : child);
  }
  return made;
}

/** Nodes as one child, as there may be more of them than a call can have arguments. */
export function fragment(nodes: Iterable<Node>): DocumentFragment {
  const made = document.createDocumentFragment();
  for (const node of nodes) made.append(node);
  return made;
}

export function button(className: string, onClick: () => void, ...label: Child[]): HTMLElement {
  const made = element("button", className, ...label);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}
