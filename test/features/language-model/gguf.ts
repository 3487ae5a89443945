/** Writes a GGUF file (version 3) of the Llama architecture, as llama.cpp's `gguf.h` describes the format. */
import { writeFileSync } from 'node:fs';

const ALIGNMENT = 32;
const TENSOR_TYPES = { F32: 0, BF16: 30 };

export interface Tensor {
  name: string;
  /** Rows first, as in PyTorch. */
  shape: number[];
  type: keyof typeof TENSOR_TYPES;
  data: Uint8Array;
}

/** A bigint is written as a whole number, and a number as a float. */
type Scalar = string | bigint | number | boolean;

const u32 = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
const u64 = (value: number) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);
const text = (value: string) => Buffer.concat([u64(Buffer.byteLength(value)), Buffer.from(value)]);
const padding = (length: number) => Buffer.alloc(-length & (ALIGNMENT - 1));

function typed(value: Scalar, inList = false): [number, Buffer] {
  if (typeof value === 'string') return [8, text(value)];
  if (typeof value === 'boolean') return [7, Buffer.of(Number(value))];
  if (typeof value === 'bigint') return [inList ? 5 : 4, u32(Number(value))];
  return [6, Buffer.from(Float32Array.of(value).buffer)];
}

function field(key: string, value: Scalar | Scalar[]) {
  if (!Array.isArray(value)) return [text(key), u32(typed(value)[0]), typed(value)[1]];
  const items = value.map((item) => typed(item, true));
  return [text(key), u32(9), u32(items[0][0]), u64(items.length), ...items.map(([, bytes]) => bytes)];
}

export function writeGguf(path: string, metadata: Record<string, Scalar | Scalar[]>, tensors: Tensor[]) {
  let offset = 0;
  const header = Buffer.concat([
    Buffer.from('GGUF'),
    u32(3),
    u64(tensors.length),
    u64(Object.keys(metadata).length),
    ...Object.entries(metadata).flatMap(([key, value]) => field(key, value)),
    ...tensors.flatMap(({ name, shape, type, data }) => {
      const start = offset;
      offset += data.length + padding(data.length).length;
      return [
        text(name),
        u32(shape.length),
        ...shape.toReversed().map(u64),
        u32(TENSOR_TYPES[type]),
        u64(start),
      ];
    }),
  ]);
  const parts = [header, ...tensors.map(({ data }) => data)];
  writeFileSync(path, Buffer.concat(parts.flatMap((part) => [part, padding(part.length)])));
}
