<script setup lang="ts">
import { Check, ChevronDown } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { RecentTermBase } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { keyCaption } from '../keyboard/keys.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { type DialogName, useNavigation } from '../stores/navigation.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt } from '../stores/toasts.ts';
import { openSample, openTermBase, startNewTermBase, switchTermBase } from './switching.ts';

interface Item {
  label: string;
  run: () => unknown;
  keys?: string;
  path?: string;
  current?: boolean;
}

const navigation = useNavigation();
const termBase = useTermBase();
const trigger = useTemplateRef('trigger');
const recent = shallowRef<RecentTermBase[]>([]);
const dialog = (name: DialogName) => (): void => navigation.openDialog(name);

function itemFor({ id, name, path, missing }: RecentTermBase): Item {
  return missing
    ? { label: `Unlist ${name} (file not found)`, path, run: () => bridge.call('forgetTermBase', { id }) }
    : { label: name, path, current: id === termBase.info.id, run: () => switchTermBase(id) };
}

const groups = computed<Item[][]>(() => [
  [
    ...recent.value.map(itemFor),
    { label: 'Sample (model-written)', current: termBase.info.sample, run: openSample },
  ],
  [
    { label: 'New term base…', keys: 'Mod+N', run: startNewTermBase },
    { label: 'Open a term base…', keys: 'Mod+O', run: openTermBase },
  ],
  [
    { label: 'Import a glossary…', keys: 'Mod+I', run: dialog('import') },
    { label: 'Read the client’s answers…', run: dialog('import-answers') },
    { label: 'Import a translation memory…', run: dialog('import-memory') },
    { label: 'Import an inflection table…', run: dialog('import-inflections') },
    { label: 'Get a public term base…', run: dialog('public-term-base') },
  ],
  [
    { label: 'References…', run: dialog('references') },
    { label: 'Export…', keys: 'Mod+E', run: dialog('export') },
    { label: 'Backups…', run: dialog('backups') },
  ],
  [
    { label: 'Erase history…', run: dialog('erase-history') },
    { label: 'Forget this term base…', run: dialog('forget') },
  ],
]);

const open = shallowRef(false);
async function setOpen(wanted: boolean): Promise<void> {
  // Listed first, so that the items do not shift under the keyboard.
  if (wanted) recent.value = (await attempt(() => bridge.call('recentTermBases', {}))) ?? [];
  open.value = wanted;
}

/** An item runs once its menu has gone, or the menu would take the focus back from what the item opens. */
let chosen: Item | null = null;
function runChosen(event: Event): void {
  if (!chosen) return;
  event.preventDefault();
  (trigger.value?.$el as HTMLElement).focus();
  if (!chosen.current) void attempt(chosen.run);
  chosen = null;
}

useShortcuts('Everywhere', [{ keys: 'Mod+B', label: 'Switch term base', run: () => setOpen(true) }]);
</script>

<template>
  <DropdownMenuRoot :open="open" :modal="false" @update:open="setOpen">
    <DropdownMenuTrigger ref="trigger" class="trigger" :title="termBase.info.path">
      <span class="visually-hidden">Term base menu: </span>
      <bdi class="truncate serif">{{ termBase.info.name }}</bdi>
      <ChevronDown />
    </DropdownMenuTrigger>
    <DropdownMenuContent as-child align="start" :side-offset="4" loop @close-auto-focus="runChosen">
      <div class="menu">
        <template v-for="(items, index) in groups" :key="index">
          <DropdownMenuSeparator v-if="index > 0" class="separator" />
          <DropdownMenuItem
            v-for="item in items"
            :key="item.path ?? item.label"
            class="item"
            :title="item.path"
            :aria-current="item.current"
            @select="chosen = item"
          >
            <Check v-if="item.current" />
            <bdi class="truncate">{{ item.label }}</bdi>
            <span v-if="item.keys" class="push muted small" aria-hidden="true">{{
              keyCaption(item.keys)
            }}</span>
          </DropdownMenuItem>
        </template>
      </div>
    </DropdownMenuContent>
  </DropdownMenuRoot>
</template>

<style scoped>
.trigger {
  position: relative;
  display: flex;
  align-items: center;
  gap: var(--space-1);
  max-width: clamp(9.5rem, 50vw - 21rem, 20rem);
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  font-weight: 600;
}

.trigger:is(:hover, [aria-expanded='true']) {
  background: var(--surface-hover);
}

.menu {
  z-index: 20;
  width: 20rem;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: var(--space-1);
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
}

.item {
  position: relative;
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 0.2rem var(--space-2) 0.2rem 1.7rem;
  border-radius: 3px;
  cursor: default;
}

.item[data-highlighted] {
  background: var(--accent-tint);
  box-shadow: inset 3px 0 var(--accent);
}

.item svg {
  position: absolute;
  left: 0.45rem;
}

.separator {
  margin: var(--space-1) 0;
  border-top: 1px solid var(--line);
}
</style>
