import { ref } from 'vue';

/** The ids of the open modal dialogs, topmost last. */
export const openDialogs = ref<string[]>([]);
