<script setup lang="ts">
import type { InflectionEvidence } from '../../src-main/engine/proposal.ts';
import TermText from '../components/TermText.vue';
import { featureNames } from '../wording/features.ts';
import PairLink from './PairLink.vue';

defineProps<{ inflection: InflectionEvidence; from: string; to: string }>();
</script>

<template>
  <div>
    <p>
      <strong><TermText :text="inflection.form" :lang="from" /></strong> looks like a form of
      <strong><TermText :text="inflection.lemma" :lang="from" /></strong>
      <template v-if="inflection.features"> ({{ featureNames(inflection.features) }})</template>
      <template v-if="inflection.like">
        <span>, as </span><TermText :text="inflection.like[1]" :lang="from" /> is of
        <TermText :text="inflection.like[0]" :lang="from" />
      </template>
      <span>. The translation is that of the base form: inflect it to suit your sentence.</span>
    </p>
    <PairLink :pair="inflection.entry" :from="from" :to="to" class="link" />
  </div>
</template>
