import type { InjectionKey } from 'vue';

/** Provided as false where following a link would lose what the user is typing. */
export const LINKS_OPEN: InjectionKey<boolean> = Symbol('whether entries are links');
