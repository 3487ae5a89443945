<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed } from 'vue';
import type { ReferenceSummary } from '../../src-main/core/library.ts';
import AppButton from '../components/AppButton.vue';
import { counted, languageName } from '../wording/format.ts';
import { listed } from '../wording/sources.ts';

const { reference } = defineProps<{ reference: ReferenceSummary; first: boolean; last: boolean }>();
defineEmits<{ switch: [enabled: boolean]; move: [by: number]; remove: []; erase: []; fetch: [] }>();

const about = computed(() => {
  const { origin, credit, licence } = reference;
  if (licence !== 'Your own') return credit.includes(licence) ? `${credit}.` : `${credit}. ${licence}.`;
  return origin === 'file' ? 'A file of yours, as it was when you added it.' : 'Another of your term bases.';
});
const lacked = computed(() =>
  listed(reference.lacking.map((languages) => languages.map(languageName).join('–'))),
);
</script>

<template>
  <li :class="{ off: !reference.enabled }">
    <div class="about">
      <label class="choice">
        <input
          type="checkbox"
          :checked="reference.enabled"
          @click.prevent="$emit('switch', !reference.enabled)"
        />
        <strong class="truncate" dir="auto">{{ reference.name }}</strong>
        <span v-if="reference.kind === 'dictionary'" class="badge">General dictionary</span>
        <span v-else-if="reference.kind === 'memory'" class="badge">Memory</span>
        <span v-if="!reference.enabled" class="badge">Off</span>
      </label>
      <p class="muted small">
        {{
          reference.kind === 'memory'
            ? counted(reference.entries, 'segment')
            : counted(reference.entries, 'entry', 'entries')
        }}
        in {{ listed(reference.languages.map(languageName)) }}.
        {{ about }}
      </p>
      <p v-if="reference.caution" class="small caution">{{ reference.caution }}</p>
      <p v-if="reference.missing" class="small caution">
        <strong>{{ reference.damaged ? 'Damaged' : 'Missing' }} on this computer</strong> ({{ lacked }}).
        <button v-if="reference.origin === 'published'" type="button" class="link" @click="$emit('fetch')">
          Download it again
        </button>
        <template v-else>Add its file again.</template>
      </p>
    </div>
    <AppButton
      variant="quiet"
      small
      :aria-label="`Move ${reference.name} up`"
      :aria-disabled="first"
      @click="first || $emit('move', -1)"
      ><ArrowUp
    /></AppButton>
    <AppButton
      variant="quiet"
      small
      :aria-label="`Move ${reference.name} down`"
      :aria-disabled="last"
      @click="last || $emit('move', 1)"
      ><ArrowDown
    /></AppButton>
    <AppButton variant="quiet" small :aria-label="`Remove ${reference.name}`" @click="$emit('remove')"
      >Remove</AppButton
    >
    <AppButton variant="quiet" small :aria-label="`Erase ${reference.name}`" @click="$emit('erase')"
      >Erase…</AppButton
    >
  </li>
</template>

<style scoped>
li {
  display: flex;
  align-items: start;
  padding-block: 0.2rem 0.35rem;
  border-bottom: 1px solid var(--line);
}

.about {
  flex: 1;
  min-width: 0;
}

.choice {
  max-width: 100%;
}

.choice input {
  width: 0.9rem;
}

p {
  padding-inline-start: 1.3rem;
}

.off strong {
  color: var(--ink-muted);
}

.caution {
  color: var(--caution);
}

[aria-disabled='true'] {
  opacity: 0.35;
  cursor: default;
}
</style>
