/** A GGUF file of 80 kB that llama.cpp really runs. Its weights are set so that it gives one reply to everything. */
import { join } from 'node:path';
import { type Tensor, writeGguf } from './gguf.ts';

export const STUB_REPLY = 'thrombose rénale';

const WIDTH = 32;
const BYTES = Array.from(
  { length: 256 },
  (_, byte) => `<0x${byte.toString(16).toUpperCase().padStart(2, '0')}>`,
);

function tensor(name: string, shape: number[], weight = (_row: number, _column: number) => 0): Tensor {
  const length = shape.reduce((product, size) => product * size);
  const weights = Float32Array.from({ length }, (_, at) => weight(Math.floor(at / WIDTH), at % WIDTH));
  return { name: `${name}.weight`, shape, type: 'F32', data: new Uint8Array(weights.buffer) };
}

export function writeStubModel(folder: string, { reply = STUB_REPLY, endless = false } = {}) {
  const tokens = ['<unk>', '<s>', '</s>', reply.replaceAll(' ', '▁'), ...BYTES];
  const [end, replyToken] = [2, 3];
  const path = join(folder, 'Stub.gguf');
  writeGguf(
    path,
    {
      'general.architecture': 'llama',
      'llama.block_count': 1n,
      'llama.context_length': 2048n,
      'llama.embedding_length': BigInt(WIDTH),
      'llama.feed_forward_length': BigInt(WIDTH),
      'llama.attention.head_count': 1n,
      'llama.attention.layer_norm_rms_epsilon': 1e-5,
      'tokenizer.ggml.model': 'llama',
      'tokenizer.ggml.tokens': tokens,
      'tokenizer.ggml.token_type': [2n, 3n, 3n, 1n, ...BYTES.map(() => 6n)],
      'tokenizer.chat_template':
        '{% for each in messages %}{{ each.role }}: {{ each.content }}</s>{% endfor %}',
    },
    [
      // Column 1 stands for the reply and leads to the end. Column 0 stands for all else and leads to the reply.
      tensor(
        'token_embd',
        [tokens.length, WIDTH],
        (token, column) => +(column === +(token === replyToken && !endless)),
      ),
      tensor('output', [tokens.length, WIDTH], (token, column) => +(token === [replyToken, end][column])),
      ...['output_norm', 'blk.0.attn_norm', 'blk.0.ffn_norm'].map((name) => tensor(name, [WIDTH], () => 1)),
      ...['attn_q', 'attn_k', 'attn_v', 'attn_output', 'ffn_gate', 'ffn_up', 'ffn_down'].map((name) =>
        tensor(`blk.0.${name}`, [WIDTH, WIDTH]),
      ),
    ],
  );
  return path;
}
