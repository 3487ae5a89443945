/** Trados and XLIFF 2 keep the code that an inline tag stands for apart from the tag. */
import { descendants, elementsOf, textOf, type XmlElement } from './records.ts';

export interface TagCode {
  code: string;
  font?: string;
}

/** Trados's formats and tags, in the header of a file, and XLIFF 2's data, at the top of a unit. */
export const CODE_RECORDS = ['fmt-def', 'tag', 'data'];

export class TagCodes {
  readonly #formats = new Map<string | undefined, Map<string | undefined, string>>();
  readonly #tags = new Map<string | undefined, TagCode>();
  readonly #data = new Map<string | undefined, TagCode>();

  /** Ids recur in the next file or unit, whose definitions come before its text and replace these. */
  add(record: XmlElement): void {
    const { name, attributes, parent } = record;
    if (name === 'data' && parent?.name === 'originalData')
      this.#data.set(attributes.id, { code: textOf(record) });
    else if (name === 'fmt-def') {
      const values = descendants(record, 'value').map(
        (value) => [value.attributes.key, textOf(value)] as const,
      );
      this.#formats.set(attributes.id, new Map(values));
    } else if (parent?.name === 'tag-defs') {
      const parts = elementsOf(record);
      const format = this.#formats.get(parts.find((part) => part.name === 'fmt')?.attributes.id);
      const opening = parts.find((part) => part.name === 'bpt' || part.name === 'ph');
      const code = (opening ? textOf(opening) : '') + (format?.get('TextPosition') ?? '');
      this.#tags.set(attributes.id, { code, font: format?.get('FontName') });
    }
  }

  of({ name, attributes }: XmlElement): TagCode | undefined {
    const reference = attributes.dataRef ?? attributes.dataRefStart;
    if (reference !== undefined) return this.#data.get(reference);
    return ['g', 'x', 'bx'].includes(name) ? this.#tags.get(attributes.id) : undefined;
  }
}
