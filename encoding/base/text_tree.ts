// Finds a text among others by the few characters in which they differ, wherever those are. A `Map`
// would hash every character of every fresh string, which takes longer than parsing a short one.

/** A text and its value, or a choice among the nodes below by four bits of one character. */
interface TreeNode {
  readonly key: string;
  readonly value: unknown;
  readonly at: number;
  readonly shift: number;
  /** `undefined` for a leaf. */
  readonly below: Nodes | undefined;
}

type Nodes = (TreeNode | undefined)[];

/** The root of a tree, which chooses by length. Emptying the array empties the tree. */
export type TextTree = Nodes;

const ROOT_WIDTH = 32;
const BRANCH_BITS = 4;
const BRANCH_WIDTH = 1 << BRANCH_BITS;

/** The character at a position, as a number in which 0 is left for the end of the text. */
function symbolAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) + 1 : 0;
}

function branchFor(text: string, { at, shift }: TreeNode): number {
  return symbolAt(text, at) >> shift & BRANCH_WIDTH - 1;
}

/** The leaf that holds a text, if there is one. */
export function findText(tree: TextTree, text: string): { readonly value: unknown } | undefined {
  if (tree.length === 0) return undefined;
  let node = tree[text.length % ROOT_WIDTH];
  while (node?.below) node = node.below[branchFor(text, node)];
  return node?.key === text ? node : undefined;
}

/** Adds a text that is not there yet. */
export function addText(tree: TextTree, key: string, value: unknown): void {
  while (tree.length < ROOT_WIDTH) tree.push(undefined);
  let nodes = tree;
  let place = key.length % ROOT_WIDTH;
  for (let node = nodes[place]; node?.below; node = nodes[place]) {
    nodes = node.below;
    place = branchFor(key, node);
  }
  const leaf: TreeNode = { key, value, at: 0, shift: 0, below: undefined };
  const other = nodes[place];
  nodes[place] = other && other.key !== key ? branchBetween(leaf, other) : leaf;
}

function branchBetween(first: TreeNode, second: TreeNode): TreeNode {
  let at = 0;
  while (symbolAt(first.key, at) === symbolAt(second.key, at)) at++;
  const difference = symbolAt(first.key, at) ^ symbolAt(second.key, at);
  let shift = 0;
  while ((difference >> shift) % BRANCH_WIDTH === 0) shift += BRANCH_BITS;

  const below: Nodes = new Array(BRANCH_WIDTH).fill(undefined);
  const branch: TreeNode = { key: "", value: undefined, at, shift, below };
  below[branchFor(first.key, branch)] = first;
  below[branchFor(second.key, branch)] = second;
  return branch;
}
