// The editor: CodeMirror 6.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Annotation, Compartment, EditorState, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** @import { DecorationSet } from "@codemirror/view" */
/** @import { Editor, EditorEvents } from "../types" */

const LANGUAGES = {
  python: [pythonLanguage, indentUnit.of("    ")],
  javascript: [javascriptLanguage, indentUnit.of("  ")],
};

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--hot)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.comment, color: "var(--soft)", fontStyle: "italic" },
  { tag: tags.function(tags.definition(tags.variableName)), fontWeight: "700" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-content": { caretColor: "var(--ink)", padding: "0.5rem 0" },
  ".cm-gutters": { border: "0", backgroundColor: "var(--card)", color: "var(--soft)" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 0.4rem 0 0.6rem" },
  ".lit": { backgroundColor: "var(--hot-wash)", boxShadow: "inset 3px 0 var(--hot)" },
  ".fault": { backgroundColor: "var(--bad-wash)", boxShadow: "inset 3px 0 var(--bad)" },
});

/** @type {import("@codemirror/state").StateEffectType<DecorationSet>} */
const relight = StateEffect.define();
const lighting = StateField.define({
  create: () => Decoration.none,
  update: (lit, change) => change.effects.find((effect) => effect.is(relight))?.value ?? lit.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});
/** Marks a change that the page made, and need not be told of. */
const fromPage = Annotation.define();

/**
 * Types over a selection. Left to itself, Chromium keeps the colour of the old text in a style
 * attribute, which the page's policy forbids.
 * @param {InputEvent} event
 * @param {EditorView} view
 * @returns {boolean} whether the event has been dealt with
 */
function typeOver(event, view) {
  // Only Chromium gives a shadow root a selection of its own.
  const selection = /** @type {Partial<Document>} */ (view.root).getSelection?.();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (event.inputType !== "insertText" || !event.cancelable || !event.data || !range || range.collapsed) return false;
  // A long selection is not all in the page, so the editor's own is better if it has caught up.
  const { from, to } = view.state.selection.main.empty
    ? {
        from: view.posAtDOM(range.startContainer, range.startOffset),
        to: view.posAtDOM(range.endContainer, range.endOffset),
      }
    : view.state.selection.main;
  const insert = view.state.toText(event.data);
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.type",
  });
  return true;
}

/**
 * @param {HTMLElement} parent
 * @param {EditorEvents} events
 * @returns {Editor}
 */
export function richEditor(parent, { onChange, onRun }) {
  // In a shadow root CodeMirror adopts its styles. Elsewhere it writes a style element, which the page's policy forbids.
  const root = parent.attachShadow({ mode: "open" });
  const language = new Compartment();
  const extensions = [
    lineNumbers(),
    history(),
    highlightSpecialChars(),
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(colours),
    theme,
    lighting,
    language.of([]),
    EditorView.domEventHandlers({ beforeinput: typeOver }),
    keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }, ...defaultKeymap, ...historyKeymap, indentWithTab]),
    EditorView.contentAttributes.of({
      "aria-label": "Program",
      "aria-description": "Press Escape and then Tab to leave the editor.",
      tabindex: "0",
    }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((change) => change.annotation(fromPage))) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({ state: EditorState.create({ extensions }), parent: root, root });
  // Keys that are typed here are no shortcuts of the page's.
  parent.addEventListener("keydown", (event) => event.stopPropagation());
  return {
    setText(text) {
      const { doc } = view.state;
      if (doc.toString() === text) return;
      view.dispatch({
        changes: { from: 0, to: doc.length, insert: text },
        annotations: [fromPage.of(true), Transaction.addToHistory.of(doc.length > 0)],
      });
    },
    setLanguage: (name) => view.dispatch({ effects: language.reconfigure(LANGUAGES[name]) }),
    light(number, isFault) {
      const line = number >= 1 && number <= view.state.doc.lines ? view.state.doc.line(number) : undefined;
      const mark = Decoration.line({ class: isFault ? "fault" : "lit", attributes: { "aria-current": "step" } });
      view.dispatch({ effects: relight.of(Decoration.set(line ? [mark.range(line.from)] : [])) });
      if (!line) return;
      // Only the editor scrolls to the line. `scrollIntoView` would move the page too.
      const [{ top, height }, box] = [view.lineBlockAt(line.from), view.scrollDOM];
      if (top < box.scrollTop || top + 2 * height > box.scrollTop + box.clientHeight)
        box.scrollTop = top - (box.clientHeight - height) / 2;
    },
    destroy: () => view.destroy(),
  };
}
