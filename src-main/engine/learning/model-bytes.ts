/**
 * Writes a model as a header, its typed arrays, and JSON for the rest. V8's own serialiser would be shorter, but
 * Electron and Node run different versions of it, and the older cannot read the newer.
 */
import { crc32 } from 'node:zlib';
import { ChoiceModel } from '../text/choice-model.ts';
import { Ngrams, type NgramData } from '../text/ngrams.ts';
import { PairIndex } from '../text/pair-index.ts';
import { Vocabulary } from '../text/vocabulary.ts';

/** The checksum of all that follows it, the version, and where the JSON starts. */
const HEADER_BYTES = 12;
/** Arrays start at multiples of this, so that they can be read in place. */
const ALIGNMENT = 4;
const ARRAYS = { Int8Array, Int32Array, Float32Array };

/** In JSON, a value of one of our classes is an object with its kind under `$`. */
interface Tagged {
  $: string;
  value: unknown;
}

/** The bytes in order. The typed arrays among them are the model's own, so that writing a model takes no copy of it. */
export function packInParts(model: object, version: number): Uint8Array[] {
  const header = new Uint8Array(HEADER_BYTES);
  const parts: Uint8Array[] = [header];
  let offset = HEADER_BYTES;
  const tag = (_key: string, value: unknown): unknown => {
    if (typeof value !== 'object' || Array.isArray(value)) return value;
    if (value instanceof Map) return { $: 'Map', value: [...value] };
    if (value instanceof Set) return { $: 'Set', value: [...value] };
    if (value instanceof Vocabulary) return { $: 'Vocabulary', value: value.words };
    if (value instanceof Ngrams) return { $: 'Ngrams', value: value.data };
    if (value instanceof ChoiceModel) return { $: 'ChoiceModel', value: value.weights };
    if (value instanceof PairIndex)
      return {
        $: 'PairIndex',
        value: [value.firsts.subarray(0, value.size), value.seconds.subarray(0, value.size)],
      };
    if (!ArrayBuffer.isView(value)) return value;
    const start = offset;
    const padding = new Uint8Array(-value.byteLength & (ALIGNMENT - 1));
    parts.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), padding);
    offset += value.byteLength + padding.length;
    return { $: value.constructor.name, value: [start, (value as Int32Array).length] };
  };
  parts.push(new TextEncoder().encode(JSON.stringify(model, tag)));

  const fields = new DataView(header.buffer);
  fields.setUint32(4, version);
  fields.setUint32(8, offset);
  const filled = parts.filter(({ length }) => length > 0);
  fields.setUint32(
    0,
    filled.slice(1).reduce((sum, part) => crc32(part, sum), crc32(header.subarray(4))),
  );
  return filled;
}

/** In a `SharedArrayBuffer`, threads can read the same bytes. */
export function pack(
  model: object,
  version: number,
  Memory: ArrayBufferConstructor | SharedArrayBufferConstructor = ArrayBuffer,
): Uint8Array {
  const parts = packInParts(model, version);
  const bytes = new Uint8Array(new Memory(parts.reduce((sum, { length }) => sum + length, 0)));
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return bytes;
}

function revive({ $: kind, value }: Tagged, bytes: Uint8Array): unknown {
  switch (kind) {
    case 'Map':
      return new Map(value as [unknown, unknown][]);
    case 'Set':
      return new Set(value as unknown[]);
    case 'Vocabulary':
      return new Vocabulary(value as string[]);
    case 'Ngrams':
      return new Ngrams(value as NgramData);
    case 'ChoiceModel':
      return new ChoiceModel(value as Float32Array);
    case 'PairIndex':
      return PairIndex.of(...(value as [Int32Array, Int32Array]));
    default: {
      const [start, length] = value as [number, number];
      return new ARRAYS[kind as keyof typeof ARRAYS](
        bytes.buffer as ArrayBuffer,
        bytes.byteOffset + start,
        length,
      );
    }
  }
}

/** In place, since a reviver in `JSON.parse` is several times slower. */
function reviveAll(value: unknown, bytes: Uint8Array): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++)
      if (typeof value[at] === 'object') value[at] = reviveAll(value[at], bytes);
    return value;
  }
  const fields = value as Record<string, unknown>;
  for (const key in fields) fields[key] = reviveAll(fields[key], bytes);
  return '$' in value ? revive(value as Tagged, bytes) : value;
}

/** Undefined where the bytes are cut short, damaged or of another version. The model keeps them as its own. */
export function unpack(bytes: Uint8Array, version: number): unknown {
  if (bytes.length < HEADER_BYTES) return undefined;
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  if (header.getUint32(4) !== version || header.getUint32(0) !== crc32(bytes.subarray(4))) return undefined;
  const json = new TextDecoder().decode(bytes.subarray(header.getUint32(8)));
  return reviveAll(JSON.parse(json), bytes.byteOffset % ALIGNMENT === 0 ? bytes : new Uint8Array(bytes));
}
