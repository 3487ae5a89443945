<script setup lang="ts">
import type { InflectionEvidence } from '../../src-main/engine/proposal.ts';
import TermText from '../components/TermText.vue';
import { featureNames } from '../wording/features.ts';
import PairLink from './PairLink.vue';

/** `base` says that the translation on show is the entry's own, and was not inflected. */
defineProps<{ inflection: InflectionEvidence; from: string; to: string; base?: boolean }>();
</script>

<template>
  <div>
    <p>
      <strong><TermText :text="inflection.form" :lang="from" /></strong> looks like a form of
      <strong><TermText :text="inflection.lemma" :lang="from" /></strong>
      <template v-if="inflection.features"> ({{ featureNames(inflection.features) }})</template>
      <template v-if="inflection.like && inflection.like[0] !== inflection.lemma">
        <span>, as </span><TermText :text="inflection.like[1]" :lang="from" /> is of
        <TermText :text="inflection.like[0]" :lang="from" />
      </template>
      <span v-if="base">. The translation is that of the base form: inflect it to suit your sentence.</span>
      <span v-else>. The proposal follows this entry: check its endings against your sentence.</span>
    </p>
    <PairLink :pair="inflection.entry" :from="from" :to="to" class="link" />
  </div>
</template>
