import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { guardAgainstRepeats } from './frame/repeat-guard.ts';
import { dispatchShortcut } from './keyboard/shortcuts.ts';
import { useToasts } from './stores/toasts.ts';
import './styles/index.css';

const app = createApp(App).use(createPinia());

// Whatever fails in an event handler or a watcher is told to the user, so that no action fails silently.
app.config.errorHandler = (error) => {
  useToasts().fail(error);
  // Anything but a Problem is a fault in the page itself.
  if (!(error instanceof Error && ['Problem', 'AbortError'].includes(error.name))) reportError(error);
};

guardAgainstRepeats();
addEventListener('keydown', dispatchShortcut);
app.mount('#app');
