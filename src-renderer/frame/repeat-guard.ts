/**
 * What a click or a key does often moves the next item into its place, or closes what was in front. So the second half
 * of a double click and the repeats of a held key would act on something unseen. They are stopped here, for the whole
 * page, before any component hears of them.
 */
const CONTROL = 'button, a, [role=link], [role=menuitem]';
/** Set on a control that only steps through something, and so may be clicked as fast as one likes. */
const STEPPER = '[data-stepper]';
/** These move the cursor, and Space ticks on its way. */
const STEPPING_KEYS = /^(Arrow|Page|Tab$| $)/;

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function within({ target }: Event, selector: string): Element | null {
  return target instanceof Element ? target.closest(selector) : null;
}

/** The system counts the clicks, so the user's own speed of double clicking holds. A key's click counts 0. */
function guardClicks(): void {
  let first: Element | null = null;
  function guard(event: MouseEvent): void {
    const control = within(event, CONTROL);
    if (event.detail === 1) first = control;
    const steps = control === first && control?.matches(STEPPER);
    if (event.detail > 1 && (first ?? control) && !steps) stop(event);
  }
  // The press too, which would take the focus from where the first click put it.
  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, guard, true);
}

/** A key that the page took is a command. One that it left alone is typing, and repeats as usual. */
function guardKeys(): void {
  let first: KeyboardEvent | undefined;
  function guard(event: KeyboardEvent): void {
    if (!event.repeat) first = event;
    else if (event.key === 'Enter' || (first?.defaultPrevented && !STEPPING_KEYS.test(event.key)))
      stop(event);
  }
  addEventListener('keydown', guard, true);
}

export function guardAgainstRepeats(): void {
  guardClicks();
  guardKeys();
}
