<script setup lang="ts">
import type { ClientAnswer, Verdict } from '../../src-main/core/answers.ts';
import TermText from '../components/TermText.vue';

const answer = defineModel<ClientAnswer>({ required: true });

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
</script>

<template>
  <tr>
    <td>
      <strong><TermText :text="answer.term" :lang="answer.from" /></strong>
      <p v-if="answer.suggestion" class="serif muted">
        <TermText :text="answer.suggestion" :lang="answer.to" />
      </p>
    </td>
    <td>
      <TermText class="written" :text="answer.text" lang="" />
      <p v-if="answer.remark" class="small">Also: <TermText :text="answer.remark" lang="" /></p>
      <p v-if="answer.doubt" class="notice caution small">{{ answer.doubt }}</p>
    </td>
    <td>
      <select
        :value="answer.verdict"
        :aria-label="`What to do about ${answer.term}`"
        @change="answer = { ...answer, verdict: valueOf($event) as Verdict }"
      >
        <option value="unclear">Leave it open</option>
        <option v-if="answer.suggestion" value="approved">Confirm the suggestion</option>
        <option value="wording">Use this wording</option>
        <option value="keep">Do not translate</option>
      </select>
      <input
        v-if="answer.verdict === 'wording'"
        class="serif"
        :value="answer.wording"
        :lang="answer.to"
        :aria-label="`Wording for ${answer.term}`"
        dir="auto"
        spellcheck="false"
        @input="answer = { ...answer, wording: valueOf($event) }"
      />
    </td>
  </tr>
</template>

<style scoped>
.written {
  white-space: pre-line;
}

select,
input {
  width: 100%;
}

input,
.notice {
  margin-top: var(--space-1);
}
</style>
