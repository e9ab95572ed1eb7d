import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

const colours = HighlightStyle.define([
  { tag: [tags.propertyName, tags.definition(tags.propertyName)], color: 'var(--accent)' },
  { tag: [tags.string, tags.special(tags.string)], color: 'var(--string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.labelName], color: 'var(--number)' },
  { tag: [tags.meta, tags.keyword, tags.typeName, tags.escape], color: 'var(--type)' },
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
]);

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--code)' },
  '.cm-gutters': { border: 'none', color: 'var(--faint)', backgroundColor: 'var(--page)' },
  '.cm-activeLine, .cm-activeLineGutter': { backgroundColor: '#8881' },
  '.cm-selectionBackground': { background: 'var(--chosen) !important' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-tooltip, .cm-panels': {
    color: 'var(--text)',
    backgroundColor: 'var(--bar)',
    borderColor: 'var(--line)',
  },
  // CodeMirror's default colours for these parts suit only a white page.
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    color: 'var(--text)',
    backgroundColor: 'var(--chosen)',
  },
  '.cm-button, .cm-textfield, .cm-foldPlaceholder': {
    color: 'var(--text)',
    background: 'var(--page)',
    borderColor: 'var(--faint)',
  },
  '.cm-button:active': { background: 'var(--chosen)' },
  '.cm-selectionMatch, .cm-searchMatch': { backgroundColor: 'var(--match)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--warning)' },
  '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--chosen)' },
  '.cm-specialChar': { color: 'var(--error)' },
});

export function stateFor(text: string, label: string, ...more: Extension[]): EditorState {
  const language = /^\s*[[{]/.test(text) ? json() : yaml();
  return EditorState.create({
    doc: text,
    extensions: [
      basicSetup,
      language,
      EditorView.lineWrapping,
      syntaxHighlighting(colours),
      theme,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      ...more,
    ],
  });
}

/** The editor's offset for a line and character of the Language Server Protocol. */
export function offsetIn(
  text: Text,
  { line, character }: { line: number; character: number },
): number {
  return line < text.lines
    ? Math.min(text.line(line + 1).from + character, text.line(line + 1).to)
    : text.length;
}
