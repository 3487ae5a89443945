/** Text to translate that stands inside a tag's code, as a picture's description or a footnote does. */
import { isCode } from './inline.ts';
import { descendants, elementsOf, type XmlElement } from './records.ts';

export const IN_A_TAG = 'text inside a tag';

/** Those of the source and of the target side by side. A translation may move its tags, so their ids pair them. */
export function pairedSubflows(
  source?: XmlElement,
  target?: XmlElement,
): [XmlElement, XmlElement | undefined][] {
  const [sources, targets] = [subflowsOf(source), subflowsOf(target)];
  return sources.map((sub) => {
    const ids = targets.map(tagIdOf);
    const twin = ids.indexOf(tagIdOf(sub));
    const stray = ids.findIndex((id) => !sources.some((other) => tagIdOf(other) === id));
    return [sub, twin < 0 && stray < 0 ? undefined : targets.splice(twin < 0 ? stray : twin, 1)[0]];
  });
}

function subflowsOf(element?: XmlElement): XmlElement[] {
  if (!element) return [];
  return elementsOf(element).flatMap((child) =>
    isCode(child) ? descendants(child, 'sub').flatMap((sub) => [sub, ...subflowsOf(sub)]) : subflowsOf(child),
  );
}

function tagIdOf({ parent }: XmlElement): string | undefined {
  return parent?.attributes.id ?? parent?.attributes.x;
}
