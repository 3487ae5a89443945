/** The smallest real chat model: Hugging Face's SmolLM2-135M-Instruct (Apache 2.0), fetched once and made a GGUF file. */
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Tensor, writeGguf } from '../features/language-model/gguf.ts';

const SOURCE = 'https://huggingface.co/HuggingFaceTB/SmolLM2-135M-Instruct/resolve/main/';
const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
export const SMOL_LM = join(CACHE, 'termwright-models', 'SmolLM2-135M-Instruct.gguf');

const TENSOR_NAMES = {
  'model.embed_tokens': 'token_embd',
  'model.norm': 'output_norm',
  'model.layers': 'blk',
  post_attention_layernorm: 'ffn_norm',
  input_layernorm: 'attn_norm',
  'self_attn.q_proj': 'attn_q',
  'self_attn.k_proj': 'attn_k',
  'self_attn.v_proj': 'attn_v',
  'self_attn.o_proj': 'attn_output',
  'mlp.gate_proj': 'ffn_gate',
  'mlp.up_proj': 'ffn_up',
  'mlp.down_proj': 'ffn_down',
};

class Unavailable extends Error {}

async function fetched(name: string) {
  try {
    const response = await fetch(SOURCE + name, { signal: AbortSignal.timeout(120_000) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  } catch (error) {
    throw new Unavailable(`${SOURCE}${name} could not be fetched (${(error as Error).message})`);
  }
}

/** Rotary embeddings pair neighbouring rows in llama.cpp, and the two halves of a head in the published weights. */
function interleaved(data: Buffer, rows: number, headRows: number) {
  const width = data.length / rows;
  return Buffer.concat(
    Array.from({ length: rows }, (_, row) => {
      const inHead = row % headRows;
      const from = row - inHead + (inHead >> 1) + (inHead % 2) * (headRows / 2);
      return data.subarray(from * width, (from + 1) * width);
    }),
  );
}

function tensorsOf(safetensors: Buffer, headRows: number): Tensor[] {
  const start = 8 + Number(safetensors.readBigUInt64LE());
  const { __metadata__, ...index } = JSON.parse(safetensors.toString('utf8', 8, start));
  return Object.entries<{ shape: number[]; data_offsets: number[] }>(index).map(([published, where]) => {
    const { shape } = where;
    const name = Object.entries(TENSOR_NAMES).reduce(
      (each, [old, next]) => each.replace(old, next),
      published,
    );
    const data = safetensors.subarray(...where.data_offsets.map((offset) => start + offset));
    if (shape.length > 1)
      return {
        name,
        shape,
        type: 'BF16',
        data: /attn_[qk]/.test(name) ? interleaved(data, shape[0], headRows) : data,
      };
    const floats = Uint32Array.from({ length: shape[0] }, (_, place) => data.readUInt16LE(2 * place) << 16);
    return { name, shape, type: 'F32', data: new Uint8Array(floats.buffer) };
  });
}

async function convert() {
  const json = async (name: string) => JSON.parse(String(await fetched(name)));
  const config = await json('config.json');
  const { model, added_tokens: added } = await json('tokenizer.json');
  const tokens = Object.keys(model.vocab).sort((a, b) => model.vocab[a] - model.vocab[b]);
  const special = new Set(added.map(({ content }) => content));
  const headRows = config.hidden_size / config.num_attention_heads;
  mkdirSync(dirname(SMOL_LM), { recursive: true });
  writeGguf(
    `${SMOL_LM}.part`,
    {
      'general.architecture': 'llama',
      'llama.block_count': BigInt(config.num_hidden_layers),
      'llama.context_length': BigInt(config.max_position_embeddings),
      'llama.embedding_length': BigInt(config.hidden_size),
      'llama.feed_forward_length': BigInt(config.intermediate_size),
      'llama.attention.head_count': BigInt(config.num_attention_heads),
      'llama.attention.head_count_kv': BigInt(config.num_key_value_heads),
      'llama.attention.layer_norm_rms_epsilon': config.rms_norm_eps,
      'llama.rope.freq_base': config.rope_theta,
      'tokenizer.ggml.model': 'gpt2',
      'tokenizer.ggml.pre': 'smollm',
      'tokenizer.ggml.tokens': tokens,
      'tokenizer.ggml.token_type': tokens.map((token) => (special.has(token) ? 3n : 1n)),
      'tokenizer.ggml.merges': model.merges,
      'tokenizer.ggml.bos_token_id': BigInt(config.bos_token_id),
      'tokenizer.ggml.eos_token_id': BigInt(config.eos_token_id),
      'tokenizer.ggml.add_bos_token': false,
      'tokenizer.chat_template': (await json('tokenizer_config.json')).chat_template,
    },
    tensorsOf(await fetched('model.safetensors'), headRows),
  );
  renameSync(`${SMOL_LM}.part`, SMOL_LM);
}

/** Gives the reason where the model cannot be had. */
export async function getSmolLm(): Promise<string | undefined> {
  try {
    if (!existsSync(SMOL_LM)) await convert();
  } catch (error) {
    if (error instanceof Unavailable) return error.message;
    throw error;
  }
}
