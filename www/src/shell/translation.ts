// Keeps the page correct while the browser translates it.
//
// A translator replaces, merges or rewrites text nodes. Preact goes on updating the nodes that it made, which are no
// longer shown. So this module notes each element that a translator has changed. When Preact next changes something
// inside that element, the module puts Preact's own nodes back, and the translator then translates the new text.
import { signal } from "@preact/signals";
import { options, type VNode } from "preact";

/**
 * Elements that must not be translated: code, key names and junction numbers. CodeMirror marks the map input itself.
 */
const NOT_PROSE = "pre, code, kbd, textarea, .junction-disc";

/**
 * A virtual node with Preact's internal fields: `__e` is its DOM node and `__k` its children. Preact's own add-ons,
 * such as signals, rely on these names too.
 */
type Rendered = VNode & { __e: Node | null; __k: (Rendered | null)[] | null };
/** A node that Preact made, with its text if it is a text node. */
type OwnNode = { node: Node; text?: string };

/** The component that Preact uses to show a signal. It updates its text node directly, without rendering again. */
const SIGNAL_COMPONENT = (signal("") as unknown as VNode).type;

const virtualNodes = new WeakMap<Node, Rendered>();
/** For each element that a translator has changed, what Preact had put inside it at that time. */
const translated = new Map<Node, OwnNode[]>();

function nodesUnder(parent: Rendered | undefined): OwnNode[] {
  return (parent?.__k ?? []).flatMap((child): OwnNode[] => {
    const node = child?.__e;
    if (typeof child?.type === "function") return nodesUnder(child);
    if (!node) return [];
    if (!(node instanceof Text)) return [{ node }];
    return [{ node, text: parent?.type === SIGNAL_COMPONENT ? node.data : String(child.props) }];
  });
}

const ownChildren = (element: Node): OwnNode[] => nodesUnder(virtualNodes.get(element));

/**
 * Returns all of Preact's nodes inside `element`. A sentence is translated as a whole, so a change in any nested
 * element makes its translation out of date.
 */
const ownDescendants = (element: Node): OwnNode[] =>
  ownChildren(element).flatMap((child) => [child, ...ownDescendants(child.node)]);

const areSame = (these: OwnNode[], those: OwnNode[]): boolean =>
  these.length === those.length &&
  these.every(({ node, text }, index) => node === those[index]?.node && text === those[index].text);

function isChangedByTranslator(element: Node): boolean {
  const own = ownChildren(element);
  // An element that Preact leaves empty, such as the editor's, is filled by other code.
  if (own.length === 0) return false;
  const shown = [...element.childNodes].map((node) => ({ node, text: node.nodeValue ?? undefined }));
  return !areSame(own, shown);
}

/**
 * Puts Preact's own nodes back into `element`. Nodes that are already in place are not moved, so they keep the focus.
 */
function restore(element: Node): void {
  translated.delete(element);
  const own = ownChildren(element);
  const ownNodes = new Set(own.map(({ node }) => node));
  for (const shown of [...element.childNodes]) if (!ownNodes.has(shown)) shown.remove();
  let next = element.firstChild;
  for (const { node, text } of own) {
    if (node === next) next = next.nextSibling;
    else element.insertBefore(node, next);
    if (text !== undefined && node.nodeValue !== text) node.nodeValue = text;
    if (translated.has(node) || ownChildren(node).length > 0) restore(node);
  }
}

function restoreOutdated(): void {
  for (const [element, before] of translated) {
    if (!element.isConnected) translated.delete(element);
    else if (!areSame(before, ownDescendants(element))) restore(element);
  }
}

function onMutations(records: MutationRecord[], observer: MutationObserver): void {
  restoreOutdated();
  const elements = new Set(
    records.map(({ target }) => (target instanceof Text ? target.parentNode : target)),
  );
  for (const element of elements) {
    if (!element || translated.has(element) || !isChangedByTranslator(element)) continue;
    const own = ownDescendants(element);
    translated.set(element, own);
    // A signal may update one of these text nodes while it is outside the document, so observe each node directly.
    for (const { node } of own) if (node instanceof Text) observer.observe(node, { characterData: true });
  }
}

/** Starts watching for translated text. Call this before the first render. */
export function supportTranslation(): void {
  const earlierHook = options.diffed;
  let isCheckQueued = false;
  options.diffed = (virtualNode) => {
    earlierHook?.(virtualNode);
    const node = (virtualNode as Rendered).__e;
    if (typeof virtualNode.type === "string" && node instanceof Element) {
      if (!virtualNodes.has(node) && node.matches(NOT_PROSE)) node.setAttribute("translate", "no");
      virtualNodes.set(node, virtualNode as Rendered);
    }
    // Removing a node that is already outside the document causes no mutation, so each render is checked too.
    if (translated.size === 0 || isCheckQueued) return;
    isCheckQueued = true;
    queueMicrotask(() => {
      isCheckQueued = false;
      restoreOutdated();
    });
  };
  new MutationObserver(onMutations).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
  });
}
