import type { Span } from '../../src-main/engine/proposal.ts';

/** The part of a range that lies in an element, as offsets into the element's text. */
export function spanIn(element: Element, range: Range): Span {
  const lengthUpTo = (node: Node, offset: number): number => {
    const before = document.createRange();
    before.selectNodeContents(element);
    const place = before.comparePoint(node, offset);
    if (place === 0) before.setEnd(node, offset);
    return place < 0 ? 0 : before.toString().length;
  };
  return [
    lengthUpTo(range.startContainer, range.startOffset),
    lengthUpTo(range.endContainer, range.endOffset),
  ];
}
