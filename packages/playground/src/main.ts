import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { decode, SpecdomError } from '@specdom/ast';
import { byId, make } from './dom.js';
import { offsetIn, stateFor } from './editor.js';
import { startEngine } from './engine/client.js';
import type { Change, View } from './engine/engine.js';
import { samples } from './samples.js';
import { TextStore } from './storage.js';
import { setUpTabs } from './tabs.js';
import { TreeView } from './tree-view.js';

const SEVERITIES = ['error', 'warning', 'info'] as const;
const LISTED_PROBLEMS = 100;
const FIRST_SAMPLE = 'bike-share.yaml';
const TREE_HINT = 'Choose a row to select its text, or move the cursor to find its element.';

const engine = startEngine();
const editor = new EditorView({ parent: byId('editor') });
const output = new EditorView({ parent: byId('output') });
const tree = new TreeView(byId('tree'), engine, ({ from, to }) => select(from, to));
const chooser = byId<HTMLSelectElement>('documents');
/**
 * The editor's state for each document, by name, so that one keeps its edits while another is
 * shown.
 */
const states = new Map<string, EditorState>();
const store = new TextStore(() => (byId('unkept').hidden = false));

let shown = '';
let view = 'tree';
/**
 * Counts the rounds of requests to the worker, so that a late answer is
 * ignored.
 */
let round = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function select(from: number, to: number): void {
  const [start, end] = [from, to].map((offset) => Math.min(offset, editor.state.doc.length));
  editor.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true });
}

function problemRow({
  from,
  to,
  severity,
  message,
}: {
  from: number;
  to: number;
  severity: string;
  message: string;
}): HTMLElement {
  const line = editor.state.doc.lineAt(from);
  const button = make(
    'button',
    { type: 'button' },
    make('span', { class: severity }, severity),
    make('span', { class: 'place' }, `${line.number}:${from - line.from + 1}`),
    message,
  );
  button.addEventListener('click', () => {
    select(from, to);
    editor.focus();
  });
  return make('li', {}, button);
}

async function check(): Promise<void> {
  const { doc } = editor.state;
  const { diagnostics, milliseconds, title = 'No specification' } = await engine.check();
  if (doc !== editor.state.doc) return;
  const problems = diagnostics.map(({ range, severity = 1, message }) => ({
    from: offsetIn(doc, range.start),
    to: offsetIn(doc, range.end),
    severity: SEVERITIES[severity - 1],
    message: message as string,
  }));
  editor.dispatch(setDiagnostics(editor.state, problems));
  byId('problems').replaceChildren(...problems.slice(0, LISTED_PROBLEMS).map(problemRow));
  byId('problems-title').textContent =
    `${problems.length || 'No'} problem${problems.length === 1 ? '' : 's'}`;
  byId('status').textContent =
    `${title} · ${doc.lines.toLocaleString('en')} lines · checked in ${Math.ceil(milliseconds)} ms`;
}

async function showView(): Promise<void> {
  const ownRound = ++round;
  [byId('tree').hidden, byId('output').hidden] = [view !== 'tree', view === 'tree'];
  byId('note').textContent = view === 'tree' ? TREE_HINT : 'Working…';
  if (view === 'tree') return tree.reveal(editor.state.selection.main.head);
  const { text, notes } = await engine.output(view as View);
  if (ownRound !== round) return;
  output.setState(stateFor(text, 'Output', EditorState.readOnly.of(true)));
  byId('note').textContent =
    notes.join('\n') ||
    (view === 'upgraded'
      ? 'What did not change has kept its text.'
      : `${output.state.doc.lines.toLocaleString('en')} lines`);
}

const refresh = () => Promise.all([check(), showView()]);

/** An untouched sample is not stored, so that a newer version of the page can replace its text. */
function isUntouchedSample(name: string, { doc }: EditorState): boolean {
  const sample = samples.get(name);
  return sample?.length === doc.length && sample === doc.toString();
}

function keep(name: string, state: EditorState): void {
  if (isUntouchedSample(name, state)) store.forget(name);
  else store.keep(name, state.doc);
}

function offerDiscard(): void {
  byId('discard').hidden = isUntouchedSample(shown, editor.state);
  byId('discard').textContent = samples.has(shown) ? 'Restore sample' : 'Close file';
}

function onUpdate({ docChanged, changes, transactions, state }: ViewUpdate): void {
  if (docChanged) {
    const edits: Change[] = [];
    changes.iterChanges((from, to, _, __, text) =>
      edits.unshift({ from, to, text: text.toString() }),
    );
    void engine.edit(edits);
    keep(shown, state);
    offerDiscard();
    clearTimeout(timer);
    // A larger text waits for a longer pause, so that the worker does not fall behind.
    timer = setTimeout(
      () => ((timer = undefined), void refresh()),
      Math.min(600, 100 + state.doc.length / 20_000),
    );
  } else if (
    view === 'tree' &&
    timer === undefined &&
    transactions.some((transaction) => transaction.isUserEvent('select'))
  ) {
    void tree.reveal(state.selection.main.head);
  }
}

async function complete({
  pos,
  state,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const items = explicit || state.doc.length < 2_000_000 ? await engine.completion(pos) : [];
  const edits = items.map(
    ({ textEdit }) =>
      textEdit as {
        range: Record<'start' | 'end', { line: number; character: number }>;
        newText: string;
      },
  );
  if (edits.length === 0) return null;
  const [from, to] = [edits[0].range.start, edits[0].range.end].map((position) =>
    offsetIn(state.doc, position),
  );
  const options = items.map(({ label, filterText = label, detail }, at) => ({
    label: filterText,
    displayLabel: label,
    detail,
    apply: edits[at].newText,
  }));
  return explicit || from < pos ? { from, to, options } : null;
}

function add(name: string, text: string): void {
  const state = stateFor(
    text,
    'Document',
    lintGutter(),
    autocompletion({ override: [complete], icons: false }),
    EditorView.updateListener.of(onUpdate),
  );
  if (!states.has(name)) chooser.append(new Option(name, name));
  if (name === shown) shown = '';
  states.set(name, state);
  // The editor has normalised the line ends, so the worker gets the editor's text: their offsets
  // must agree.
  void engine.add(name, state.doc.toString());
}

function show(name: string): void {
  if (shown !== '') states.set(shown, editor.state);
  chooser.value = shown = name;
  editor.setState(states.get(name)!);
  store.keepShown(name);
  offerDiscard();
  byId('status').textContent = 'Checking…';
  void engine.show(name);
  tree.reset();
  void refresh();
}

async function open(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      add(file.name, decode(new Uint8Array(await file.arrayBuffer())).text.replace(/^\uFEFF/, ''));
      keep(file.name, states.get(file.name)!);
    } catch (error) {
      byId('status').textContent =
        `${file.name}: ${error instanceof SpecdomError ? error.message : 'it cannot be read'}`;
      return;
    }
  }
  const isEntry = ({ name }: File) =>
    /^\W*(?:openapi|swagger|asyncapi|arazzo)\b/m.test(states.get(name)!.sliceDoc(0, 2000));
  if (files.length > 0) show((files.find(isEntry) ?? files[0]).name);
}

function discard(): void {
  const name = shown;
  if (samples.has(name)) {
    // The text is replaced by an edit, so that the user can undo it.
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: samples.get(name) },
    });
    editor.focus();
  } else if (confirm(`Close ${name}? What you changed in it here will be lost.`)) {
    chooser.remove(chooser.selectedIndex);
    void engine.remove(name);
    show(FIRST_SAMPLE);
    states.delete(name);
    store.forget(name);
  }
}

const kept = await store.load();
for (const [name, text] of new Map([...samples, ...kept.texts])) add(name, text);
show(kept.shown !== undefined && states.has(kept.shown) ? kept.shown : FIRST_SAMPLE);

byId('discard').addEventListener('click', discard);
const picker = byId<HTMLInputElement>('files');
byId('open').addEventListener('click', () => picker.click());
picker.addEventListener(
  'change',
  () => void open([...picker.files!]).then(() => (picker.value = '')),
);
chooser.addEventListener('change', () => show(chooser.value));
setUpTabs(byId('tabs'), byId('panel'), (chosen) => {
  view = chosen;
  void showView();
});
