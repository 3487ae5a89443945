import { computed, type ComputedRef, type Ref, shallowRef } from 'vue';
import { acceptedSense } from '../../src-main/core/senses.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { variantOf } from '../wording/sources.ts';
import { accept, type Acceptance, copy, reject, takeBack } from './decisions.ts';
import { type Home, homesOf, needsAsking } from './homes.ts';
import type { Row } from './rows.ts';
import { acceptable, proposalOfSense } from './sense-draft.ts';
import { type Answer, useLookUp } from './store.ts';
import { useGrammar } from './use-grammar.ts';

/** What the dialog for editing and accepting starts from. */
export interface Draft {
  term: string;
  from: string;
  to: string;
  proposal?: Proposal;
  homes: Home[];
  assessing?: boolean;
  save: (acceptance: Acceptance) => Promise<void>;
}

function draftOf(answer: Answer, proposal?: Proposal): Draft {
  const { term, from, to, known, proposals } = answer;
  const homes = homesOf(proposals, known);
  return { term, from, to, proposal, homes, save: (acceptance) => accept(answer, acceptance) };
}

/** A full form's translation is judged against the full form. */
function draftOfSense(answer: Answer, sense: Sense): Draft {
  const { from, to } = answer;
  const term = sense.kind === 'abbreviation' ? sense.meaning : answer.term;
  const save: Draft['save'] = (acceptance) => accept(answer, { ...acceptance, sense: acceptable(sense) });
  return { term, from, to, proposal: proposalOfSense(sense), homes: [], save };
}

function senseOf({ senses, known }: Answer, row: Row): Sense | undefined {
  const entries = known.map(({ translations }) => translations.map(({ text }) => text));
  return (row.kind === 'proposal' && row.sense) || acceptedSense(senses, row.text, entries);
}

/** The first key of each works from the text box too, and so is the one shown on its button. */
const KEYS = {
  accept: { keys: ['Mod+Enter', 'A'], label: 'Accept' },
  edit: { keys: ['F2', 'E'], label: 'Edit and accept' },
  reject: { keys: ['Mod+D', 'R'], label: 'Reject, or take it back' },
  copy: { keys: ['Mod+Shift+C', 'C'], label: 'Copy' },
  open: { keys: ['Mod+G', 'G'], label: 'Go to the entry' },
};

export interface Action {
  name: keyof typeof KEYS;
  label: string;
  keys: string;
  run: () => unknown;
}

interface Actions {
  actions: ComputedRef<Action[]>;
  grammar: Ref<GrammarSuggestion>;
  draft: Ref<Draft | null>;
  /** Opens the dialog on the term, for a translation from elsewhere. */
  assess: () => Promise<void>;
  editSense: (sense: Sense) => void;
}

/** What can be done with the chosen row, as buttons and as keys. `onDecided` follows each change. */
export function useActions(onDecided: (name: Action['name']) => void): Actions {
  const lookUp = useLookUp();
  const navigation = useNavigation();
  const draft = shallowRef<Draft | null>(null);
  const proposed = (): Proposal | undefined =>
    lookUp.chosen?.kind === 'proposal' ? lookUp.chosen.proposal : undefined;
  const grammar = useGrammar(
    () => proposed()?.text,
    () => lookUp.answer?.to ?? '',
    proposed,
  );
  let deciding = false;

  const action = (name: Action['name'], label: string, run: Action['run']): Action => ({
    name,
    label,
    keys: KEYS[name].keys[0],
    run: () => lookUp.current && !deciding && run(),
  });

  async function decide(name: Action['name'], decision: Promise<void>, next?: Row): Promise<void> {
    deciding = true;
    try {
      await decision;
      lookUp.choose(next);
      onDecided(name);
      await lookUp.refresh();
    } finally {
      deciding = false;
    }
  }

  function proposalActions(answer: Answer, row: Row, proposal: Proposal): Action[] {
    const sense = senseOf(answer, row);
    const edit = (): unknown =>
      (draft.value =
        row.kind === 'proposal' && row.sense ? draftOfSense(answer, row.sense) : draftOf(answer, proposal));
    const ambiguous = !sense && needsAsking(draftOf(answer).homes, proposal.text);
    const next = lookUp.rows.slice(lookUp.rows.indexOf(row) + 1).find(({ kind }) => kind === 'proposal');
    return [
      action(
        'accept',
        row.kind === 'proposal' && row.tier === 'variant' ? 'Add this spelling' : 'Accept',
        () =>
          ambiguous
            ? edit()
            : decide(
                'accept',
                accept(answer, {
                  target: proposal.text,
                  proposal,
                  sense: sense && acceptable(sense),
                  ...grammar.value,
                }),
              ),
      ),
      action('edit', 'Edit', edit),
      action('reject', 'Reject', () => decide('reject', reject(answer, proposal), next)),
    ];
  }

  function actionsFor(answer: Answer, row: Row | undefined): Action[] {
    const own = (label: string): Action => action('edit', label, () => (draft.value = draftOf(answer)));
    if (!row || row.kind === 'more') return [own('Enter your own translation')];
    const copying = action('copy', 'Copy', () => copy(row.text));
    const open = (concept: number): Action =>
      action('open', 'Go to the entry', () => navigation.openConcept(concept));
    switch (row.kind) {
      case 'proposal': {
        const [decisions, variant] = [
          proposalActions(answer, row, row.proposal),
          !row.sense && variantOf(row.proposal),
        ];
        // The user's own entry needs no decision.
        return variant && !variant.reference
          ? [copying, open(variant.concept), ...decisions]
          : [...decisions, copying];
      }
      case 'known':
        return [copying, open(row.entry.concept), own('Add a translation')];
      case 'forbidden':
        return [...(row.entry ? [open(row.entry.concept)] : []), own('Enter your own')];
      case 'near':
        return [copying, ...(row.pair.reference ? [] : [open(row.pair.concept)]), own('Enter your own')];
      case 'rejected':
        return [
          action('reject', 'Take back', () => decide('reject', takeBack(answer, row.text))),
          own('Enter your own'),
        ];
    }
  }

  const actions = computed(() => (lookUp.answer ? actionsFor(lookUp.answer, lookUp.chosen) : []));

  async function assess(): Promise<void> {
    if (!lookUp.current) await lookUp.refresh();
    if (lookUp.answer && lookUp.current) draft.value = { ...draftOf(lookUp.answer), assessing: true };
  }

  function editSense(sense: Sense): void {
    if (lookUp.answer && lookUp.current) draft.value = draftOfSense(lookUp.answer, sense);
  }

  useShortcuts(
    'Look up',
    Object.entries(KEYS).map(([name, shortcut]) => ({
      ...shortcut,
      run: () => actions.value.find((other) => other.name === name)?.run(),
    })),
  );

  return { actions, grammar, draft, assess, editSense };
}
